package org.helifit.collinear;

import static java.lang.StrictMath.pow;
import static org.helifit.collinear.Flavours.index;

import java.util.List;

/**
 * The MSTW2008 protons at Q2 = 1 GeV^2: Martin, Stirling, Thorne and Watt, arXiv:0901.0002, table
 * 4.
 */
final class Mstw2008 {
  static final RunningCoupling COUPLING = new RunningCoupling(Order.NLO, 3, 1, 0.49128);

  private static final RunningCoupling NNLO_COUPLING =
      new RunningCoupling(Order.NNLO, 3, 1, 0.45077);

  private static final double CHARM_MASS = 1.4;
  private static final double BOTTOM_MASS = 4.75;

  private Mstw2008() {}

  static List<Stage> nlo() {
    return stages(new Stage(COUPLING, Mstw2008::nloInput));
  }

  static List<Stage> nnlo() {
    return stages(new Stage(NNLO_COUPLING, Mstw2008::nnloInput));
  }

  private static List<Stage> stages(Stage light) {
    Stage charm = light.next(CHARM_MASS);
    return List.of(light, charm, charm.next(BOTTOM_MASS));
  }

  private static double[] nloInput(double x) {
    double root = Math.sqrt(x);
    double upValence = 0.25871 * powers(x, 0.29065, 3.2432) * (1 + 4.0603 * root + 30.687 * x);
    double downValence =
        12.288 * powers(x, 0.96809, 3.2432 + 2.7003) * (1 - 3.8911 * root + 6.0542 * x);
    double seaShape = 1 - 2.6022 * root + 30.785 * x;
    double sea = 0.31620 * powers(x, -0.21515, 9.2726) * seaShape;
    double asymmetry = 8.1084 * powers(x, 1.8691, 9.2726 + 2) * (1 + 13.609 * x - 59.289 * x * x);
    double strangeSum = 0.047915 * powers(x, -0.21515, 9.7466) * seaShape;
    double strangeDifference = -0.011629 * powers(x, 0.2, 11.261) * (1 - x / 0.016050);
    double gluon =
        1.0805 * powers(x, -0.42848, 3.0225) * (1 - 2.2922 * root + 3.4894 * x)
            - 1.1168 * powers(x, -0.42776, 32.869);
    return partons(upValence, downValence, sea, asymmetry, strangeSum, strangeDifference, gluon);
  }

  private static double[] nnloInput(double x) {
    double root = Math.sqrt(x);
    double upValence = 0.22250 * powers(x, 0.27871, 3.3627) * (1 + 4.4343 * root + 38.599 * x);
    double downValence = 17.938 * powers(x, 1.0839, 6.1492) * (1 - 3.6387 * root + 5.2577 * x);
    double seaShape = 1 - 2.6287 * root + 18.065 * x;
    double sea = 0.64942 * powers(x, -0.11912, 9.4189) * seaShape;
    double asymmetry = 16.244 * powers(x, 2.0741, 9.4189 + 2) * (1 + 6.7640 * x - 36.090 * x * x);
    double strangeSum = 0.10455 * powers(x, -0.11912, 9.8689) * seaShape;
    double strangeDifference = -0.0093692 * powers(x, 0.2, 9.5783) * (1 - x / 0.018556);
    double gluon =
        3.4055 * powers(x, -0.12178, 2.9278) * (1 - 2.3210 * root + 1.9233 * x)
            - 1.6189 * powers(x, -0.23999, 24.792);
    return partons(upValence, downValence, sea, asymmetry, strangeSum, strangeDifference, gluon);
  }

  /** The paper's sea is 2 (ubar + dbar) + s + sbar, and its asymmetry is dbar - ubar. */
  private static double[] partons(
      double upValence,
      double downValence,
      double sea,
      double asymmetry,
      double strangeSum,
      double strangeDifference,
      double gluon) {
    double antiUp = (sea - strangeSum) / 4 - asymmetry / 2;

    double[] xf = new double[Flavours.COUNT];
    xf[index(Flavours.UP)] = upValence + antiUp;
    xf[index(-Flavours.UP)] = antiUp;
    xf[index(Flavours.DOWN)] = downValence + antiUp + asymmetry;
    xf[index(-Flavours.DOWN)] = antiUp + asymmetry;
    xf[index(Flavours.STRANGE)] = (strangeSum + strangeDifference) / 2;
    xf[index(-Flavours.STRANGE)] = (strangeSum - strangeDifference) / 2;
    xf[index(Flavours.GLUON)] = gluon;
    return xf;
  }

  private static double powers(double x, double small, double large) {
    return pow(x, small) * pow(1 - x, large);
  }
}
