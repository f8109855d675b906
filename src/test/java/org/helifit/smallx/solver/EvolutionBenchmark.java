package org.helifit.smallx.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.helifit.model.Extent;
import org.helifit.smallx.Bases;
import org.helifit.smallx.SmallXPlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** All basis functions to x = 10^-7.5 at Q2 = 10, and the loop that most of the time goes to. */
@State(Scope.Benchmark)
public class EvolutionBenchmark {
  private static final EvolutionSettings CONTINUUM = Bases.DEFAULTS;
  private static final Extent EXTENT = new Extent(Math.pow(10, -7.5), 10);
  private static final SmallXPlan LATTICE = new SmallXPlan(Bases.lattice(0.02), EXTENT);

  /** The rows of the neighbours halfway through the work of that lattice. */
  private static final int ROWS = 470;

  private final LatticeNeighbours neighbours = new LatticeNeighbours(ROWS, new double[ROWS], 1);
  private final double[] zeros = new double[ROWS];
  private final double[] sums = new double[ROWS];
  private final double[][] rows = new double[ROWS][];
  private double increment = 1e-9;
  private ExecutorService one;
  private ExecutorService two;
  private ExecutorService all;

  @Setup
  public void start() {
    Arrays.setAll(rows, row -> new double[ROWS - row]);
    one = Executors.newFixedThreadPool(1);
    two = Executors.newFixedThreadPool(2);
    all = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  }

  @TearDown
  public void stop() {
    List.of(one, two, all).forEach(ExecutorService::shutdown);
  }

  private static List<Future<double[][]>> solve(SmallXPlan plan, ExecutorService workers)
      throws InterruptedException {
    return workers.invokeAll(
        plan.jobs().stream().<Callable<double[][]>>map(job -> job::compute).toList());
  }

  @Benchmark
  public Object printedRecursion() {
    return new PrintedRecursion(
        LATTICE.settings(),
        new Random(1).doubles(24).toArray(),
        LATTICE.jobs().get(0).grid().lastEta());
  }

  @Benchmark
  public Object lattice() throws InterruptedException {
    return solve(LATTICE, all);
  }

  @Benchmark
  public Object latticeOneWorker() throws InterruptedException {
    return solve(LATTICE, one);
  }

  @Benchmark
  public Object latticeTwoWorkers() throws InterruptedException {
    return solve(LATTICE, two);
  }

  @Benchmark
  public Object continuum() throws InterruptedException {
    return solve(new SmallXPlan(CONTINUUM, EXTENT), all);
  }

  @Benchmark
  public Object fineSolutionOneLane() {
    return fineSolution(1);
  }

  @Benchmark
  public Object fineSolutionTwoLanes() {
    return fineSolution(2);
  }

  private static Solution fineSolution(int lanes) {
    return new SmallXPlan(Bases.lattice(0.005), EXTENT).jobs().get(0).solve(lanes);
  }

  @Benchmark
  public double innerLoop() {
    neighbours.advance(ROWS, ROWS, zeros, zeros);
    return neighbours.sum(0);
  }

  @Benchmark
  public double bareUpdate() {
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        row[i] += increment;
        sums[i] += increment;
      }
    }
    return sums[0];
  }
}
