package org.helifit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.Launched;

/** Whole processes, started as users start them. */
final class ProcessRatios {
  private static final String[] JOINT = {"model=joint", "data.sets=[builtin-world, builtin-rhic]"};
  private final Path scratch = Workload.scratch();

  static void print(Ratios table) throws IOException {
    var bench = new ProcessRatios();
    bench.startUp(table);
    bench.scaling(table);
    Workload.remove(bench.scratch);
  }

  static void printJoint(Ratios table) {
    var bench = new ProcessRatios();
    bench.joint(table);
    Workload.remove(bench.scratch);
  }

  static void printSizes(Ratios table) throws IOException, InterruptedException {
    var bench = new ProcessRatios();
    bench.sizes(table);
    Workload.remove(bench.scratch);
  }

  static void printCampaign(Ratios table) throws IOException, InterruptedException {
    var bench = new ProcessRatios();
    bench.campaign(table);
    Workload.remove(bench.scratch);
  }

  private void joint(Ratios table) {
    double[] times =
        Ratios.medians(
            3,
            () -> cold(),
            () -> cold(JOINT),
            () -> new double[] {run(Map.of())},
            () -> new double[] {run(Map.of(), settings(JOINT))},
            () -> cold(JOINT[0], JOINT[1], "dglap.order=nnlo"));
    table.row("joint fit with all of RHIC / default run, empty cache", times[1], times[0], "<= 10");
    table.row("  with a warm cache", times[3], times[2], "<= 3");
    table.row("  at NNLO / at NLO, empty cache", times[4], times[1], "<= 1.5");
  }

  private void sizes(Ratios table) throws IOException, InterruptedException {
    String jets = "data.sets=[builtin-world, builtin-jets]";
    double usual = Ratios.medians(1, () -> cold(JOINT[0], jets))[0];
    String points = "data.sets=[builtin-jets, " + points(4630) + "]";
    table.row(
        "joint fit with jets: ten times its DIS and SIDIS points / the usual",
        cold(JOINT[0], points)[0],
        usual,
        "<= 11");
    table.row(
        "  four times its shapes, the most / the usual",
        cold(JOINT[0], jets, "dglap.input.resolution=6")[0],
        usual,
        "");
    rhic(table);
    double[] few = studies(10);
    double[] many = studies(100);
    table.row("100 studies / 10", many[0], few[0], "<= 11");
    table.heap("  their heap after collections, at its highest", many[1], few[1]);
  }

  /** Each point has its own table or form, so time and heap should grow as their number. */
  private void rhic(Ratios table) throws IOException, InterruptedException {
    String[] sets = {JOINT[1], "data.sets=[builtin-world, " + rhicCopies(10) + "]"};
    double[][] cold = new double[2][];
    double[][] warm = new double[2][];
    for (int i = 0; i < sets.length; i++) {
      String cache = fresh();
      cold[i] = withHeap(3072, Map.of("HELIFIT_CACHE", cache), JOINT[0], sets[i]);
      warm[i] = withHeap(3072, Map.of("HELIFIT_CACHE", cache), JOINT[0], sets[i]);
    }
    table.row(
        "ten times the RHIC points / the usual, empty cache", cold[1][0], cold[0][0], "<= 10");
    table.row("  with a warm cache", warm[1][0], warm[0][0], "<= 10");
    table.heap("  their heap after collections, at its highest", cold[1][1], cold[0][1]);
  }

