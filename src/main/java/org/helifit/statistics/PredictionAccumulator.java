package org.helifit.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;

/** Keeps {@link Predictions}. A linear one is so only within one variant. */
public final class PredictionAccumulator implements Accumulator<Predictions> {
  private final List<List<Prediction>> predictions;
  private final List<RunningCovariance> variants;

  /** By point, those that are not linear, and so have to be evaluated for each replica. */
  private final Map<Integer, RunningCovariance> evaluated = new TreeMap<>();

  /** For each variant, the prediction of each point. */
  public PredictionAccumulator(List<List<Prediction>> predictions, int parameters) {
    this.predictions = predictions;
    variants = predictions.stream().map(variant -> new RunningCovariance(parameters)).toList();
    for (int point = 0; point < predictions.get(0).size(); point++) {
      if (!(predictions.get(0).get(point) instanceof LinearForm)) {
        evaluated.put(point, new RunningCovariance(1));
      }
    }
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    List<Runnable> steps = new ArrayList<>();
    double[][][] values = new double[predictions.get(0).size()][][];
    evaluated.keySet().forEach(point -> values[point] = new double[batch.size()][1]);
    IntStream.range(0, batch.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> batch.get(i).variant()))
        .forEach(
            (variant, members) -> {
              List<double[]> vectors =
                  members.stream().map(i -> batch.get(i).parameters()).toList();
              steps.add(variants.get(variant).prepare(vectors));
              evaluate(variant, members, vectors, values);
            });
    evaluated.forEach((point, sums) -> steps.add(sums.prepare(Arrays.asList(values[point]))));
    return () -> steps.forEach(Runnable::run);
  }

  /** Sets values[point][replica][0] for those replicas of a batch that have one variant. */
  private void evaluate(
      int variant, List<Integer> members, List<double[]> vectors, double[][][] values) {
    List<Integer> points = List.copyOf(evaluated.keySet());
    double[][] own =
        Prediction.atEach(points.stream().map(predictions.get(variant)::get).toList(), vectors);
    for (int k = 0; k < own.length; k++) {
      for (int i = 0; i < members.size(); i++) {
        values[points.get(k)][members.get(i)][0] = own[k][i];
      }
    }
  }

  @Override
  public Predictions summary() {
    double replicas = variants.stream().mapToLong(RunningCovariance::count).sum();
    double[] shares = Vectors.of(variants, sums -> sums.count() / replicas);
    Band[] bands = new Band[shares.length];
    Arrays.setAll(
        bands,
        v ->
            MeanAndCovariance.of(variants.get(v))
                .band(
                    predictions.get(v).stream()
                        .map(
                            one ->
                                one instanceof LinearForm form
                                    ? form.coefficients()
                                    : new double[variants.get(v).mean().length])
                        .toArray(double[][]::new)));
    double[] mean =
        Vectors.combination(shares, Arrays.stream(bands).map(Band::mean).toArray(double[][]::new));
    double[] std = new double[mean.length];
    for (int point = 0; point < mean.length; point++) {
      double squares = 0;
      for (int v = 0; v < bands.length; v++) {
        long count = variants.get(v).count();
        double within = bands[v].std()[point];
        double between = bands[v].mean()[point] - mean[point];
        squares += Math.max(0, count - 1) * within * within + count * between * between;
      }
      std[point] = Math.sqrt(squares / Math.max(1, replicas - 1));
    }
    evaluated.forEach(
        (point, sums) -> {
          Estimate estimate = MeanAndCovariance.of(sums).parameter(0);
          mean[point] = estimate.mean();
          std[point] = estimate.std();
        });
    return new Predictions(new Band(mean, std), shares);
  }
}
