package org.helifit.cli;

import java.nio.file.Path;
import java.time.Instant;
import org.helifit.cli.output.StatusTable;
import org.helifit.monitor.Inspection;
import org.helifit.monitor.Status;
import org.helifit.store.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "status",
    description = "Show how far a run has come, while it runs or afterwards. Changes no file.",
    footer = {"  helifit status helifit-run", "  helifit status paper --json"})
final class StatusCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The run directory.")
  private Path directory;

  @Option(names = "--json", description = "Print one JSON object, for programs.")
  private boolean json;

  @Override
  public void run() {
    Instant now = Instant.now();
    Status status = Inspection.of(StoredRun.at(directory), now);
    if (json) {
      spec.commandLine().getOut().println(status.json());
    } else {
      new StatusTable(spec.commandLine().getOut()).print(status, now);
    }
  }
}
