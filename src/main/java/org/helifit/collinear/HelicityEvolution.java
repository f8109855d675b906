package org.helifit.collinear;

import java.util.List;
import org.helifit.numerics.Job;

/**
 * Polarized DGLAP evolution from Q0 = m_c, as an operator. On grids that are even in ln x it is a
 * convolution, so the evolution of one gluon and of one quark gives that of any input.
 *
 * <p>The input has three flavours. At NNLO it is matched to four at once, so the distributions at
 * Q0 differ from it, and have some charm.
 */
public final class HelicityEvolution {
  public static final double CHARM_MASS = 1.28;
  public static final double BOTTOM_MASS = 4.18;

  /** Q0^2, in GeV^2. */
  public static final double LEAST_Q2 = 1.6384;

  public static final double MOST_Q2 = DglapSolution.Q2_MAX;
  public static final double LEAST_X = 1e-9;

  static final GridKernels KERNELS =
      new GridKernels(Splitting.Kind.POLARIZED, new NestedGrid(LEAST_X, 1.0 / 7, 4));

  private final List<Stage> stages;

  /** The stages with kappa = 1, whose coupling the coefficient functions take. */
  private final List<Stage> unvaried;

  private final DglapSolution gluon;
  private final DglapSolution quark;

  /**
   * The evolution of a gluon, or of an up quark, that is 1 at the node next to x = 1 of each grid
   * and 0 elsewhere. Any input is a sum of shifted copies of such impulses.
   */
  public record ImpulseJob(DglapSettings settings, boolean gluon, double maxQ2) implements Job {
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
      return impulse(KERNELS, settings.stages(), gluon).rows(maxQ2);
    }
  }

  /** Continues from the results of the {@link #jobs} with the same settings. */
  public HelicityEvolution(DglapSettings settings, List<double[][]> results) {
    this(settings.stages(), settings.unvaried().stages(), KERNELS);
    gluon.restore(results.get(0));
    quark.restore(results.get(1));
  }

  /** An evolution on any grid, which takes its steps when they are needed. */
  HelicityEvolution(List<Stage> stages, List<Stage> unvaried, GridKernels kernels) {
    this.stages = stages;
    this.unvaried = unvaried;
    gluon = impulse(kernels, stages, true);
    quark = impulse(kernels, stages, false);
  }

  /** The costly part of an evolution: its steps up to a scale. */
  public static List<ImpulseJob> jobs(DglapSettings settings, double maxQ2) {
    return List.of(new ImpulseJob(settings, true, maxQ2), new ImpulseJob(settings, false, maxQ2));
  }

  /** The same as {@link DglapSettings#alphaS}. */
  public double alphaS(double q2) {
    return Stage.alphaS(unvaried, q2);
  }

  /**
   * The expansion of coefficient functions at this evolution's order, with the coupling at kappa
   * Q2.
   */
  public Expansion expansion(double q2, double kappa) {
    return Expansion.of(order(), this::alphaS, Stage.flavours(stages, q2), q2, kappa);
  }

  private Order order() {
    return stages.get(0).order();
  }

  public EvolvedInputs at(double q2, HelicityInputs inputs) {
    return new EvolvedInputs(order(), gluon.stateAt(q2), quark.stateAt(q2), inputs);
  }

  /** An upper estimate of the relative error of these inputs' evolution: {@link EvolutionError}. */
  public double numericalError(HelicityInputs inputs) {
    return EvolutionError.estimate(this, inputs);
  }

  /** The same evolution on another grid. */
  HelicityEvolution on(GridKernels kernels) {
    return new HelicityEvolution(stages, unvaried, kernels);
  }

  private static DglapSolution impulse(GridKernels kernels, List<Stage> stages, boolean gluon) {
    NestedGrid grid = kernels.grid();
    int[] components =
        gluon ? new int[] {Dglap.GLUON} : new int[] {Flavours.UP, Dglap.MINUS + Flavours.UP};
    double[][] state = new double[Dglap.components(stages.get(0).order())][grid.size()];
    for (int level = 0; level < grid.levels(); level++) {
      for (int component : components) {
        state[component][grid.start(level) + 1] = 1;
      }
    }
    return new DglapSolution(
        kernels, stages, () -> new Dglap(stages.get(0), kernels).matched(state));
  }
}
