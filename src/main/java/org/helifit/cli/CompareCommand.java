package org.helifit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.helifit.cli.output.ResultTable;
import org.helifit.cli.output.Terminal;
import org.helifit.report.Comparison;
import org.helifit.statistics.Headline;
import org.helifit.store.StoredRun;
import org.helifit.study.analysis.Analyses;
import org.helifit.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "List how fits differ in their settings and results, and overlay them on a page.",
    footer = {
      "  helifit compare continuum-run lattice-run",
      "  helifit compare paper paper/studies/matching --out matching.html"
    })
final class CompareCommand implements Callable<Integer> {
  /** A longer cell, such as a list of files, sticks out rather than widening its column. */
  private static final int WIDEST_COLUMN = 48;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      arity = "2..*",
      description = "Run directories, or folders of their studies.")
  private List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      defaultValue = "compare.html",
      description = "The page (default: ${DEFAULT-VALUE}); only an earlier comparison is replaced.")
  private Path out;

  @Override
  public Integer call() {
    List<StudyResult> fits = folders.stream().map(folder -> StoredRun.at(folder).result()).toList();
    Comparison comparison = new Comparison(folders.stream().map(Path::toString).toList(), fits);
    comparison.write(out);
    Map<String, List<String>> rows = new LinkedHashMap<>(Map.of("", comparison.names()));
    rows.putAll(comparison.differingSettings());
    numbers(fits.stream().anyMatch(fit -> fit.find(Analyses.ALL_X) != null))
        .forEach((name, cell) -> rows.put(name, fits.stream().map(cell).toList()));
    PrintWriter printer = spec.commandLine().getOut();
    print(rows, printer);
    printer.println();
    if (comparison.differingSettings().isEmpty()) {
      printer.println("No setting differs.");
    }
    printer.println(Terminal.printable("Comparison: " + out));
    return ExitCode.OK;
  }

  private static Map<String, Function<StudyResult, String>> numbers(boolean allX) {
    Map<String, Function<StudyResult, String>> numbers = new LinkedHashMap<>();
    numbers.put("points", fit -> Integer.toString(fit.goodness().points()));
    numbers.put("replicas", fit -> Long.toString(fit.replicas()));
    numbers.put("chi2/N", fit -> String.format(Locale.ROOT, "%.3f", fit.goodness().chi2PerPoint()));
    numbers.put("Delta Sigma/2 + Delta G", fit -> moment(fit, Headline.SPIN));
    numbers.put("g_A", fit -> moment(fit, Headline.G_A));
    numbers.put("a8", fit -> moment(fit, Headline.A8));
    numbers.put(
        "positive replicas", fit -> ResultTable.cell(fit, Headline.POSITIVE_FRACTION).strip());
    Headline.TOTALS.stream()
        .filter(total -> allX)
        .forEach(total -> numbers.put(total.label(), fit -> ResultTable.cell(fit, total).strip()));
    return numbers;
  }

  private static String moment(StudyResult fit, Headline label) {
    return String.format(
        Locale.ROOT, "%.3f +- %.3f", fit.headline(label).mean(), fit.headline(label).std());
  }

  private void print(Map<String, List<String>> rows, PrintWriter printer) {
    List<List<String>> lines = new ArrayList<>();
    int[] widths = new int[folders.size() + 1];
    rows.forEach(
        (name, values) -> {
          List<String> cells = new ArrayList<>(values);
          cells.add(0, name);
          for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, cells.get(i).length()));
          }
          lines.add(cells);
        });
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(cells.get(i))
            .append(" ".repeat(2 + Math.max(0, widths[i] - cells.get(i).length())));
      }
      printer.println(Terminal.printable(line.toString().stripTrailing()));
    }
  }
}
