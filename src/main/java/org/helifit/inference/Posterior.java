package org.helifit.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
 * @param nodes the widths that are summed over. All else here is at their reference values
 * @param logPriorNorms for each node, ln of the integral of its prior over that of the reference's
 */
public record Posterior(
    Likelihood likelihood,
    FreeParameters free,
    Polytope region,
    double[] best,
    boolean converged,
    List<Rival> rivals,
    Nodes nodes,
    double[] logPriorNorms) {
  static final int MOST_T0_ITERATIONS = 50;

  /** The t0 iteration ends when the best fit moves by less than this many standard deviations. */
  private static final double T0_TOLERANCE = 1e-6;

  /** The same where the best fit is itself the end of an iteration. */
  private static final double ITERATED_T0_TOLERANCE = 1e-2;

  /** A Gaussian of this many times a flat prior's variance only holds what nothing else sees. */
  private static final double NEARLY_FLAT = 1e6;

  /** A point this near a face, relative to what the priors allow across it, lies on it. */
  private static final double TOUCHING = 1e-9;

  /** A further mode, and by how much its chi2 is worse. */
  public record Rival(double[] parameters, double deltaChi2) {}

  /**
   * Finds the best fit, and freezes the scale errors there.
   *
   * @param random picks where the search for further modes starts
   * @throws InputException if the constraints exclude everything
   */
  public static Posterior of(
      List<FitData> sets, FitSettings settings, UniformRandomProvider random) {
    Nodes nodes = settings.nodes();
    FreeParameters free = FreeParameters.of(settings.priors(), nodes.carried());
    Polytope region = Polytope.of(free, settings.constraints());
    Posterior posterior = frozen(sets, settings, free, region, null);
    boolean converged = true;
    List<Rival> rivals = List.of();
    if (!posterior.likelihood.others().isEmpty()) {
      Modes search = new Modes(posterior.likelihood, free, region);
      Modes.Mode own = search.from(free.select(posterior.best));
      List<Modes.Mode> modes = search.around(own, random);
      Modes.Mode best = modes.get(0);
      if (best != own) {
        posterior = frozen(sets, settings, free, region, free.expand(best.point()));
      }
      converged = best.converged();
      // A search that did not converge has found no mode, only a point on its way.
      rivals =
          modes.stream()
              .skip(1)
              .filter(Modes.Mode::converged)
              .map(mode -> new Rival(free.expand(mode.point()), mode.chi2() - best.chi2()))
              .toList();
    }
    double[] logPriorNorms = {0};
    if (nodes.count() > 1) {
      GaussianTerm tie =
          Objects.requireNonNullElseGet(
              settings.tie(), () -> GaussianTerm.standardNormal(List.of(), free.priors().size()));
      logPriorNorms = NodeChanges.logRatios(nodes, free, posterior.timesPriors(tie));
    }
    return new Posterior(
        posterior.likelihood,
        free,
        region,
        posterior.best,
        posterior.converged && converged,
        rivals,
        nodes,
        logPriorNorms);
  }

  /** A posterior with one node and no rival. */
  private Posterior(
      Likelihood likelihood,
      FreeParameters free,
      Polytope region,
      double[] best,
      boolean converged) {
    this(likelihood, free, region, best, converged, List.of(), Nodes.SINGLE, new double[1]);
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
      Posterior posterior = new Posterior(likelihood, free, region, best, true);
      Optional<double[]> found =
          iterated
              ? posterior.nearestMode(start != null || iteration > 1)
              : posterior.optimizer().bestFit();
      double[] next = free.expand(found.orElseThrow(() -> Infeasibility.of(settings)));
      boolean converged =
          Modes.sigmas(posterior.gaussian(), Vectors.difference(next, best))
              < (iterated ? ITERATED_T0_TOLERANCE : T0_TOLERANCE);
      if (converged || iteration == MOST_T0_ITERATIONS) {
        return new Posterior(likelihood, free, region, iterated ? next : best, converged);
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
   * It is the mean over the nodes. A flat prior stays flat, so its width drops out.
   */
  public double logEvidence(GaussianTerm tie) {
    double atReference =
        timesPriors(gaussian()).logIntegral() - timesPriors(tie.padded(best.length)).logIntegral();
    return atReference + Choices.logMean(logEvidenceRatios());
  }

  /** The share of each node in that evidence. Bounds change the true weights. */
  public double[] gaussianNodeWeights() {
    return Choices.weights(logEvidenceRatios());
  }

  private double[] logEvidenceRatios() {
    return nodes.count() == 1
        ? new double[1]
        : Vectors.difference(
            NodeChanges.logRatios(nodes, free, timesPriors(gaussian())), logPriorNorms);
  }

  /** A term of all parameters as one of the free ones, times their priors without any bound. */
  private GaussianTerm timesPriors(GaussianTerm term) {
    return term.restrictedTo(free).timesGaussians(free.freePriors(), NEARLY_FLAT);
  }

  /**
   * By how many standard deviations of a chi2 the best fit lies further from the means of the
   * Gaussian priors than a draw from them would.
   */
  public double strainOnPriors() {
    double[] pulls =
        Arrays.stream(free.positions())
            .filter(i -> !free.priors().get(i).bounded())
            .mapToDouble(
                i -> (best[i] - free.priors().get(i).mean()) / free.priors().get(i).sigma())
            .toArray();
    return pulls.length == 0
        ? 0
        : (Vectors.dot(pulls, pulls) - pulls.length) / Math.sqrt(2.0 * pulls.length);
  }

  /** The names of the constraints that the best fit touches; an empty name is a prior's bound. */
  public Set<String> activeBounds() {
    double[] point = free.select(best);
    double[] sigmas = Vectors.of(free.freePriors(), Prior::sigma);
    int bounds = region.rows().length - region.names().size();
    Set<String> active = new TreeSet<>();
    for (int k = 0; k < region.rows().length; k++) {
      double[] row = region.rows()[k];
      double value = Vectors.dot(row, point);
      double size =
          IntStream.range(0, row.length).mapToDouble(i -> Math.abs(row[i]) * sigmas[i]).sum();
      if (Math.min(value - region.lower()[k], region.upper()[k] - value) < TOUCHING * size) {
        active.add(k < bounds ? "" : region.names().get(k - bounds));
      }
    }
    return active;
  }
}
