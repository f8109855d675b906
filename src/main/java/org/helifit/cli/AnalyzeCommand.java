package org.helifit.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.helifit.cli.option.Execution;
import org.helifit.cli.option.Overrides;
import org.helifit.engine.RemoteWorkers;
import org.helifit.study.input.Campaign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "analyze",
    description =
        "Give the statistics and the report for replicas from a file, helifit's or JAM's.",
    footer = {
      "  helifit analyze helifit-run/replicas.csv --set analysis.q2=50 --out q2-50",
      "  helifit analyze jam-replicas.csv --set evolution.scheme=lattice --out jam"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "REPLICAS", description = "A table with a column for each parameter.")
  private Path replicas;

  @Option(
      names = "--card",
      paramLabel = "CARD",
      description = "The settings and data to use; its studies are ignored.")
  private @Nullable Path card;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the results go.")
  private Path out;

  @Mixin private Overrides overrides;
  @Mixin private Execution execution;

  @Override
  public Integer call() {
    return execution.execute(
        spec.commandLine(),
        out,
        () -> Campaign.analysis(overrides.over(card), replicas),
        RemoteWorkers.NONE);
  }
}
