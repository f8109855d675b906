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
 * @param optimizer null if the chain needs none to start from, or if there are several nodes
 * @param nodeOptimizer takes its place for replicas that end with the optimizer at several nodes
 * @param chain null if replicas end with the optimizer
 */
public record Fit(
    Posterior posterior,
    @Nullable Optimizer optimizer,
    @Nullable NodeOptimizer nodeOptimizer,
    @Nullable Chain chain) {
  /**
   * Freezes the covariance and tunes the chain.
   *
   * @param pilot the stream for the tuning
   * @throws InputException if the constraints exclude everything
   */
  public static Fit prepare(List<FitData> sets, FitSettings settings, UniformRandomProvider pilot) {
    Posterior posterior = Posterior.of(sets, settings, pilot);
    if (settings.method() == Method.OPTIMIZER) {
      return posterior.nodes().count() > 1
          ? new Fit(posterior, null, NodeOptimizer.of(posterior), null)
          : new Fit(posterior, posterior.optimizer(), null, null);
    }
    Optimizer optimizer =
        settings.samplerFor(sets) == FitSettings.Sampler.GIBBS ? posterior.optimizer() : null;
    Chain chain =
        optimizer == null
            ? HamiltonianPilot.tuned(posterior, settings, pilot)
            : gibbs(posterior, optimizer, settings, pilot);
    Integer sweeps = settings.sweeps();
    return new Fit(posterior, optimizer, null, sweeps == null ? chain : chain.withSweeps(sweeps));
  }

  private static Chain gibbs(
      Posterior posterior, Optimizer optimizer, FitSettings settings, UniformRandomProvider pilot) {
    GaussianTerm density = posterior.density();
    double[] inside = optimizer.interiorPoint().orElseThrow(() -> Infeasibility.of(settings));
    Chain chain =
        GibbsChain.tuned(
            density,
            posterior.region(),
            GibbsSampler.of(density, posterior.region(), inside, optimizer.axes()),
            pilot);
    if (!chain.converged() && chain.autocorrelation() > Chain.STUCK_TIME) {
      throw Infeasibility.ofStuckChain(posterior, 0);
    }
    return chain;
  }

  /** The replica that this stream makes, with all its parameters. */
  public Draw draw(UniformRandomProvider random) {
    Draw free;
    if (chain != null) {
      free = chain.draw(posterior, optimizer, random);
    } else if (nodeOptimizer != null) {
      free = nodeOptimizer.draw(posterior.nodes(), random);
    } else {
      free = new Draw(Objects.requireNonNull(optimizer).replica(random), 0);
    }
    return whole(free);
  }

  /** Whether {@link #draws} is quicker than a {@link #draw} for each stream. */
  public boolean drawsQuickerTogether() {
    return chain instanceof HamiltonianChain own && own.shortcut() != null;
  }

  /** The {@link #draw} of each stream. */
  public List<Draw> draws(List<UniformRandomProvider> streams) {
    return chain instanceof HamiltonianChain own && own.shortcut() != null
        ? own.drawTogether(own.shortcut(), posterior, streams).stream().map(this::whole).toList()
        : streams.stream().map(this::draw).toList();
  }

  private Draw whole(Draw free) {
    return new Draw(posterior.free().expand(free.parameters()), free.node());
  }

  /** The parameters of {@link #draw}. */
  public double[] replica(UniformRandomProvider random) {
    return draw(random).parameters();
  }
}
