package org.helifit.inference;

import java.util.Arrays;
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
 *     also gets its {@link Weight} at the point that it is carried to
 */
public record NodeSteps(
    NodeChanges changes,
    int carried,
    boolean weighed,
    SoftCache<NodeFrame> frames,
    SoftCache<NodeMarginals.Fixed> marginals) {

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
        posterior.likelihood().predictions().stream()
            .map(prediction -> free.select(prediction.gradient(generic)));
    boolean weighed =
        Stream.concat(Arrays.stream(posterior.region().rows()), gradients)
            .anyMatch(row -> Arrays.stream(row, 0, carried).anyMatch(entry -> entry != 0));
    return new NodeSteps(
        NodeChanges.in(posterior.nodes(), free, proposal.origin(), proposal.axes()),
        carried,
        weighed,
        new SoftCache<>(),
        new SoftCache<>());
  }

  NodeFrame frame(Posterior posterior, int node) {
    return frames.get(node, () -> new NodeFrame(changes.fromUnit(posterior.nodes(), node)));
  }

  /**
   * Draws each hyperparameter in turn.
   *
   * @param backwards whether the last one is drawn first
   */
  ChainState step(
      Posterior posterior,
      Weight weight,
      ChainState start,
      boolean backwards,
      UniformRandomProvider random) {
    Nodes nodes = posterior.nodes();
    NodeMarginals given = new NodeMarginals(this, posterior, start.point());
    double[] whitened = given.at(start.node()).whitened(start.point());
    int node = start.node();
    for (int turn = 0; turn < changes.terms().size(); turn++) {
      int hyper = backwards ? changes.terms().size() - 1 - turn : turn;
      double[] logWeights = new double[nodes.hyperParameters().get(hyper).values().length];
      for (int index = 0; index < logWeights.length; index++) {
        int other = nodes.with(node, hyper, index);
        NodeMarginals.Marginal marginal = given.at(other);
        double own =
            weighed && other != start.node()
                ? weight.log(marginal.moved(start.point(), whitened))
                : start.logWeight();
        logWeights[index] = marginal.logWeight() + own;
      }
      node = nodes.with(node, hyper, Choices.draw(Choices.weights(logWeights), random));
    }
    if (node == start.node()) {
      return start;
    }
    double[] point = given.at(node).moved(start.point(), whitened);
    return new ChainState(
        point, weighed ? weight.log(point) : start.logWeight(), node, start.accepted());
  }
}
