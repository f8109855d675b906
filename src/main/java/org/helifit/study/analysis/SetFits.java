package org.helifit.study.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.FitData;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.Band;
import org.helifit.statistics.PredictionAccumulator;
import org.helifit.statistics.Predictions;
import org.helifit.study.Design;
import org.helifit.study.FittedStudy;
import org.helifit.study.Problem;
import org.helifit.study.VariantFit;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryErrors;

/** Sets each data set against the mean prediction. */
final class SetFits {
  private SetFits() {}

  static Accumulator<Predictions> predictions(Problem problem) {
    return new PredictionAccumulator(
        problem.designs().stream().map(design -> design.predictions(problem.sets())).toList(),
        problem.grid().parameters().size());
  }

  static List<SetFit> of(FittedStudy study, StudyResult result) {
    Problem problem = study.problem();
    Predictions predictions = result.get(Analyses.PREDICTIONS);
    List<DataSet> sets = problem.sets();
    double[] t0 = frozenPredictions(study, predictions.shares());
    TheoryErrors theory =
        Objects.requireNonNullElse(
            result.find(Analyses.THEORY_ERRORS),
            new TheoryErrors(List.of(), new double[t0.length], new double[t0.length]));
    int[] starts = new int[sets.size() + 1];
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + sets.get(i - 1).points().size());
    List<FitData> data = problem.designs().get(0).data(sets);
    SetFit[] fits = new SetFit[sets.size()];
    for (List<FitData> group : FitData.independentGroups(data)) {
      int[] members = group.stream().mapToInt(data::indexOf).toArray();
      int[] points =
          Arrays.stream(members)
              .flatMap(set -> IntStream.range(starts[set], starts[set + 1]))
              .toArray();
      Band band =
          new Band(
              select(predictions.band().mean(), points), select(predictions.band().std(), points));
      double[] shifts = select(theory.shifts(), points);
      double[] values = Vectors.joined(group.stream().map(FitData::values));
      Covariance.Residuals residuals =
          new Covariance(group, select(t0, points))
              .residuals(Vectors.difference(values, shifts), band.mean());
      Vectors.addScaled(residuals.shifts(), 1, shifts);
      Vectors.addScaled(residuals.penalties(), 1, select(theory.penalties(), points));
      int first = 0;
      for (int set : members) {
        fits[set] =
            SetFit.of(sets.get(set), set >= problem.inputs().sets().size(), band, residuals, first);
        first += starts[set + 1] - starts[set];
      }
    }
    return List.of(fits);
  }

  /** The predictions at which the scale errors were frozen, as a mean over the variants. */
  private static double[] frozenPredictions(FittedStudy study, double[] shares) {
    double[][] frozen = new double[shares.length][];
    for (int v = 0; v < frozen.length; v++) {
      VariantFit variant = study.variants().get(v);
      Design design = variant.columns().addedTo(study.problem().designs().get(v));
      frozen[v] =
          Vectors.of(
              design.predictions(study.problem().sets()),
              prediction -> prediction.at(variant.fit().posterior().best()));
    }
    return Vectors.combination(shares, frozen);
  }

  private static double[] select(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
