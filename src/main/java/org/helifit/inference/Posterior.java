package org.helifit.inference;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.measurement.FitData;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Likelihood times priors, within the constraints.
 *
 * @param likelihood of all parameters, times the settings' tie
 * @param region the allowed values of the free parameters
 * @param best the best fit, at which the scale errors are frozen
 * @param converged whether the best fit had stopped moving by then
 * @param rivals the other modes that were found, the best first
 */
public record Posterior(
    Likelihood likelihood,
    FreeParameters free,
    Polytope region,
    double[] best,
    boolean converged,
    List<Rival> rivals) {
  static final int MOST_T0_ITERATIONS = 50;

  /** The t0 iteration ends when the best fit moves by less than this many standard deviations. */
  private static final double T0_TOLERANCE = 1e-6;

  /** The same where the best fit is itself the end of an iteration. */
  private static final double ITERATED_T0_TOLERANCE = 1e-2;

  /** A Gaussian of this many times a flat prior's variance only holds what nothing else sees. */
  private static final double NEARLY_FLAT = 1e6;

  /** A further mode, and by how much its chi2 is worse. */
  public record Rival(double[] parameters, double deltaChi2) {}

  /**
   * @param random picks where the search for further modes starts
   * @throws InputException if the constraints exclude everything
   */
  public static Posterior of(
      List<FitData> sets, FitSettings settings, UniformRandomProvider random) {
    FreeParameters free = FreeParameters.of(settings.priors());
    Polytope region = Polytope.of(free, settings.constraints());
    Posterior posterior = frozen(sets, settings, free, region, null);
    if (posterior.likelihood.others().isEmpty()) {
      return posterior;
    }
    Modes search = new Modes(posterior.likelihood, free, region);
    Modes.Mode own = search.from(free.select(posterior.best));
    List<Modes.Mode> modes = search.around(own, random);
    if (modes.get(0) != own) {
      posterior = frozen(sets, settings, free, region, free.expand(modes.get(0).point()));
    }
    return new Posterior(
        posterior.likelihood,
        free,
        region,
        posterior.best,
        posterior.converged && modes.get(0).converged(),
        modes.stream()
            .skip(1)
            .map(mode -> new Rival(free.expand(mode.point()), mode.chi2() - modes.get(0).chi2()))
            .toList());
  }

  private static Posterior frozen(
      List<FitData> sets,
      FitSettings settings,
      FreeParameters free,
      Polytope region,
      double @Nullable [] start) {
    boolean iterated = settings.samplerFor(sets) == FitSettings.Sampler.HAMILTONIAN;
    double[] best = start == null ? new double[settings.priors().size()] : start;
    for (int iteration = 1; ; iteration++) {
      Likelihood likelihood = Likelihood.of(sets, best).times(settings.tie());
      Posterior posterior = new Posterior(likelihood, free, region, best, true, List.of());
      Optional<double[]> found =
          iterated
              ? posterior.nearestMode(start != null || iteration > 1)
              : posterior.optimizer().bestFit();
      double[] next = free.expand(found.orElseThrow(() -> Infeasibility.of(settings)));
      boolean converged =
          Modes.sigmas(posterior.gaussian(), Vectors.difference(next, best))
              < (iterated ? ITERATED_T0_TOLERANCE : T0_TOLERANCE);
      if (converged || iteration == MOST_T0_ITERATIONS) {
        return new Posterior(
            likelihood, free, region, iterated ? next : best, converged, List.of());
      }
      best = next;
    }
  }

  private Optional<double[]> nearestMode(boolean bestIsAllowed) {
    Modes modes = new Modes(likelihood, free, region);
    return likelihood.others().isEmpty()
        ? modes.linear()
        : (bestIsAllowed ? Optional.of(free.select(best)) : modes.linear())
            .map(start -> modes.from(start).point());
  }

  /** The likelihood, linearized at the best fit. */
  GaussianTerm gaussian() {
    return likelihood.linearized(best);
  }

  Optimizer optimizer() {
    return Optimizer.of(gaussian().restrictedTo(free), free.freePriors(), region);
  }

  /** Of the free parameters, linearized and without the region. */
  GaussianTerm density() {
    return gaussian().restrictedTo(free).times(free.freePriors());
  }

  /**
   * ln p(data | tie) in the Gaussian approximation: without bounds, and linearized at the best fit.
   * A flat prior stays flat, so its width drops out.
   */
  public double logEvidence(GaussianTerm tie) {
    ToDoubleFunction<GaussianTerm> logIntegral =
        term ->
            term.restrictedTo(free).timesGaussians(free.freePriors(), NEARLY_FLAT).logIntegral();
    return logIntegral.applyAsDouble(gaussian()) - logIntegral.applyAsDouble(tie);
  }
}
