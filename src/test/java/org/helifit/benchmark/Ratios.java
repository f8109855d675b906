package org.helifit.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.helifit.smallx.solver.EvolutionBenchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The program behind scripts/benchmark. */
public final class Ratios {
  private Ratios() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    var parts =
        List.of(
            "evolution", "replicas", "engine", "process", "all-x", "joint", "sizes", "campaign");
    var wanted = arguments.length == 0 ? parts : List.of(arguments);
    if (!parts.containsAll(wanted)) {
      System.err.println("the parts are " + parts);
      System.exit(2);
    }
    System.out.println(
        Runtime.getRuntime().availableProcessors()
            + " cores, Java "
            + Runtime.version()
            + "; JMH logs in target/benchmark");
    var table = new Ratios();
    table.line("", "ratio", "target", "from");
    if (wanted.contains("evolution")) {
      table.evolution();
    }
    if (wanted.contains("replicas")) {
      table.replicas();
    }
    if (wanted.contains("engine")) {
      EngineRatios.print(table);
    }
    if (wanted.contains("process")) {
      ProcessRatios.print(table);
    }
    if (wanted.contains("all-x")) {
      AllXRatios.print(table);
    }
    if (wanted.contains("joint")) {
      ProcessRatios.printJoint(table);
    }
    if (wanted.contains("sizes")) {
      ProcessRatios.printSizes(table);
    }
    if (wanted.contains("campaign")) {
      ProcessRatios.printCampaign(table);
    }
  }

  private void evolution() throws RunnerException {
    var time =
        jmh(
            EvolutionBenchmark.class.getSimpleName() + ".(?!printed|fine)",
            "evolution",
            5,
            Mode.AverageTime);
    time.putAll(jmh("fineSolution", "fine", 3, Mode.SingleShotTime));
    double printed =
        jmh("printedRecursion", "printed", 1, Mode.SingleShotTime).get("printedRecursion");
    row("24 printed recursions / the lattice basis", 24 * printed, time.get("lattice"), ">= 1000");
    row("inner loop / bare update", time.get("innerLoop"), time.get("bareUpdate"), "<= 1.5");
    row(
        "lattice basis / continuum basis (the aim is 5)",
        time.get("lattice"),
        time.get("continuum"),
        ">= 1");
    row(
        "evolution: 1 worker / 2 workers",
        time.get("latticeOneWorker"),
        time.get("latticeTwoWorkers"),
        ">= 1.8");
    row(
        "  one solution at step 0.005: 1 thread / 2 threads",
        time.get("fineSolutionOneLane"),
        time.get("fineSolutionTwoLanes"),
        "");
  }

  private void replicas() throws RunnerException {
    var time = jmh(ReplicaBenchmark.class.getSimpleName(), "replicas", 3, Mode.AverageTime);
    row(
        "Levenberg-Marquardt / optimizer replica",
        time.get("levenbergMarquardt"),
        time.get("optimizer"),
        ">= 20");
    row(
        "Levenberg-Marquardt / posterior replica with statistics",
        time.get("levenbergMarquardt"),
        time.get("posteriorWithStatistics"),
        ">= 3");
    row("  posterior replica / its statistics", time.get("posterior"), time.get("statistics"), "");
  }

  /** Seconds per operation, by method: the median of rounds in which the methods take turns. */
  private static Map<String, Double> jmh(String pattern, String log, int rounds, Mode mode)
      throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(pattern)
            .forks(1)
            .mode(mode)
            .timeUnit(TimeUnit.SECONDS)
            .shouldFailOnError(true)
            .output("target/benchmark/" + log + ".log");
    if (mode == Mode.SingleShotTime) {
      options.warmupIterations(0).measurementIterations(1);
    } else {
      options
          .warmupIterations(2)
          .warmupTime(TimeValue.seconds(1))
          .measurementIterations(2)
          .measurementTime(TimeValue.seconds(1));
    }
    var taken = new HashMap<String, List<Double>>();
    for (int round = 0; round < rounds; round++) {
      for (var run : new Runner(options.build()).run()) {
        var result = run.getPrimaryResult();
        taken.computeIfAbsent(result.getLabel(), label -> new ArrayList<>()).add(result.getScore());
      }
    }
    var times = new HashMap<String, Double>();
    taken.forEach(
        (label, scores) -> times.put(label, scores.stream().sorted().toList().get(rounds / 2)));
    return times;
  }

  /** Takes the measurements in turn, so that a drift hits all alike; the first round warms up. */
  @SafeVarargs
  static double[] medians(int rounds, Callable<double[]>... measurements) {
    var taken = new ArrayList<double[]>();
    for (int round = 0; round <= rounds; round++) {
      taken.add(
          Arrays.stream(measurements)
              .flatMapToDouble(measurement -> Arrays.stream(call(measurement)))
              .toArray());
    }
    double[] medians = new double[taken.get(0).length];
    Arrays.setAll(
        medians,
        i -> taken.stream().skip(1).mapToDouble(round -> round[i]).sorted().toArray()[rounds / 2]);
    return medians;
  }

  private static double[] call(Callable<double[]> measurement) {
    try {
      return measurement.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  void row(String what, double numerator, double denominator, String target) {
    double ratio = numerator / denominator;
    boolean missed =
        !target.isEmpty()
            && Math.signum(ratio - Double.parseDouble(target.substring(3)))
                == (target.startsWith("<") ? 1 : -1);
    line(
        what,
        digits(ratio),
        target + (missed ? " MISSED" : ""),
        duration(numerator) + " / " + duration(denominator));
  }

  void heap(String what, double numerator, double denominator) {
    line(
        what,
        digits(numerator / denominator),
        "",
        digits(numerator) + " MB / " + digits(denominator) + " MB");
  }

  private static String duration(double seconds) {
    return seconds >= 1
        ? digits(seconds) + " s"
        : seconds >= 1e-3 ? digits(seconds * 1e3) + " ms" : digits(seconds * 1e6) + " us";
  }

  private static String digits(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  private void line(String what, String ratio, String target, String from) {
    System.out.printf(Locale.ROOT, "%-62s %7s  %-14s %s%n", what, ratio, target, from);
  }
}
