package org.helifit.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.helifit.cli.option.CardChoice;
import org.helifit.cli.option.Execution;
import org.helifit.engine.RemoteWorkers;
import org.helifit.study.input.Campaign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description =
        "Give the statistics and the report for replicas from a file, helifit's or JAM's.",
    footer = {
      "  helifit analyze helifit-run/replicas.csv --set analysis.q2=50 --out q2-50",
      "  helifit analyze jam-replicas.csv --set evolution.scheme=lattice --out jam"
    })
final class AnalyzeCommand extends Subcommand implements Callable<Integer> {

  @Parameters(paramLabel = "REPLICAS", description = "A table with a column for each parameter.")
  private Path replicas;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the results go.")
  private Path out;

  @Mixin private CardChoice card;
  @Mixin private Execution execution;

  @Override
  public Integer call() {
    return execution.execute(
        spec.commandLine(),
        out,
        defaults -> Campaign.analysis(card.read().over(defaults), replicas),
        RemoteWorkers.NONE);
  }
}
