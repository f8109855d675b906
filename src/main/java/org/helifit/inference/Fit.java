package org.helifit.inference;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.measurement.LinearData;
import org.jspecify.annotations.Nullable;

/**
 * A fit, ready to make replicas. It holds plain numbers, whose amount does not depend on the number
 * of points, and so can be sent to another machine.
 *
 * @param chain null if replicas end with the optimizer
 */
public record Fit(Posterior posterior, Optimizer optimizer, @Nullable Chain chain) {
  /**
   * Freezes the covariance and tunes the chain.
   *
   * @param pilot the stream for the tuning
   * @throws InputException if the constraints exclude everything
   */
  public static Fit prepare(
      List<LinearData> sets, FitSettings settings, UniformRandomProvider pilot) {
    Posterior posterior = Posterior.of(sets, settings);
    Optimizer optimizer = posterior.optimizer();
    if (settings.method() == Method.OPTIMIZER) {
      return new Fit(posterior, optimizer, null);
    }
    GaussianTerm density = posterior.density();
    double[] inside = optimizer.interiorPoint().orElseThrow(() -> Infeasibility.of(settings));
    Chain chain =
        Chain.tuned(
            density,
            posterior.region(),
            GibbsSampler.of(density, posterior.region(), inside, optimizer.axes()),
            pilot);
    Integer sweeps = settings.sweeps();
    return new Fit(posterior, optimizer, sweeps == null ? chain : chain.withSweeps(sweeps));
  }

  /** All parameters of the replica that this stream makes. */
  public double[] replica(UniformRandomProvider random) {
    double[] minimum = optimizer.replica(random);
    return posterior.free().expand(chain == null ? minimum : chain.from(minimum, random));
  }
}
