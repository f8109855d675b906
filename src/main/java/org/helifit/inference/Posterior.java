package org.helifit.inference;

import java.util.List;
import org.helifit.measurement.LinearData;
import org.helifit.numerics.Vectors;

/**
 * Likelihood times priors, within the constraints.
 *
 * @param linear the likelihood of all parameters
 * @param region the allowed values of the free parameters
 * @param best the best fit, at which the scale errors are frozen
 * @param converged whether the best fit had stopped moving by then
 */
public record Posterior(
    GaussianTerm linear, FreeParameters free, Polytope region, double[] best, boolean converged) {
  static final int MOST_T0_ITERATIONS = 50;

  /** The t0 iteration ends when the best fit moves by less than this many standard deviations. */
  private static final double T0_TOLERANCE = 1e-6;

  /**
   * @throws InputException if the constraints exclude everything
   */
  static Posterior of(List<LinearData> sets, FitSettings settings) {
    FreeParameters free = FreeParameters.of(settings.priors());
    Polytope region = Polytope.of(free, settings.constraints());
    double[] best = new double[settings.priors().size()];
    for (int iteration = 1; ; iteration++) {
      Posterior posterior = new Posterior(GaussianTerm.of(sets, best), free, region, best, true);
      double[] next =
          free.expand(
              posterior.optimizer().bestFit().orElseThrow(() -> Infeasibility.of(settings)));
      double[] sigmas = Vectors.times(posterior.linear.factor(), Vectors.difference(next, best));
      boolean converged = Math.sqrt(Vectors.dot(sigmas, sigmas)) < T0_TOLERANCE;
      if (converged || iteration == MOST_T0_ITERATIONS) {
        return new Posterior(posterior.linear, free, region, best, converged);
      }
      best = next;
    }
  }

  Optimizer optimizer() {
    return Optimizer.of(linear.restrictedTo(free), free.freePriors(), region);
  }

  /** Of the free parameters, without the region. */
  GaussianTerm density() {
    return linear.restrictedTo(free).times(free.freePriors());
  }
}
