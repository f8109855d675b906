package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.helifit.inference.ExpectationPropagation;
import org.helifit.inference.Likelihood;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.Quantity;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Headline;
import org.helifit.study.Design;
import org.helifit.study.FittedStudy;
import org.helifit.study.Pseudodata;
import org.helifit.study.VariantFit;
import org.helifit.study.card.RunCard;
import org.helifit.study.result.Forecast;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** How much proposed data would shrink the errors, if they fell on the present mean prediction. */
final class Forecasts {
  private final Design design;
  private final ExpectationPropagation forecaster;
  private final double[] mean;
  private final double x;
  private final List<LinearForm> followed;
  private final double[] presentErrors;

  private Forecasts(
      Design design,
      AnalysisGrid grid,
      ExpectationPropagation forecaster,
      double[] mean,
      double x) {
    this.design = design;
    this.mean = mean;
    this.x = x;
    this.forecaster = forecaster;
    followed =
        List.of(
            grid.at(Quantity.G1_PROTON, x),
            Objects.requireNonNull(
                grid.headlines().get(Headline.followed(grid.allX() != null).get(0))));
    presentErrors = errors(List.of());
  }

  static @Nullable Forecast of(FittedStudy study, StudyResult result) {
    RunCard.ForecastBlock card = study.inputs().card().forecast();
    if (!card.wanted()) {
      return null;
    }
    Design design = Design.mean(study.problem().designs());
    double[] mean = result.bands().all().mean();
    List<DataSet> candidates = new ArrayList<>(study.inputs().proposals().candidates());
    if (card.collider()) {
      candidates.addAll(Pseudodata.around(mean, study.inputs(), design, () -> 0));
    }
    // The candidates get the nuisances' columns too, and fall on the prediction without any shift.
    VariantFit first = study.variants().get(0);
    double[] unshifted = Arrays.copyOf(mean, mean.length + first.columns().count());
    return new Forecasts(
            first.columns().addedTo(design),
            study.grid(),
            new ExpectationPropagation(first.fit().posterior(), NodeAccumulator.weights(result)),
            unshifted,
            card.x())
        .of(candidates);
  }

  private Forecast of(List<DataSet> sets) {
    List<Forecast.Candidate> candidates = new ArrayList<>();
    sets.stream()
        .collect(
            Collectors.groupingBy(
                set -> set.experiment().isEmpty() ? set.id() : set.experiment(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (name, group) ->
                candidates.add(new Forecast.Candidate(name, gain(group), cells(group))));
    Forecast.Gain all = gain(sets);
    return forecaster.converged()
        ? new Forecast(x, all, candidates, false)
        : new Forecast(x, new Forecast.Gain(all.points(), Double.NaN, Double.NaN), List.of(), true);
  }

  private List<Forecast.Cell> cells(List<DataSet> group) {
    return group.stream()
        .flatMap(set -> set.points().stream())
        .map(Forecasts::place)
        .distinct()
        .map(
            place -> {
              List<DataSet> there =
                  group.stream()
                      .map(set -> set.filter(point -> place(point).equals(place)))
                      .filter(set -> !set.points().isEmpty())
                      .toList();
              return new Forecast.Cell(place.getKey(), place.getValue(), gain(there));
            })
        .toList();
  }

  private static Map.Entry<Double, Double> place(DataPoint point) {
    return Map.entry(point.probe().x(), point.probe().q2());
  }

  private Forecast.Gain gain(List<DataSet> sets) {
    double[] ratios = errors(sets);
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = presentErrors[i] > 0 ? ratios[i] / presentErrors[i] : 1;
    }
    return new Forecast.Gain(DataSet.probes(sets).size(), ratios[0], ratios[1]);
  }

  private double[] errors(List<DataSet> sets) {
    List<FitData> expected =
        design.data(sets).stream().map(set -> set.withValues(set.predicted(mean))).toList();
    return forecaster.errors(Likelihood.of(expected, mean).linearized(mean), followed);
  }
}
