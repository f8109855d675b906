package org.helifit.inference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Activity;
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

  /**
   * The states of some chains after a round of so many sweeps. They have their true weights, as the
   * starts must.
   *
   * @param streams one for each chain, which alone decides where that one goes
   */
  List<ChainState> after(
      List<ChainState> starts,
      int sweeps,
      Sweep sweep,
      Posterior posterior,
      List<UniformRandomProvider> streams) {
    Weight weight = new Weight.Approximate(sweep.proposal(), surrogate);
    List<ChainState> proposed = new ArrayList<>();
    for (UniformRandomProvider random : streams) {
      if (!proposed.isEmpty()) {
        Activity.report("batch", (double) proposed.size() / streams.size());
      }
      boolean backwards = random.nextBoolean();
      ChainState start = starts.get(proposed.size());
      ChainState state = start.with(weight.log(start.point()));
      for (int i = 0; i < sweeps; i++) {
        state = sweep.after(state, posterior, weight, backwards, random);
      }
      proposed.add(state);
    }
    List<ChainState> ends = trulyWeighed(proposed, sweep.proposal(), posterior);
    for (int i = 0; i < ends.size(); i++) {
      double loss =
          error(weight, starts.get(i)) - (ends.get(i).logWeight() - proposed.get(i).logWeight());
      if (!(ZigguratSampler.Exponential.of(streams.get(i)).sample() >= loss)) {
        ends.set(i, starts.get(i));
      }
    }
    return ends;
  }

  /** The same places with their true weights. */
  static List<ChainState> trulyWeighed(
      List<ChainState> states, Proposal proposal, Posterior posterior) {
    double[] logWeights =
        proposal.logWeights(posterior, states.stream().map(ChainState::point).toList());
    List<ChainState> weighed = new ArrayList<>();
    states.forEach(state -> weighed.add(state.with(logWeights[weighed.size()])));
    return weighed;
  }

  /** ln of the true weight over the surrogate's. */
  private static double error(Weight approximate, ChainState state) {
    return state.logWeight() - approximate.log(state.point());
  }
}
