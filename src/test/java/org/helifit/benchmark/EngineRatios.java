package org.helifit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.helifit.Launched;
import org.helifit.app.Runs;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.Task;
import org.helifit.error.InputException;
import org.helifit.model.Replica;
import org.helifit.statistics.Accumulator;
import org.helifit.store.Batch;
import org.helifit.study.FittedReplicas;
import org.helifit.study.Problem;

/** Replicas through the engine, in a warm JVM, against the same arithmetic without it. */
final class EngineRatios {
  private static final int REPLICAS = 200_000;
  private static final int MANY_REPLICAS = 2_500_000;
  private static final int SERVER_CORES = 64;
  private static final int BATCH = 250;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final Problem problem = Workload.problem();
  private final FittedReplicas source = Workload.replicas(problem);
  private final List<Batch> ready =
      IntStream.range(0, 20)
          .mapToObj(i -> new Task.Replicas("", source, i * BATCH, BATCH).compute())
          .toList();

  static void print(Ratios table) {
    var bench = new EngineRatios();
    double[] times =
        Ratios.medians(
            3,
            () -> new double[] {bench.barePool()},
            () -> engine(CORES),
            () -> engine(1),
            () -> engine(2),
            () -> onOneCore(() -> engine(1)),
            bench::freeWorkers,
            bench::freeReplicas,
            bench::adding,
            bench::bareFiles);
    table.row(
        "200,000 replicas: actors, aggregators and store / bare pool",
        times[1],
        times[0],
        "<= 1.1");
    table.row("  the same, with replicas.csv and the results written", times[2], times[0], "");
    table.row("replicas: 1 worker / 2 workers", times[3], times[5], ">= 1.8");
    table.row("  1 worker confined to 1 core / 2 workers", times[7], times[5], "");
    table.row("  1 worker / workers that cost nothing", times[3], times[9], ">= 128");
    table.row(
        "  1 worker / workers that do only their share of the statistics", times[3], times[10], "");
    table.row("  1 worker / the aggregator, which is one thread", times[3], times[11], ">= 128");
    table.row("  1 worker / bare files of a batch's size, on all cores", times[3], times[12], "");
  }

  /**
   * All that is left is the queue, the store and the aggregator. The first half of the run is not
   * timed: the compiler then takes one of this machine's few cores.
   */
  private double[] freeWorkers() {
    double[] seconds = new double[1];
    long[] start = new long[2];
    Path directory = Workload.scratch();
    Runs.in(
            directory,
            SERVER_CORES,
            new Ready(true),
            event -> {
              if (event instanceof ProgressEvent.Advanced now && now.done() < MANY_REPLICAS) {
                start[0] = System.nanoTime();
                start[1] = now.done();
              } else if (event instanceof ProgressEvent.StageEntered now
                  && now.stage() == ProgressEvent.Stage.WRITING) {
                seconds[0] =
                    (System.nanoTime() - start[0])
                        / 1e9
                        * REPLICAS
                        / (2 * MANY_REPLICAS - start[1]);
              }
            })
        .run(() -> Workload.campaign("fit.replicas=" + 2 * MANY_REPLICAS));
    Workload.remove(directory);
    return seconds;
  }

  /** The workers' share of the statistics is done, on this machine's few cores. */
  private double[] freeReplicas() {
    return new double[] {engine(CORES, new Ready(false))[0]};
  }

  private double[] adding() {
    var statistics = Workload.statistics(problem);
    var steps = ready.stream().map(batch -> prepared(statistics, batch.replicas())).toList();
    long start = System.nanoTime();
    for (int i = 0; i < MANY_REPLICAS / BATCH; i++) {
      steps.get(i % steps.size()).forEach(Runnable::run);
    }
    return new double[] {(System.nanoTime() - start) / 1e9 * REPLICAS / MANY_REPLICAS};
  }

