package org.helifit.inference;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A chain of Hamiltonian {@link Sweep sweeps}, as a {@link HamiltonianPilot} tuned it.
 *
 * @param shortcut null if every sweep weighs the true forms
 * @param starts states of the pilot, from which the replicas' chains set out
 * @param acceptance the share of the pilot's trajectories that were accepted
 */
public record HamiltonianChain(
    Sweep sweep,
    @Nullable Shortcut shortcut,
    List<ChainState> starts,
    int sweeps,
    double autocorrelation,
    double acceptance,
    boolean converged)
    implements Chain {
  private static final int LEAST_SWEEPS = 4;

  /** The starts follow the posterior already; a chain keeps exp(-this) of its own start. */
  private static final double FORGETTING = 6;

  @Override
  public int neededSweeps() {
    return rounds() * sweepsFor(autocorrelation);
  }

  /**
   * How many rounds of the shortcut it takes until all are refused as seldom as a start is kept.
   */
  int rounds() {
    return shortcut == null
        ? 1
        : Math.max(1, (int) Math.ceil(FORGETTING / -StrictMath.log(shortcut.refusal())));
  }

  @Override
  public HamiltonianChain withSweeps(int count) {
    return new HamiltonianChain(
        sweep, shortcut, starts, count, autocorrelation, acceptance, converged);
  }

  /** For a chain that was tuned on a surrogate: the one that corrects it to the true posterior. */
  HamiltonianChain corrected(Weight.Approximate weight, Posterior posterior) {
    List<ChainState> weighed = Shortcut.trulyWeighed(starts, sweep.proposal(), posterior);
    HamiltonianChain chain =
        new HamiltonianChain(
            sweep,
            Shortcut.of(weight, weighed),
            weighed,
            sweeps,
            autocorrelation,
            acceptance,
            converged);
    return chain.withSweeps(chain.neededSweeps());
  }

  @Override
  public Draw draw(
      Posterior posterior, @Nullable Optimizer optimizer, UniformRandomProvider random) {
    if (shortcut != null) {
      return drawTogether(shortcut, posterior, List.of(random)).get(0);
    }
    ChainState state = start(random);
    Weight weight = new Weight.Exact(sweep.proposal(), posterior);
    for (int i = 0; i < sweeps; i++) {
      state = sweep.after(state, posterior, weight, false, random);
    }
    return drawAt(state);
  }

  /** The draw of each stream, with one pass over the true forms for each round of all. */
  List<Draw> drawTogether(Shortcut way, Posterior posterior, List<UniformRandomProvider> streams) {
    List<ChainState> states = streams.stream().map(this::start).toList();
    int round = sweepsFor(autocorrelation);
    for (int left = sweeps; left > 0; left -= round) {
      states = way.after(states, Math.min(left, round), sweep, posterior, streams);
    }
    return states.stream().map(this::drawAt).toList();
  }

  private ChainState start(UniformRandomProvider random) {
    return starts.get(random.nextInt(starts.size()));
  }

  private Draw drawAt(ChainState state) {
    return new Draw(sweep.proposal().parameters(state.point()), state.node());
  }

  /** The sweeps needed at an autocorrelation time tau, if each leaves (tau - 1) / (tau + 1). */
  static int sweepsFor(double time) {
    return Math.max(LEAST_SWEEPS, (int) Math.ceil(FORGETTING / StrictMath.log1p(2 / (time - 1))));
  }
}
