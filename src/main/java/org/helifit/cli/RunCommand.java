package org.helifit.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.helifit.cli.option.Execution;
import org.helifit.cli.option.Listening;
import org.helifit.cli.option.Overrides;
import org.helifit.study.input.Campaign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Run the fit and the studies of a card. The same command again resumes them.",
    footer = {
      "  helifit run",
      "  helifit run conf/paper.conf --out paper --monitor",
      "  helifit run --set fit.replicas=5000 --set 'fit.prior.Gt=[-10, 0]' --out negative-gt"
    })
final class RunCommand extends Subcommand implements Callable<Integer> {

  @Parameters(
      arity = "0..1",
      paramLabel = "CARD",
      description = "The run card (default: the built-in data and settings).")
  private @Nullable Path card;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run directory (default: helifit-run, or helifit-NAME for NAME.conf).")
  private @Nullable Path out;

  @Mixin private Overrides overrides;
  @Mixin private Execution execution;
  @Mixin private Listening listening;

  @Override
  public Integer call() {
    String name =
        card == null ? "run" : String.valueOf(card.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path directory = out == null ? Path.of("helifit-" + name) : out;
    return execution.execute(
        spec.commandLine(),
        directory,
        defaults -> Campaign.load(overrides.over(card).over(defaults)),
        listening.supply(err()));
  }
}
