package org.helifit.collinear;

import java.util.List;

/**
 * The choices of perturbation theory that a {@link HelicityEvolution} depends on.
 *
 * @param order of the coupling and of the splitting functions
 * @param alphaSAtZ alpha_s(M_Z), with five flavours
 * @param kappa the splitting functions at mu^2 take the coupling at kappa mu^2. Logarithms make up
 *     for that, so the result changes only at the next order.
 */
public record DglapSettings(Order order, double alphaSAtZ, double kappa) {
  public static final DglapSettings DEFAULT = new DglapSettings(Order.NLO, 0.118, 1);

  private static final double Z_MASS = 91.1876;

  public DglapSettings {
    if (!(alphaSAtZ > 0 && kappa > 0 && Double.isFinite(alphaSAtZ + kappa))) {
      throw new IllegalArgumentException(
          "alpha_s and kappa must be positive numbers, not " + alphaSAtZ + " and " + kappa);
    }
  }

  /**
   * The coupling, which does not depend on kappa. It has five flavours from m_b, and four below. It
   * keeps four below Q0 = m_c too, since only a varied scale asks for it there.
   *
   * @throws org.helifit.error.InputException at and below the Landau pole
   */
  public double alphaS(double q2) {
    return Stage.alphaS(unvaried().stages(), q2);
  }

  /** The same settings with kappa = 1. */
  DglapSettings unvaried() {
    return new DglapSettings(order, alphaSAtZ, 1);
  }

  /** Four flavours from Q0 and five from m_b, both without an input. */
  List<Stage> stages() {
    double bottomMass = HelicityEvolution.BOTTOM_MASS;
    double atStart =
        new RunningCoupling(order, 5, Z_MASS * Z_MASS, alphaSAtZ)
            .matchedAt(bottomMass * bottomMass, 4, kappa)
            .at(HelicityEvolution.LEAST_Q2);
    RunningCoupling coupling = new RunningCoupling(order, 4, HelicityEvolution.LEAST_Q2, atStart);
    Stage charm = new Stage(coupling, kappa, Stage.Input.NOTHING);
    return List.of(charm, charm.next(bottomMass));
  }
}
