package org.helifit.smallx.solver;

import java.util.ArrayList;
import java.util.List;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Region;
import org.helifit.smallx.equations.Term;

/**
 * A closed set of the evolution equations of a {@link Kernel}, as matrices.
 *
 * <p>With s = s10 and u = eta - s10 - y0, every equation has the form
 *
 * <pre>
 * A(s, u) = A0 + int_T alpha_s (triangle A + N Gamma) + int_R alpha_s rectangle A
 * </pre>
 *
 * over the triangle T = {s' >= s, s' + u' <= s + u} and the rectangle R = {s' <= s, u' <= u}. The
 * neighbour amplitudes Gamma obey the same equation over a trapezoid in place of T. They are
 * three-dimensional and so take nearly all the time; N has rank two at most, and only its
 * eigenmodes need evolving, each independently of the other.
 *
 * <p>Every sector has room for four amplitudes; those that it lacks stay zero.
 *
 * @param hasGluons whether G2 is among its amplitudes
 */
record Sector(double[][] triangle, double[][] rectangle, List<Mode> modes, boolean hasGluons) {

  // The singlet's amplitudes; Q and Qt are averages over flavours.
  static final int Q = 0;
  static final int GT = 1;
  static final int G2 = 2;
  static final int QT = 3;

  /** One term of N = sum of right times left, with left . right = eigenvalue. */
  record Mode(double eigenvalue, double[] left, double[] right) {}

  /** The combination whose integral is the quark hPDF, Eq. (19). */
  static double quark(double[] amplitudes) {
    return amplitudes[Q] + 2 * amplitudes[G2];
  }

  static int slot(Amplitude amplitude) {
    return switch (amplitude) {
      case Q, GAMMA_BAR, NS -> Q;
      case GT, GAMMA_TILDE -> GT;
      case G2, GAMMA_2 -> G2;
      case QT -> QT;
    };
  }

  static Sector of(Kernel kernel, Source.Channel channel) {
    double[][] triangle = new double[Quartets.SIZE][Quartets.SIZE];
    double[][] rectangle = new double[Quartets.SIZE][Quartets.SIZE];
    double[][] neighbours = new double[Quartets.SIZE][Quartets.SIZE];
    for (Term term : kernel.terms()) {
      requireSolvable(term);
      double coefficient = weight(term, channel, kernel.flavours()) * term.coefficient();
      if (term.region() != Region.RECTANGLE) {
        double[][] matrix = term.source() == term.source().dipole() ? triangle : neighbours;
        matrix[slot(term.target())][slot(term.source())] += coefficient;
      }
      if (term.region() != Region.TRIANGLE) {
        rectangle[slot(term.target())][slot(term.source())] += coefficient;
      }
    }
    return new Sector(
        triangle,
        rectangle,
        modes(neighbours[Q], neighbours[GT]),
        channel == Source.Channel.SINGLET);
  }

  /** How often a term counts. In a flavour's difference from the average, gluons drop out. */
  private static int weight(Term term, Source.Channel channel, int flavours) {
    Amplitude target = term.target();
    return switch (channel) {
      case SINGLET ->
          target == Amplitude.NS
              ? 0
              : term.source().isFlavoured() && !target.isFlavoured() ? flavours : 1;
      case FLAVOUR_DIFFERENCE -> target == Amplitude.Q && term.source().isFlavoured() ? 1 : 0;
      case NON_SINGLET -> target == Amplitude.NS ? 1 : 0;
    };
  }

  /** What the tuned loops and the flavour symmetry take for granted. */
  private static void requireSolvable(Term term) {
    Amplitude target = term.target();
    Amplitude source = term.source();
    if (target != target.dipole()
        || term.region() != Region.RECTANGLE && slot(target) > GT
        || term.region() != Region.TRIANGLE && source != source.dipole()
        || (target == Amplitude.NS) != (source == Amplitude.NS)
        || target == Amplitude.Q && source == Amplitude.QT) {
      throw new IllegalArgumentException("the solvers cannot take " + term);
    }
  }

  /** N has these two rows only, so its modes are those of their 2 x 2 block. */
  private static List<Mode> modes(double[] rowOfQ, double[] rowOfGt) {
    if (Quartets.dot(rowOfQ, rowOfQ) == rowOfQ[Q] * rowOfQ[Q]
        && Quartets.dot(rowOfGt, rowOfGt) == 0) {
      return rowOfQ[Q] == 0
          ? List.of()
          : List.of(new Mode(rowOfQ[Q], rowOfQ, new double[] {1, 0, 0, 0}));
    }
    double mean = (rowOfQ[Q] + rowOfGt[GT]) / 2;
    double offset = rowOfQ[Q] - mean;
    double root = Math.sqrt(offset * offset + rowOfQ[GT] * rowOfGt[Q]);
    if (!(root > 0) || root == Math.abs(mean) || rowOfQ[GT] == 0) {
      throw new IllegalArgumentException("the neighbours need two real, distinct, non-zero modes");
    }
    List<Mode> modes = new ArrayList<>();
    for (double split : new double[] {root, -root}) {
      double[] left = Vectors.scaled((1 + offset / split) / (2 * rowOfQ[GT]), rowOfQ);
      Vectors.addScaled(left, 0.5 / split, rowOfGt);
      modes.add(new Mode(mean + split, left, new double[] {rowOfQ[GT], split - offset, 0, 0}));
    }
    return modes;
  }
}
