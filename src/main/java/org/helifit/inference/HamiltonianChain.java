package org.helifit.inference;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A chain of Hamiltonian {@link Sweep sweeps}, as a {@link HamiltonianPilot} tuned it.
 *
 * @param surrogate what the sweeps weigh, on a {@link Shortcut}; null if they weigh the true forms
 * @param starts states of the pilot, from which the replicas' chains set out
 * @param acceptance the share of the pilot's trajectories that were accepted
 */
public record HamiltonianChain(
    Sweep sweep,
    @Nullable Surrogate surrogate,
    List<ChainState> starts,
    int sweeps,
    double autocorrelation,
    double acceptance,
    boolean converged)
    implements Chain {
  private static final int LEAST_SWEEPS = 4;

  /** The starts follow the posterior already; a chain keeps exp(-this) of its own start. */
  static final double FORGETTING = 6;

  @Override
  public int neededSweeps() {
    return sweepsFor(autocorrelation);
  }

  @Override
  public HamiltonianChain withSweeps(int count) {
    return new HamiltonianChain(
        sweep, surrogate, starts, count, autocorrelation, acceptance, converged);
  }

  @Override
  public Draw draw(
      Posterior posterior, @Nullable Optimizer optimizer, UniformRandomProvider random) {
    ChainState state = starts.get(random.nextInt(starts.size()));
    if (surrogate == null) {
      for (int i = 0; i < sweeps; i++) {
        state = sweep.after(state, posterior, random);
      }
    } else {
      Shortcut shortcut = new Shortcut(sweep, surrogate, posterior);
      for (int left = sweeps; left > 0; left -= neededSweeps()) {
        state = shortcut.after(state, Math.min(left, neededSweeps()), random);
      }
    }
    return new Draw(sweep.proposal().parameters(state.point()), state.node());
  }

  /** The sweeps needed at an autocorrelation time tau, if each leaves (tau - 1) / (tau + 1). */
  static int sweepsFor(double time) {
    return Math.max(LEAST_SWEEPS, (int) Math.ceil(FORGETTING / StrictMath.log1p(2 / (time - 1))));
  }
}
