package org.helifit.inference;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Vectors;

/**
 * A round of sweeps on a {@link Surrogate}, and then one Metropolis step that sets their end
 * against the true forms. That is exact for any surrogate, since the sweeps run forwards or
 * backwards at random and so are reversible: the surrogate transition method of Liu, Monte Carlo
 * Strategies in Scientific Computing (Springer, 2001).
 *
 * @param refusal the mean probability with which that step takes the chain back to the round's
 *     start
 */
public record Shortcut(Surrogate surrogate, double refusal) {
  /** Judges a surrogate by independent states of its chain, which carry their true weights. */
  static Shortcut of(Weight.Approximate weight, List<ChainState> states) {
    double[] errors = Vectors.of(states, state -> error(weight, state));
    double sum = 0;
    for (double before : errors) {
      for (double after : errors) {
        sum -= StrictMath.expm1(Math.min(0, after - before));
      }
    }
    return new Shortcut(weight.surrogate(), sum / (errors.length * (errors.length - 1.0)));
  }

  /** The state after a round of so many sweeps. It has its true weight, as the start must. */
  ChainState after(
      ChainState start,
      int sweeps,
      Sweep sweep,
      Posterior posterior,
      UniformRandomProvider random) {
    Weight weight = new Weight.Approximate(sweep.proposal(), surrogate);
    boolean backwards = random.nextBoolean();
    ChainState state = start.with(weight);
    for (int i = 0; i < sweeps; i++) {
      state = sweep.after(state, posterior, weight, backwards, random);
    }
    ChainState end = state.with(new Weight.Exact(sweep.proposal(), posterior));
    return ZigguratSampler.Exponential.of(random).sample()
            >= error(weight, start) - error(weight, end)
        ? end
        : start;
  }

  /** ln of the true weight over the surrogate's. */
  private static double error(Weight approximate, ChainState state) {
    return state.logWeight() - approximate.log(state.point());
  }
}
