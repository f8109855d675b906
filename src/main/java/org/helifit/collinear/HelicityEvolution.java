package org.helifit.collinear;

import java.util.List;
import org.helifit.model.Job;

/**
 * Polarized NLO evolution from Q0 = m_c, as an operator. On grids that are even in ln x it is a
 * convolution, so the fate of one gluon and of one quark gives that of any input.
 */
public final class HelicityEvolution {
  public static final double CHARM_MASS = 1.28;
  public static final double BOTTOM_MASS = 4.18;

  /** Q0^2, in GeV^2. */
  public static final double LEAST_Q2 = 1.6384;

  public static final double MOST_Q2 = Trajectory.Q2_MAX;
  public static final double LEAST_X = 1e-9;

  static final GridKernels KERNELS =
      new GridKernels(Splitting.Kind.POLARIZED, new NestedGrid(LEAST_X, 1.0 / 7, 4));
  static final List<Stage> STAGES = stages();

  private final Trajectory gluon;
  private final Trajectory quark;

  /** The evolution of a gluon, or of an up quark, that sits at each level's first node. */
  public record ImpulseJob(boolean gluon, double maxQ2) implements Job {
    @Override
    public String key() {
      return toString();
    }

    @Override
    public String description() {
      return "DGLAP evolution of a " + (gluon ? "gluon" : "quark");
    }

    @Override
    public double[][] compute() {
      return impulse(gluon).rows(maxQ2);
    }
  }

  /** From the results of {@link #jobs}. */
  public HelicityEvolution(List<double[][]> results) {
    gluon = impulse(true).restored(results.get(0));
    quark = impulse(false).restored(results.get(1));
  }

  public static List<ImpulseJob> jobs(double maxQ2) {
    return List.of(new ImpulseJob(true, maxQ2), new ImpulseJob(false, maxQ2));
  }

  /** At two loops from alpha_s(M_Z) = 0.118, with four flavours from Q0 and five from m_b. */
  public static double alphaS(double q2) {
    return STAGES.get(Stage.indexAt(STAGES, q2)).alphaS(q2);
  }

  public EvolvedInputs at(double q2, HelicityInputs inputs) {
    return new EvolvedInputs(gluon.stateAt(q2), quark.stateAt(q2), inputs);
  }

  private static List<Stage> stages() {
    Stage.Input nothing = x -> new double[Flavours.COUNT];
    double atBottom =
        new Stage(91.1876 * 91.1876, 5, 0.118, nothing).alphaS(BOTTOM_MASS * BOTTOM_MASS);
    Stage charm =
        new Stage(
            LEAST_Q2,
            4,
            new Stage(BOTTOM_MASS * BOTTOM_MASS, 4, atBottom, nothing).alphaS(LEAST_Q2),
            nothing);
    return List.of(charm, charm.next(BOTTOM_MASS));
  }

  private static Trajectory impulse(boolean gluon) {
    NestedGrid grid = KERNELS.grid();
    double[][] state = new double[Dglap.COMPONENTS][grid.size()];
    for (int level = 0; level < grid.levels(); level++) {
      for (int component :
          gluon ? new int[] {Dglap.GLUON} : new int[] {Flavours.UP, Dglap.MINUS + Flavours.UP}) {
        state[component][grid.start(level) + 1] = 1;
      }
    }
    return new Trajectory(KERNELS, STAGES, () -> state);
  }
}
