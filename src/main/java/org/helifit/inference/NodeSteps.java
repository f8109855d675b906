package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.numerics.Vectors;

/**
 * Exact Gibbs steps between nodes. Given all parameters, the node would be pinned, since dozens of
 * differences measure each width. So a step holds only the parameters that are not carried; the
 * carried ones keep their whitened coordinates, and move with the Gaussian that they follow. Where
 * nothing bounds them, that is the same as integrating them out.
 *
 * @param changes in the proposal's coordinates, of which those of the carried parameters come first
 * @param carried how many those are
 * @param weighed whether a bound or a quadratic term involves them. If so, each candidate of a step
 *     also gets the proposal's weight at the point that it is carried to
 */
public record NodeSteps(
    NodeChanges changes, int carried, boolean weighed, SoftCache<NodeFrame> cache) {

  static NodeSteps of(Posterior posterior, Proposal proposal) {
    FreeParameters free = posterior.free();
    int carried =
        (int)
            Arrays.stream(posterior.nodes().carried())
                .filter(i -> !free.priors().get(i).fixed())
                .count();
    // At a point without any symmetry, a gradient shows every parameter that its form involves.
    double[] generic = Vectors.of(free.priors().size(), i -> StrictMath.log(2.5 + i));
    Stream<double[]> gradients =
        posterior.likelihood().others().stream()
            .flatMap(term -> term.predictions().stream())
            .map(prediction -> free.select(prediction.gradient(generic)));
    boolean weighed =
        Stream.concat(Arrays.stream(posterior.region().rows()), gradients)
            .anyMatch(row -> Arrays.stream(row, 0, carried).anyMatch(entry -> entry != 0));
    return new NodeSteps(
        NodeChanges.in(posterior.nodes(), free, proposal.origin(), proposal.axes()),
        carried,
        weighed,
        new SoftCache<>());
  }

  NodeFrame frame(Posterior posterior, int node) {
    return cache.get(
        node,
        () ->
            new NodeFrame(
                changes.fromUnit(posterior.nodes(), node),
                carried,
                posterior.logPriorNorms()[node]));
  }

  /** Draws each hyperparameter in turn. */
  ChainState step(
      Posterior posterior, Proposal proposal, ChainState start, UniformRandomProvider random) {
    ChainState state = start;
    for (int hyper = 0; hyper < changes.terms().size(); hyper++) {
      state = draw(posterior, proposal, state, hyper, random);
    }
    return state;
  }

  private ChainState draw(
      Posterior posterior,
      Proposal proposal,
      ChainState state,
      int hyper,
      UniformRandomProvider random) {
    Nodes nodes = posterior.nodes();
    double[] present = frame(posterior, state.node()).enter(state.point());
    int count = nodes.hyperParameters().get(hyper).values().length;
    List<Supplier<ChainState>> candidates = new ArrayList<>();
    double[] logWeights = new double[count];
    for (int index = 0; index < count; index++) {
      int node = nodes.with(state.node(), hyper, index);
      NodeFrame frame = frame(posterior, node);
      double[] own = node == state.node() ? present : frame.enter(state.point());
      System.arraycopy(present, 0, own, 0, carried);
      double logWeight =
          weighed && node != state.node()
              ? proposal.logWeight(posterior, carry(state, frame, own))
              : state.logWeight();
      logWeights[index] = frame.logMarginal(own) + logWeight;
      candidates.add(
          () ->
              node == state.node()
                  ? state
                  : new ChainState(carry(state, frame, own), logWeight, node, state.accepted()));
    }
    return candidates.get(Choices.draw(Choices.weights(logWeights), random)).get();
  }

  /** The state's point with its carried coordinates moved; the others keep every bit. */
  private double[] carry(ChainState state, NodeFrame frame, double[] own) {
    double[] point = state.point().clone();
    System.arraycopy(frame.leave(own), 0, point, 0, carried);
    return point;
  }
}