  /**
   * A folder with copies of builtin-rhic. Each lies at its own pT or M, and their errors from point
   * to point are so much larger that all say together what one does.
   */
  private Path rhicCopies(int count) throws IOException {
    Path folder = Path.of(fresh());
    for (String file : List.of("points.csv", "datasets.csv")) {
      List<String> lines = Files.readAllLines(Path.of("data/rhic", file));
      String[] header = lines.get(0).split(",");
      var copies = new ArrayList<>(lines.subList(0, 1));
      for (int copy = 0; copy < count; copy++) {
        for (String line : lines.subList(1, lines.size())) {
          String[] cells = line.split(",", -1);
          for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i].isEmpty() ? "" : copied(header[i], cells[i], copy, count);
          }
          copies.add(String.join(",", cells));
        }
      }
      Files.write(folder.resolve(file), copies);
    }
    return folder;
  }

  private static String copied(String column, String cell, int copy, int count) {
    return switch (column) {
      case "dataset", "correlation_group" -> cell + "-" + copy;
      case "pT", "M" -> Double.toString(Double.parseDouble(cell) * (1 + 1e-4 * copy));
      case "stat", "syst" -> Double.toString(Double.parseDouble(cell) * Math.sqrt(count));
      default -> cell;
    };
  }

  /** With a warm cache, and once each, since the campaign takes minutes. */
  private void campaign(Ratios table) throws IOException, InterruptedException {
    String card = Path.of("conf/joint.conf").toAbsolutePath().toString();
    String[] base = settings(JOINT[0], JOINT[1], "fit.replicas=2000");
    double alone = Ratios.medians(1, () -> new double[] {run(Map.of(), base)})[0];
    double[] two = withWorkers(card, 2);
    table.row("conf/joint.conf / its base fit alone", two[0], alone, "<= 25");
    table.row("  processor time / elapsed time, with 2 workers", two[1], two[0], "");
  }

  /** Seconds elapsed, and of processor time. */
  private double[] withWorkers(String card, int workers) throws IOException, InterruptedException {
    double before = timeOfChildren();
    return new double[] {
      run(Map.of(), card, "--workers", Integer.toString(workers)), timeOfChildren() - before
    };
  }

  /** Linux counts it in hundredths of a second. */
  private static double timeOfChildren() throws IOException {
    String[] fields =
        Files.readString(Path.of("/proc/self/stat")).replaceFirst(".*\\) ", "").split(" ");
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
  }

  private double[] studies(int count) throws IOException, InterruptedException {
    return withHeap(
        64,
        Map.of(),
        "studies.s.scan={key=fit.seed, values="
            + IntStream.range(2, count + 1).boxed().toList()
            + "}");
  }

  private double[] cold(String... settings) throws IOException, InterruptedException {
    return new double[] {run(Map.of("HELIFIT_CACHE", fresh()), settings(settings))};
  }

  private static String[] settings(String... settings) {
    return Stream.of(settings)
        .flatMap(setting -> Stream.of("--set", setting))
        .toArray(String[]::new);
  }

  private void startUp(Ratios table) {
    // The launcher's own JVM options and class archive serve the baseline too.
    var empty =
        Map.of(
            "HELIFIT_MAIN",
            EmptyActorSystem.class.getName(),
            "HELIFIT_CLASSPATH",
            Path.of("target/benchmark/test-classes").toAbsolutePath().toString());
    double[] times =
        Ratios.medians(
            9,
            () -> new double[] {seconds(Map.of(), "--version") + seconds(empty)},
            () -> new double[] {run(Map.of("HELIFIT_CACHE", fresh()))},
            () -> new double[] {run(Map.of())});
    table.row(
        "default run, empty cache / (--version + empty actor system)", times[1], times[0], "<= 4");
    table.row("default run, warm cache / the same", times[2], times[0], "<= 2");
  }

  private void scaling(Ratios table) throws IOException {
    String few = "data.sets=" + points(Workload.POINTS);
    String many = "data.sets=" + points(10 * Workload.POINTS);
    double[] times =
        Ratios.medians(
            1,
            () -> replicas(100_000),
            () -> replicas(1_000_000),
            () -> new double[] {run(Map.of("HELIFIT_CACHE", fresh()), "--set", few)},
            () -> new double[] {run(Map.of("HELIFIT_CACHE", fresh()), "--set", many)});
    table.row("1,000,000 replicas / 100,000", times[2], times[0], "<= 11");
    table.heap("  their heap after collections, at its highest", times[3], times[1]);
    table.row("2260 points / 226", times[5], times[4], "<= 11");
  }

  private double[] replicas(int count) throws IOException, InterruptedException {
    return withHeap(512, Map.of(), "fit.replicas=" + count);
  }

  /** Seconds, and megabytes. */
  private double[] withHeap(int megabytes, Map<String, String> environment, String... settings)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(scratch, "gc", ".log");
    var all = new HashMap<>(environment);
    all.put("HELIFIT_JAVA_OPTS", "-Xmx" + megabytes + "m -Xlog:gc:file=" + log + "::filecount=0");
    double seconds = run(all, settings(settings));
    return new double[] {
      seconds,
      Pattern.compile("->(\\d+)M")
          .matcher(Files.readString(log))
          .results()
          .mapToInt(size -> Integer.parseInt(size.group(1)))
          .max()
          .orElseThrow()
    };
  }

  /** DIS and SIDIS points, each at its own x and Q2. */
  private Path points(int count) throws IOException {
    var random = new Random(1);
    var lines =
        new ArrayList<>(
            List.of("dataset,x,Q2,value,stat,norm_percent,target,observable,hadron,z_min,z_max"));
    for (int i = 0; i < count; i++) {
      String tagging = List.of(",,", ",,", "pi+,0.2,0.8", "K-,0.2,0.8").get(i % 4);
      lines.add(
          String.format(
              Locale.ROOT,
              "set%d,%.5f,%.3f,%.4f,0.1,5,p,A1,%s",
              i % 4,
              random.nextDouble(0.005, 0.1),
              random.nextDouble(2, 20),
              0.1 * random.nextGaussian(),
              tagging));
    }
    return Files.write(scratch.resolve(count + ".csv"), lines);
  }

  private String fresh() throws IOException {
    return Files.createTempDirectory(scratch, "new").toString();
  }

  private double run(Map<String, String> environment, String... options)
      throws IOException, InterruptedException {
    String out = fresh();
    var arguments = new ArrayList<>(List.of("run", "--out", out));
    arguments.addAll(List.of(options));
    double seconds = seconds(environment, arguments.toArray(String[]::new));
    Workload.remove(Path.of(out));
    return seconds;
  }

  private double seconds(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Launched.start(Launched.SCRIPT, scratch, environment, arguments).ends(0);
    return (System.nanoTime() - start) / 1e9;
  }
}
