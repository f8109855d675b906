package org.helifit.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.Prior;
import org.helifit.inference.RandomStreams;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Replica;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Headline;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.StudyInputs;
import org.jspecify.annotations.Nullable;

/**
 * Closure tests: draw a truth from the prior, measure it at the real points with their errors, and
 * fit. If the fit is right, the truth's rank among the replicas is uniform for any quantity
 * (simulation-based calibration, arXiv:1804.06788). The node and the nuisances are drawn with the
 * truth.
 *
 * @param quantities the rows whose ranks are taken
 * @param prior what draws the truths, where preparing it for each would cost too much
 */
public record ClosureFits(
    List<FitData> sets,
    FitSettings settings,
    RunCard.ClosureBlock card,
    double[][] quantities,
    RandomStreams streams,
    @Nullable Fit prior)
    implements ReplicaSource {
  static ClosureFits of(Problem problem, NuisanceColumns columns) {
    StudyInputs inputs = problem.inputs();
    FitSettings settings = problem.settings(0);
    return new ClosureFits(
        problem.data(0, columns),
        settings,
        inputs.card().closure(),
        LinearForm.matrix(ranked(problem).values()),
        inputs.streams("closure"),
        settings.samplerFor(List.of()) == FitSettings.Sampler.GIBBS
            ? null
            : Fit.prepare(
                List.of(), settings.sampled(), inputs.streams("closure prior").stream(0)));
  }

  /** By label, the headline numbers and the parameters, as far as the priors leave them free. */
  public static Map<String, LinearForm> ranked(Problem problem) {
    Map<String, LinearForm> forms = new LinkedHashMap<>();
    problem.grid().headlines().forEach((headline, form) -> forms.put(headline.label(), form));
    // Stored closure fits have a rank in each of these places, so a further one would void them.
    forms.remove(Headline.SPIN_MEASURED.label());
    ParameterSpace space = problem.grid().parameters();
    space.all().forEach(parameter -> forms.put(parameter.label(), space.unit(parameter)));
    double[] widths = Vectors.of(problem.inputs().card().fit().priors(), Prior::sigma);
    forms
        .values()
        .removeIf(
            form ->
                IntStream.range(0, widths.length)
                    .allMatch(i -> form.coefficients()[i] * widths[i] == 0));
    return forms;
  }

  /** The "parameters" of the result are the ranks, spread evenly over [0, 1). */
  @Override
  public Replica make(int index) {
    UniformRandomProvider random = streams.stream(index);
    double[] truth = truth(random);
    Fit fit =
        Fit.prepare(
            Remeasurement.of(sets, set -> set.predicted(truth), card.errorScale(), random),
            settings,
            random);
    double[][] offsets = new double[card.replicas()][];
    for (int replica = 0; replica < offsets.length; replica++) {
      Interruption.check();
      offsets[replica] = Vectors.times(quantities, Vectors.difference(fit.replica(random), truth));
    }
    return new Replica(index, 0, Remeasurement.ranks(offsets, random));
  }

  private double[] truth(UniformRandomProvider random) {
    if (prior != null) {
      return prior.replica(random);
    }
    if (settings.constraints().isEmpty()) {
      return Vectors.of(settings.priors(), one -> one.draw(random));
    }
    return Fit.prepare(List.of(), settings.sampled(), random).replica(random);
  }
}
