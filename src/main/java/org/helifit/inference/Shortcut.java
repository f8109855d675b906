package org.helifit.inference;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Vectors;

/**
 * Sweeps on the {@link Surrogate}, and then one Metropolis step that sets their end against the
 * true forms. That is exact for any surrogate, since the sweeps run forwards or backwards at random
 * and so are reversible: the surrogate transition method of Liu, Monte Carlo Strategies in
 * Scientific Computing (Springer, 2001).
 */
record Shortcut(Sweep sweep, Surrogate surrogate, Posterior posterior) {
  /** How many ends of trial sweeps show whether the surrogate is good enough. */
  private static final int TRIALS = 25;

  private static final int TRIAL_SWEEPS = 4;

  ChainState after(ChainState start, int sweeps, UniformRandomProvider random) {
    ChainState end = proposed(start, sweeps, random);
    return ZigguratSampler.Exponential.of(random).sample() >= error(start) - error(end)
        ? end
        : start;
  }

  /** The mean probability with which a step from these states of the true chain is refused. */
  double refusal(List<ChainState> starts, UniformRandomProvider random) {
    double[] before = Vectors.of(starts, this::error);
    double sum = 0;
    ChainState end = starts.get(0);
    for (int trial = 0; trial < TRIALS; trial++) {
      end = proposed(end, TRIAL_SWEEPS, random);
      double after = error(end);
      for (double error : before) {
        sum -= StrictMath.expm1(Math.min(0, after - error));
      }
    }
    return sum / (TRIALS * before.length);
  }

  /** Where the sweeps end, with its true weight. */
  private ChainState proposed(ChainState start, int sweeps, UniformRandomProvider random) {
    boolean backwards = random.nextBoolean();
    ChainState state = new ChainState(start.point(), logWeight(start.point()), start.node(), true);
    for (int i = 0; i < sweeps; i++) {
      state = sweep.after(state, posterior, this::logWeight, backwards, random);
    }
    return new ChainState(
        state.point(), sweep.proposal().logWeight(posterior, state.point()), state.node(), true);
  }

  private double logWeight(double[] point) {
    return sweep.proposal().logWeight(surrogate, point);
  }

  /** ln of the true weight over the surrogate's. */
  private double error(ChainState state) {
    return state.logWeight() - logWeight(state.point());
  }
}
