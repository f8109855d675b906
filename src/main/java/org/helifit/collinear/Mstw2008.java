package org.helifit.collinear;

import static java.lang.StrictMath.pow;
import static org.helifit.collinear.Flavours.index;

import java.util.List;

/** The MSTW2008 NLO proton at Q2 = 1 GeV^2 (Martin, Stirling, Thorne, Watt, arXiv:0901.0002). */
final class Mstw2008 {
  static final RunningCoupling COUPLING = new RunningCoupling(Order.NLO, 3, 1, 0.49128);

  private static final double CHARM_MASS = 1.4;
  private static final double BOTTOM_MASS = 4.75;

  private Mstw2008() {}

  static List<Stage> stages() {
    Stage light = new Stage(COUPLING, Mstw2008::input);
    Stage charm = light.next(CHARM_MASS);
    return List.of(light, charm, charm.next(BOTTOM_MASS));
  }

  /**
   * The paper's input forms, with its NLO parameters. The sea is 2 (ubar + dbar) + s + sbar, and
   * the asymmetry is dbar - ubar.
   */
  private static double[] input(double x) {
    double root = Math.sqrt(x);
    double upValence = 0.25871 * powers(x, 0.29065, 3.2432) * (1 + 4.0603 * root + 30.687 * x);
    double downValence =
        12.288 * powers(x, 0.96809, 3.2432 + 2.7003) * (1 - 3.8911 * root + 6.0542 * x);
    double seaShape = 1 - 2.6022 * root + 30.785 * x;
    double sea = 0.31620 * powers(x, -0.21515, 9.2726) * seaShape;
    double asymmetry = 8.1084 * powers(x, 1.8691, 9.2726 + 2) * (1 + 13.609 * x - 59.289 * x * x);
    double strangeSum = 0.047915 * powers(x, -0.21515, 9.7466) * seaShape;
    double strangeDifference = -0.011629 * powers(x, 0.2, 11.261) * (1 - x / 0.016050);
    double antiUp = (sea - strangeSum) / 4 - asymmetry / 2;

    double[] xf = new double[Flavours.COUNT];
    xf[index(Flavours.UP)] = upValence + antiUp;
    xf[index(-Flavours.UP)] = antiUp;
    xf[index(Flavours.DOWN)] = downValence + antiUp + asymmetry;
    xf[index(-Flavours.DOWN)] = antiUp + asymmetry;
    xf[index(Flavours.STRANGE)] = (strangeSum + strangeDifference) / 2;
    xf[index(-Flavours.STRANGE)] = (strangeSum - strangeDifference) / 2;
    xf[index(Flavours.GLUON)] =
        1.0805 * powers(x, -0.42848, 3.0225) * (1 - 2.2922 * root + 3.4894 * x)
            - 1.1168 * powers(x, -0.42776, 32.869);
    return xf;
  }

  private static double powers(double x, double small, double large) {
    return pow(x, small) * pow(1 - x, large);
  }
}
