package org.helifit.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.inference.Fit;
import org.helifit.inference.FitSettings;
import org.helifit.inference.Prior;
import org.helifit.inference.RandomStreams;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.Replica;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.card.RunCard;

/**
 * Closure tests whose truths are the replicas of another study. Truths from a fit's own prior
 * cannot show that its model is too stiff; these can.
 *
 * @param measured the sets, which are measured anew for each truth
 * @param assumed the sum rules and the like, which keep their values
 * @param quantities the rows of {@link Truths#moments} in this study's model
 */
public record CrossClosureFits(
    List<FitData> measured,
    List<FitData> assumed,
    FitSettings settings,
    RunCard.ClosureBlock card,
    Truths truths,
    double[][] quantities,
    RandomStreams streams)
    implements ReplicaSource {

  static CrossClosureFits of(Problem problem, NuisanceColumns columns, Truths truths) {
    List<FitData> data = problem.data(0, columns);
    int sets = problem.sets().size();
    return new CrossClosureFits(
        List.copyOf(data.subList(0, sets)),
        List.copyOf(data.subList(sets, data.size())),
        problem.settings(0),
        problem.inputs().card().closure(),
        truths,
        LinearForm.matrix(Truths.moments(Objects.requireNonNull(problem.grid().allX())).values()),
        problem.inputs().streams("closure"));
  }

  /**
   * The "parameters" of the result are the truth's ranks. Its extras are by how much the fit's mean
   * misses each true value, and then the fit's errors.
   */
  @Override
  public Replica make(int index) {
    UniformRandomProvider random = streams.stream(index);
    int truth = index % truths.values().length;
    List<FitData> data = new ArrayList<>(remeasured(truths.values()[truth], random));
    data.addAll(assumed);
    Fit fit = Fit.prepare(data, settings, random);
    double[][] offsets = new double[card.replicas()][];
    RunningCovariance sums = new RunningCovariance(quantities.length);
    for (int replica = 0; replica < offsets.length; replica++) {
      Interruption.check();
      offsets[replica] =
          Vectors.difference(
              Vectors.times(quantities, fit.replica(random)), truths.moments()[truth]);
      sums.add(offsets[replica]);
    }
    MeanAndCovariance found = MeanAndCovariance.of(sums);
    double[] errors = Vectors.of(quantities.length, i -> found.parameter(i).std());
    return new Replica(
        index,
        0,
        Remeasurement.ranks(offsets, random),
        Vectors.joined(Stream.of(found.mean(), errors)));
  }

  private List<FitData> remeasured(double[] truth, UniformRandomProvider random) {
    // With the model's parameters at 0, the predictions are just what the nuisances add.
    List<Prior> priors = settings.priors();
    double[] nuisances =
        Vectors.of(priors.size(), i -> i < quantities[0].length ? 0 : priors.get(i).draw(random));
    Map<FitData, double[]> values = new IdentityHashMap<>();
    int first = 0;
    for (FitData set : measured) {
      double[] own = set.predicted(nuisances);
      Vectors.addScaled(own, 1, Arrays.copyOfRange(truth, first, first + own.length));
      values.put(set, own);
      first += own.length;
    }
    return Remeasurement.of(
        measured, set -> Objects.requireNonNull(values.get(set)), card.errorScale(), random);
  }
}
