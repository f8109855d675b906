package org.helifit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.helifit.cli.output.ResultTable;
import org.helifit.cli.output.Terminal;
import org.helifit.report.Comparison;
import org.helifit.statistics.Headline;
import org.helifit.store.StoredRun;
import org.helifit.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "List how fits differ in their settings and results, and overlay them on a page.",
    footer = {
      "  helifit compare continuum-run lattice-run",
      "  helifit compare paper paper/studies/matching --out matching.html"
    })
final class CompareCommand extends Subcommand implements Runnable {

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

  private final List<List<String>> rows = new ArrayList<>();

  @Override
  public void run() {
    List<StudyResult> fits = folders.stream().map(folder -> StoredRun.at(folder).result()).toList();
    Comparison comparison = new Comparison(folders.stream().map(Path::toString).toList(), fits);
    comparison.write(out);
    addRow("", comparison.names());
    comparison.differingSettings().forEach(this::addRow);
    addRow("points", fits.stream().map(fit -> fit.goodness().points()).toList());
    addRow("replicas", fits.stream().map(StudyResult::replicas).toList());
    addRow(
        "chi2/N",
        fits.stream()
            .map(fit -> String.format(Locale.ROOT, "%.3f", fit.goodness().chi2PerPoint()))
            .toList());
    addRow("Delta Sigma/2 + Delta G", fits, Headline.SPIN);
    addRow("g_A", fits, Headline.G_A);
    addRow("a8", fits, Headline.A8);
    addRow("positive replicas", fits, Headline.POSITIVE_FRACTION);
    if (fits.stream().anyMatch(fit -> fit.reachesAllX())) {
      Headline.TOTALS.forEach(total -> addRow(total.label(), fits, total));
    }
    Terminal.table(rows, 1 + fits.size()).forEach(this::say);
    say(comparison.differingSettings().isEmpty() ? "\nNo setting differs." : "");
    say("Comparison: " + out);
  }

  private void addRow(String name, List<StudyResult> fits, Headline headline) {
    addRow(name, fits.stream().map(fit -> ResultTable.cell(fit, headline).strip()).toList());
  }

  private void addRow(String name, List<?> cells) {
    rows.add(Stream.concat(Stream.of(name), cells.stream().map(String::valueOf)).toList());
  }
}
