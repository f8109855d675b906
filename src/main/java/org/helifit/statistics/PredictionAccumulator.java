package org.helifit.statistics;

import java.util.Arrays;
import java.util.List;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;

/** Keeps {@link Predictions}. They are linear in the parameters only within one variant. */
public final class PredictionAccumulator implements Accumulator<Predictions> {
  private final List<double[][]> designs;
  private final List<RunningCovariance> variants;

  /** For the design matrix of each variant. */
  public PredictionAccumulator(List<double[][]> designs, int parameters) {
    this.designs = designs;
    variants = designs.stream().map(design -> new RunningCovariance(parameters)).toList();
  }

  @Override
  public void add(Replica replica) {
    variants.get(replica.variant()).add(replica.parameters());
  }

  @Override
  public Predictions summary() {
    double replicas = variants.stream().mapToLong(RunningCovariance::count).sum();
    double[] shares = variants.stream().mapToDouble(sums -> sums.count() / replicas).toArray();
    Band[] bands = new Band[shares.length];
    Arrays.setAll(bands, v -> MeanAndCovariance.of(variants.get(v)).band(designs.get(v)));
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
    return new Predictions(new Band(mean, std), shares);
  }
}
