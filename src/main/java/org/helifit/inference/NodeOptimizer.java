package org.helifit.inference;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Vectors;

/**
 * The {@link Optimizer} of a fit with several nodes. It draws a node by its Gaussian evidence, and
 * finds the minimum there. The start of a flat prior is drawn from a Gaussian of its variance,
 * which makes the minimum without bounds a draw from the node's Gaussian.
 *
 * @param origin with the axes, the coordinates that whiten the reference
 * @param region the allowed values of those coordinates
 */
public record NodeOptimizer(
    double[] origin, double[][] axes, Polytope region, NodeChanges changes, double[] weights) {

  static NodeOptimizer of(Posterior posterior) {
    FreeParameters free = posterior.free();
    GaussianTerm density =
        posterior.gaussian().restrictedTo(free).timesGaussians(free.freePriors(), 1);
    double[][] axes = density.axes();
    double[] origin = Vectors.combination(density.target(), axes);
    return new NodeOptimizer(
        origin,
        axes,
        posterior.region().inCoordinates(origin, axes),
        NodeChanges.in(posterior.nodes(), free, origin, axes),
        posterior.gaussianNodeWeights());
  }

  /** The free parameters of a replica. */
  Draw draw(Nodes nodes, UniformRandomProvider random) {
    int node = Choices.draw(weights, random);
    NodeChanges.Gaussian gaussian = changes.fromUnit(nodes, node);
    double[] own = ZigguratSampler.NormalizedGaussian.of(random).samples(axes.length).toArray();
    Polytope allowed =
        region.mapped(gaussian.point(new double[own.length]), gaussian.factor()::solveTransposed);
    if (!Projection.moveInto(allowed, own)) {
      throw new IllegalStateException("the region that holds the best fit was found empty");
    }
    double[] parameters = Vectors.combination(gaussian.point(own), axes);
    Vectors.addScaled(parameters, 1, origin);
    return new Draw(parameters, node);
  }
}
