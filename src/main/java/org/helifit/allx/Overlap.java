package org.helifit.allx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Parton;
import org.helifit.model.Widths;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;

/**
 * Where both models should hold. There the difference of each x Delta f between them is a Gaussian
 * process with mean zero, which is imposed on a geometric grid of points. Its covariance, which is
 * helifit's own choice, is tolerance^2 exp(-|Delta ln x| / 1 - |Delta ln Q2| / 2).
 *
 * @param quarks the tolerances of the quarks that a fit sums over, in units of 0.025
 * @param gluon those of the gluon, in units of 0.05
 */
public record Overlap(Range x, Range q2, Widths quarks, Widths gluon, int xNodes, int q2Nodes) {
  private static final double QUARK_TOLERANCE = 0.025;
  private static final double GLUON_TOLERANCE = 0.05;

  // The correlation lengths, in ln x and ln Q2.
  private static final double X_LENGTH = 1;
  private static final double Q2_LENGTH = 2;

  /**
   * A parton's differences on the grid, recombined so that they are independent and standard normal
   * at the reference tolerance.
   */
  public List<LinearForm> whitened(JoinedParts model, Parton parton) {
    double[] xs = Vectors.logSpaced(x.lower(), x.upper(), xNodes);
    double[] q2s = Vectors.logSpaced(q2.lower(), q2.upper(), q2Nodes);
    List<LinearForm> all = new ArrayList<>();
    List<List<LinearForm>> rows = new ArrayList<>();
    for (double scale : q2s) {
      rows.add(
          innovations(
              Arrays.stream(xs).mapToObj(at -> difference(model, parton, at, scale)).toList(),
              StrictMath.log(xs[1] / xs[0]) / X_LENGTH));
    }
    IntStream.range(0, xNodes)
        .forEach(
            i ->
                all.addAll(
                    innovations(
                        rows.stream().map(row -> row.get(i)).toList(),
                        StrictMath.log(q2s[1] / q2s[0]) / Q2_LENGTH)));
    return all;
  }

  private LinearForm difference(JoinedParts model, Parton parton, double at, double scale) {
    double tolerance =
        parton == Parton.GLUON
            ? gluon.reference() * GLUON_TOLERANCE
            : quarks.reference() * QUARK_TOLERANCE;
    return model
        .smallX(parton, at, scale)
        .plus(-1, model.partner(parton, at, scale))
        .times(at / tolerance);
  }

  /** An exponential covariance is Markovian: each node depends on the one before alone. */
  private static List<LinearForm> innovations(List<LinearForm> nodes, double spacing) {
    double correlation = StrictMath.exp(-spacing);
    double scale = 1 / Math.sqrt(-StrictMath.expm1(-2 * spacing));
    return IntStream.range(0, nodes.size())
        .mapToObj(
            i ->
                i == 0
                    ? nodes.get(0)
                    : nodes.get(i).plus(-correlation, nodes.get(i - 1)).times(scale))
        .toList();
  }
}