  /** What the operating system takes to write and rename them. */
  private double[] bareFiles() {
    Path folder = Workload.scratch();
    byte[] bytes = ready.get(0).encode();
    long start = System.nanoTime();
    IntStream.range(0, MANY_REPLICAS / BATCH)
        .parallel()
        .forEach(
            i ->
                Uncheck.run(
                    () ->
                        Files.move(
                            Files.write(folder.resolve(i + ".part"), bytes),
                            folder.resolve(i + ".bin"),
                            StandardCopyOption.ATOMIC_MOVE)));
    double seconds = (System.nanoTime() - start) / 1e9;
    Workload.remove(folder);
    return new double[] {seconds * REPLICAS / MANY_REPLICAS};
  }

  /** Hands out the same few batches again and again, with or without their preparation. */
  private final class Ready implements FaultHooks {
    private final boolean prepared;
    private volatile boolean begun;

    Ready(boolean prepared) {
      this.prepared = prepared;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R> R compute(Task<R> task) {
      if (task instanceof Task.Replicas order) {
        Batch batch = ready.get(order.first() / BATCH % ready.size());
        order.then().accept(batch);
        begun = true;
        return (R) batch;
      }
      if (begun) {
        throw new InputException("the results are not wanted");
      }
      return task.compute();
    }

    @Override
    public <S> Accumulator<S> accumulator(String study, Accumulator<S> real) {
      List<Runnable> steps = ready.stream().map(batch -> real.prepare(batch.replicas())).toList();
      return !prepared
          ? real
          : new Accumulator<>() {
            @Override
            public Runnable prepare(List<Replica> batch) {
              return steps.get(batch.get(0).index() / BATCH);
            }

            @Override
            public S summary() {
              return real.summary();
            }
          };
    }
  }

  /** Otherwise one worker leaves compiler, aggregator and store a second core. Needs Linux. */
  private static double[] onOneCore(Callable<double[]> measurement) throws Exception {
    String allowed =
        Files.readString(Path.of("/proc/self/status"))
            .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\S+).*", "$1");
    confine(allowed.split("\\D")[0]);
    try {
      return measurement.call();
    } finally {
      confine(allowed);
    }
  }

  private static void confine(String cores) throws IOException, InterruptedException {
    String self = Long.toString(ProcessHandle.current().pid());
    Launched.start(Path.of("taskset"), Path.of("."), Map.of(), "-a", "-c", "-p", cores, self)
        .ends(0);
  }

  /** Seconds until the statistics are complete, and until all of the study is written. */
  private static double[] engine(int workers) {
    return engine(workers, FaultHooks.NONE);
  }

  private static double[] engine(int workers, FaultHooks hooks) {
    long[] entered = new long[ProgressEvent.Stage.values().length];
    Path directory = Workload.scratch();
    Runs.in(
            directory,
            workers,
            hooks,
            event -> {
              if (event instanceof ProgressEvent.StageEntered stage) {
                entered[stage.stage().ordinal()] = System.nanoTime();
              }
            })
        .run(() -> Workload.campaign("fit.replicas=" + REPLICAS));
    Workload.remove(directory);
    long start = entered[ProgressEvent.Stage.FITTING.ordinal()];
    return new double[] {
      (entered[ProgressEvent.Stage.WRITING.ordinal()] - start) / 1e9,
      (entered[ProgressEvent.Stage.DONE.ordinal()] - start) / 1e9
    };
  }

  private double barePool() {
    var pool = Executors.newFixedThreadPool(CORES);
    long start = System.nanoTime();
    var statistics = Workload.statistics(problem);
    var pending = new ArrayDeque<CompletableFuture<List<Runnable>>>();
    for (int first = 0; first < REPLICAS || !pending.isEmpty(); first += BATCH) {
      int from = first;
      if (first < REPLICAS) {
        pending.add(
            CompletableFuture.supplyAsync(
                () ->
                    prepared(
                        statistics,
                        IntStream.range(from, from + BATCH).mapToObj(source::make).toList()),
                pool));
      }
      if (first >= REPLICAS || pending.size() > 3 * CORES) {
        pending.remove().join().forEach(Runnable::run);
      }
    }
    statistics.forEach(statistic -> statistic.summary());
    double seconds = (System.nanoTime() - start) / 1e9;
    pool.shutdown();
    return seconds;
  }

  private static List<Runnable> prepared(List<Accumulator<?>> statistics, List<Replica> batch) {
    return statistics.stream().map(statistic -> statistic.prepare(batch)).toList();
  }
}
