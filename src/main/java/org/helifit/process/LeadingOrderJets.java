package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.process.nlo.Jet;

/**
 * The cross section of inclusive jets at LO with five flavours, without the factors that cancel in
 * A_LL. For a jet at (pT, eta) and a recoil at rapidity y it is the collinear factorization of
 * Ellis, Stirling and Webber, QCD and Collider Physics, chapter 7:
 *
 * <pre>
 * d sigma / (dpT^2 d eta) = integral dy sum over partons x1 f(x1) x2 f(x2) d sigma / dt
 * x1, x2 = (xT / 2) (exp(+-eta) + exp(+-y)),    t / s = -1 / (1 + exp(eta - y))
 * </pre>
 */
final class LeadingOrderJets {
  private static final GaussLegendre ETA = GaussLegendre.of(3);
  private static final GaussLegendre RECOIL = GaussLegendre.of(16);

  private LeadingOrderJets() {}

  /** The least momentum fraction at which a jet reads the PDFs. */
  static double leastX(Jet jet) {
    double eta = Math.min(reach(jet), Math.max(-jet.minEta(), jet.maxEta()));
    return jet.xT() * StrictMath.exp(-eta) / (2 - jet.xT() * StrictMath.exp(eta));
  }

  /** The cross section for one set of PDFs in both protons. */
  static double crossSection(Jet jet, PartonSet.Slice slice, boolean polarized) {
    DoubleFunction<double[][]> partons =
        x -> Vectors.transposed(new double[][] {slice.xf(StrictMath.log(x))});
    return integral(jet, partons, polarized)[0][0];
  }

  /** The polarized cross section, which is quadratic in the coefficients of the input shapes. */
  static double[][] polarized(Jet jet, EvolvedInputs inputs) {
    return integral(jet, inputs::partons, true);
  }

  /**
   * The cross section of each pair of inputs, as [input of one proton][input of the other].
   *
   * @param partons gives x f at any x, as [parton][input]
   */
  private static double[][] integral(
      Jet jet, DoubleFunction<double[][]> partons, boolean polarized) {
    int inputs = partons.apply(0.5)[0].length;
    double[][] sum = new double[inputs][inputs];
    for (double[] node : etaNodes(jet)) {
      double eta = node[0];
      double from = -StrictMath.log(2 / jet.xT() - StrictMath.exp(-eta));
      double width = StrictMath.log(2 / jet.xT() - StrictMath.exp(eta)) - from;
      for (int i = 0; i < RECOIL.nodes().length; i++) {
        double y = from + width * RECOIL.nodes()[i];
        double x1 = jet.xT() / 2 * (StrictMath.exp(eta) + StrictMath.exp(y));
        double x2 = jet.xT() / 2 * (StrictMath.exp(-eta) + StrictMath.exp(-y));
        double t = -1 / (1 + StrictMath.exp(eta - y));
        // The partonic s is x1 x2 S, and d sigma / dt goes as 1 / s^2.
        double[][] second = PartonScattering.at(t, -1 - t, polarized).against(partons.apply(x2));
        addProducts(
            sum,
            node[1] * width * RECOIL.weights()[i] / (x1 * x2 * x1 * x2),
            partons.apply(x1),
            second);
      }
    }
    return sum;
  }

  private static void addProducts(
      double[][] sum, double weight, double[][] first, double[][] second) {
    for (int parton = -PartonScattering.FLAVOURS; parton <= PartonScattering.FLAVOURS; parton++) {
      int index = Flavours.index(parton);
      for (int i = 0; i < sum.length; i++) {
        Vectors.addScaled(sum[i], weight * first[index][i], second[index]);
      }
    }
  }

  /** Each node's |eta| and weight, with three nodes to a unit of it or less. */
  private static List<double[]> etaNodes(Jet jet) {
    if (jet.minEta() == jet.maxEta()) {
      return List.of(new double[] {jet.minEta(), 1});
    }
    List<Range> sides =
        Stream.of(
                new Range(Math.max(0, jet.minEta()), Math.min(reach(jet), jet.maxEta())),
                new Range(Math.max(0, -jet.maxEta()), Math.min(reach(jet), -jet.minEta())))
            .filter(side -> side.lower() < side.upper())
            .distinct()
            .toList();
    List<double[]> nodes = new ArrayList<>();
    for (Range side : sides) {
      int panels = (int) Math.ceil(side.upper() - side.lower());
      double width = (side.upper() - side.lower()) / panels;
      for (int i = 0; i < panels * ETA.nodes().length; i++) {
        int node = i % ETA.nodes().length;
        nodes.add(
            new double[] {
              side.lower() + width * (i / ETA.nodes().length + ETA.nodes()[node]),
              width * ETA.weights()[node]
            });
      }
    }
    return nodes;
  }

  /** The largest |eta| that the energy allows. */
  private static double reach(Jet jet) {
    return StrictMath.log((1 + Math.sqrt(1 - jet.xT() * jet.xT())) / jet.xT());
  }
}
