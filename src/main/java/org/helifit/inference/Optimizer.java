package org.helifit.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Vectors;

/**
 * Minimizes chi2 + sum of ((p - start) / sigma)^2 in the allowed region, where sigma is the prior's
 * standard deviation. The second term settles the directions that the data leave free.
 *
 * <p>Every replica has the same Hessian. In coordinates w where that is the identity, the minimum
 * is the allowed point nearest to the unconstrained one.
 *
 * @param axes parameters = sum of w[j] axes[j]
 * @param response what a unit of each noise component, then of each start, adds to w
 * @param centre the unconstrained w without noise and with a start of zero
 * @param region the allowed w
 */
public record Optimizer(
    List<Prior> priors, double[][] axes, double[][] response, double[] centre, Polytope region) {

  static Optimizer of(GaussianTerm likelihood, List<Prior> priors, Polytope allowed) {
    int size = priors.size();
    QRDecomposition factors = factors(likelihood, priors);
    double[][] axes = axes(factors, size);
    double[][] response = factors.getQ().getSubMatrix(0, 2 * size - 1, 0, size - 1).getData();
    double[] centre = new double[size];
    for (int i = 0; i < size; i++) {
      Vectors.addScaled(centre, likelihood.target()[i], response[i]);
      response[size + i] = Vectors.scaled(1 / priors.get(i).sigma(), response[size + i]);
    }
    return new Optimizer(
        priors, axes, response, centre, allowed.inCoordinates(new double[size], axes));
  }

  /** The axes alone, which take a fraction of the time. */
  static double[][] axes(GaussianTerm likelihood, List<Prior> priors) {
    return axes(factors(likelihood, priors), priors.size());
  }

  private static double[][] axes(QRDecomposition factors, int size) {
    RealMatrix triangle = factors.getR().getSubMatrix(0, size - 1, 0, size - 1);
    return MatrixUtils.inverse(triangle).transpose().getData();
  }

  private static QRDecomposition factors(GaussianTerm likelihood, List<Prior> priors) {
    int size = priors.size();
    double[][] stacked = Arrays.copyOf(likelihood.factor(), 2 * size);
    for (int i = 0; i < size; i++) {
      stacked[size + i] = new double[size];
      stacked[size + i][i] = 1 / priors.get(i).sigma();
    }
    return new QRDecomposition(new Array2DRowRealMatrix(stacked, false));
  }

  /** The minimum for resampled data and a start drawn from the prior. */
  double[] replica(UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] noise = new double[centre.length];
    double[] start = new double[centre.length];
    for (int i = 0; i < centre.length; i++) {
      noise[i] = normal.sample();
      start[i] = priors.get(i).draw(random);
    }
    return minimum(noise, start, region).orElseThrow();
  }

  /**
   * The minimum for the data as they are, tied to the priors' means; none if nothing is allowed.
   */
  Optional<double[]> bestFit() {
    return central(region);
  }

  /** A point near the best fit that touches no face; none if the region has no volume. */
  Optional<double[]> interiorPoint() {
    Optional<double[]> point = Optional.empty();
    for (double margin = 0.1; margin > 1e-8 && point.isEmpty(); margin /= 4) {
      point = central(region.shrunk(margin));
    }
    return point;
  }

  private Optional<double[]> central(Polytope within) {
    return minimum(new double[centre.length], Vectors.of(priors, Prior::mean), within);
  }

  Optional<double[]> minimum(double[] noise, double[] start, Polytope within) {
    double[] point = centre.clone();
    for (int i = 0; i < point.length; i++) {
      Vectors.addScaled(point, noise[i], response[i]);
      Vectors.addScaled(point, start[i], response[point.length + i]);
    }
    return Projection.moveInto(within, point)
        ? Optional.of(Vectors.combination(point, axes))
        : Optional.empty();
  }
}
