package org.helifit.inference;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One sweep of a Hamiltonian chain: a step between the nodes, if there are several, and then a
 * trajectory of a quarter turn in the node's Gaussian, which forgets its start if it meets no wall.
 * A Metropolis step on what the posterior has beyond that Gaussian makes the chain exact.
 *
 * @param nodes null for a fit with one node
 * @param kicks how often on the way the force of that remainder acts (split Hamiltonian Monte
 *     Carlo, arXiv:1106.5941); 0 where the proposal is close enough
 */
public record Sweep(Proposal proposal, @Nullable NodeSteps nodes, int kicks) {

  /**
   * With several nodes, a trajectory is up to this fraction longer or shorter than a quarter turn.
   * At a fixed length, one that bounces off a single wall can end where it began (Neal,
   * arXiv:1206.1901), and then neither the point nor the node moves.
   */
  private static final double JITTER = 0.4;

  /**
   * The state after a sweep on the proposal times a weight.
   *
   * @param backwards whether its steps come in the opposite order
   */
  ChainState after(
      ChainState start,
      Posterior posterior,
      Weight weight,
      boolean backwards,
      UniformRandomProvider random) {
    Interruption.check();
    if (nodes == null) {
      return trajectory(start, Frame.OF_PROPOSAL, Math.PI / 2, weight, random);
    }
    ChainState state = backwards ? start : nodes.step(posterior, weight, start, false, random);
    double duration = Math.PI / 2 * random.nextDouble(1 - JITTER, 1 + JITTER);
    Frame frame = nodes.frame(posterior, state.node());
    state = trajectory(state, frame, duration, weight, random);
    return backwards ? nodes.step(posterior, weight, state, true, random) : state;
  }

  private ChainState trajectory(
      ChainState state, Frame frame, double duration, Weight weight, UniformRandomProvider random) {
    ChainState rejected = new ChainState(state.point(), state.logWeight(), state.node(), false);
    double[] own = frame.enter(state.point());
    double[] velocity = new double[own.length];
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int i = 0; i < velocity.length; i++) {
      velocity[i] = normal.sample();
    }
    double energy = Vectors.dot(own, own) + Vectors.dot(velocity, velocity);
    Trajectories trajectories = frame.trajectories(proposal.trajectories());
    // Half a flight before the first kick and after the last makes the path reversible.
    double angle = duration / Math.max(1, kicks);
    for (int flight = 0; flight <= kicks; flight++) {
      boolean half = kicks > 0 && (flight == 0 || flight == kicks);
      if (!trajectories.follow(own, velocity, StrictMath.tan(angle / (half ? 4 : 2)))) {
        return rejected;
      }
      if (flight < kicks) {
        Vectors.addScaled(velocity, angle, frame.gradient(weight.force(frame.leave(own))));
      }
    }
    double gain = (Vectors.dot(own, own) + Vectors.dot(velocity, velocity) - energy) / 2;
    double[] point = frame.leave(own);
    double logWeight = weight.log(point);
    return ZigguratSampler.Exponential.of(random).sample() >= state.logWeight() - logWeight + gain
        ? new ChainState(point, logWeight, state.node(), true)
        : rejected;
  }
}
