package org.helifit.inference;

import java.util.List;
import org.helifit.numerics.Vectors;

/**
 * The truncated Gaussian nearest to a posterior, in coordinates w that make it a unit one:
 * parameters = origin + sum of w[j] axes[j].
 *
 * @param tangents what stands in it for each of the likelihood's quadratic terms
 */
public record Proposal(
    double[] origin,
    double[][] axes,
    List<QuadraticTerm.Tangent> tangents,
    Trajectories trajectories) {
  /** A flat prior gets a Gaussian as wide as its range, so that no direction is free. */
  static final double FLAT_VARIANCES = 12;

  static Proposal of(Posterior posterior) {
    GaussianTerm density =
        posterior
            .gaussian()
            .restrictedTo(posterior.free())
            .timesGaussians(posterior.free().freePriors(), FLAT_VARIANCES);
    double[][] axes = density.axes();
    double[] origin = Vectors.combination(density.target(), axes);
    return new Proposal(
        origin,
        axes,
        posterior.likelihood().others().stream()
            .map(term -> term.tangent(posterior.best()))
            .toList(),
        Trajectories.within(posterior.region().inCoordinates(origin, axes), axes.length));
  }

  /** The free parameters. */
  double[] parameters(double[] point) {
    double[] parameters = Vectors.combination(point, axes);
    Vectors.addScaled(parameters, 1, origin);
    return parameters;
  }

  /** ln of the posterior over this Gaussian, up to a constant. */
  double logWeight(Posterior posterior, double[] point) {
    double[] all = posterior.free().expand(parameters(point));
    double chi2 = 0;
    for (int i = 0; i < tangents.size(); i++) {
      chi2 += posterior.likelihood().others().get(i).chi2(all) - tangents.get(i).chi2(all);
    }
    for (int position : posterior.free().positions()) {
      Prior prior = posterior.free().priors().get(position);
      double sigmas = (all[position] - prior.mean()) / prior.sigma();
      chi2 -= prior.bounded() ? sigmas * sigmas / FLAT_VARIANCES : 0;
    }
    return -chi2 / 2;
  }

  /** The gradient of {@link #logWeight}. */
  double[] force(Posterior posterior, double[] point) {
    double[] all = posterior.free().expand(parameters(point));
    double[] force = new double[all.length];
    for (int i = 0; i < tangents.size(); i++) {
      Vectors.addScaled(force, -1, posterior.likelihood().others().get(i).halfGradient(all));
      Vectors.addScaled(force, 1, tangents.get(i).halfGradient(all));
    }
    for (int position : posterior.free().positions()) {
      Prior prior = posterior.free().priors().get(position);
      force[position] +=
          prior.bounded()
              ? (all[position] - prior.mean()) / (prior.sigma() * prior.sigma() * FLAT_VARIANCES)
              : 0;
    }
    return Vectors.times(axes, posterior.free().select(force));
  }
}
