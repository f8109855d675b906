package org.helifit.inference;

import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.measurement.FitData;
import org.jspecify.annotations.Nullable;

/**
 * A fit, ready to make replicas. It holds plain numbers, and so can be sent to another machine.
 * Their amount does not depend on the number of linear points.
 *
 * @param optimizer null if the chain needs none to start from
 * @param chain null if replicas end with the optimizer
 */
public record Fit(Posterior posterior, @Nullable Optimizer optimizer, @Nullable Chain chain) {
  /**
   * Freezes the covariance and tunes the chain.
   *
   * @param pilot the stream for the tuning
   * @throws InputException if the constraints exclude everything
   */
  public static Fit prepare(List<FitData> sets, FitSettings settings, UniformRandomProvider pilot) {
    Posterior posterior = Posterior.of(sets, settings, pilot);
    if (settings.method() == Method.OPTIMIZER) {
      return new Fit(posterior, posterior.optimizer(), null);
    }
    Optimizer optimizer =
        settings.samplerFor(sets) == FitSettings.Sampler.GIBBS ? posterior.optimizer() : null;
    Chain chain =
        optimizer == null
            ? HamiltonianChain.tuned(posterior, settings, pilot)
            : gibbs(posterior, optimizer, settings, pilot);
    Integer sweeps = settings.sweeps();
    return new Fit(posterior, optimizer, sweeps == null ? chain : chain.withSweeps(sweeps));
  }

  private static Chain gibbs(
      Posterior posterior, Optimizer optimizer, FitSettings settings, UniformRandomProvider pilot) {
    GaussianTerm density = posterior.density();
    double[] inside = optimizer.interiorPoint().orElseThrow(() -> Infeasibility.of(settings));
    return GibbsChain.tuned(
        density,
        posterior.region(),
        GibbsSampler.of(density, posterior.region(), inside, optimizer.axes()),
        pilot);
  }

  /** All parameters of the replica that this stream makes. */
  public double[] replica(UniformRandomProvider random) {
    return posterior
        .free()
        .expand(
            chain == null
                ? Objects.requireNonNull(optimizer).replica(random)
                : chain.draw(this, random));
  }
}
