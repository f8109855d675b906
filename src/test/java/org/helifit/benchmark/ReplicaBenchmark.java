package org.helifit.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.Pair;
import org.helifit.inference.Prior;
import org.helifit.measurement.Covariance;
import org.helifit.model.Replica;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Accumulator;
import org.helifit.study.FittedReplicas;
import org.helifit.study.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One replica of 226 points. */
@State(Scope.Thread)
public class ReplicaBenchmark {
  private static final Prior PRIOR = Prior.flat(-10, 10);
  private static final int PARAMETERS = 24;
  private static final int BATCH = 250;

  private final Random random = new Random(1);
  private FittedReplicas optimized;
  private FittedReplicas sampled;
  private List<Accumulator<?>> statistics;
  private List<Replica> ready;
  private RealMatrix jacobian;
  private double[] data;
  private int index;

  /** The baseline gets its data whitened in advance, and its exact Jacobian for nothing. */
  @Setup
  public void prepare() {
    Problem problem = Workload.problem();
    sampled = Workload.replicas(problem);
    optimized = Workload.replicas(Workload.problem("fit.method=optimizer"));
    statistics = Workload.statistics(problem);
    ready = IntStream.range(0, 5000).mapToObj(sampled::make).toList();
    var rows = new ArrayList<double[]>();
    for (var set : problem.sets()) {
      var linear = problem.designs().get(0).data(List.of(set)).get(0);
      double[][] design = linear.design();
      double[][] joined = new double[design.length][];
      for (int i = 0; i < joined.length; i++) {
        joined[i] = Arrays.copyOf(design[i], PARAMETERS + 1);
        joined[i][PARAMETERS] = linear.values()[i];
      }
      rows.addAll(
          List.of(
              new Covariance(
                      List.of(linear),
                      Vectors.times(design, sampled.fits().get(0).posterior().best()))
                  .whiten(joined)
                  .rows()));
    }
    data = rows.stream().mapToDouble(row -> row[PARAMETERS]).toArray();
    for (int i = 0; i < PARAMETERS; i++) {
      double[] tie = new double[PARAMETERS];
      tie[i] = 1 / PRIOR.sigma();
      rows.add(tie);
    }
    jacobian =
        new Array2DRowRealMatrix(
            rows.stream().map(row -> Arrays.copyOf(row, PARAMETERS)).toArray(double[][]::new));
  }

  @Benchmark
  public Object levenbergMarquardt() {
    double[] start = random.doubles(PARAMETERS, PRIOR.lower(), PRIOR.upper()).toArray();
    double[] target = new double[data.length + PARAMETERS];
    Arrays.setAll(
        target,
        i ->
            i < data.length
                ? data[i] + random.nextGaussian()
                : start[i - data.length] / PRIOR.sigma());
    return new LevenbergMarquardtOptimizer()
        .optimize(
            new LeastSquaresBuilder()
                .start(start)
                .target(target)
                .model(point -> new Pair<>(jacobian.operate(point), jacobian))
                .parameterValidator(
                    point ->
                        point.map(value -> Math.max(PRIOR.lower(), Math.min(PRIOR.upper(), value))))
                .maxIterations(100_000)
                .maxEvaluations(100_000)
                .build());
  }

  @Benchmark
  public Object optimizer() {
    return optimized.make(index++);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void posteriorWithStatistics() {
    add(Stream.generate(() -> sampled.make(index++)).limit(BATCH).toList());
  }

  @Benchmark
  public Object posterior() {
    return sampled.make(index++);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void statistics() {
    int from = index++ % (ready.size() / BATCH) * BATCH;
    add(ready.subList(from, from + BATCH));
  }

  private void add(List<Replica> batch) {
    statistics.forEach(statistic -> statistic.prepare(batch).run());
  }
}
