package org.helifit.cli;

import java.nio.file.Path;
import java.time.Instant;
import org.helifit.cli.output.StatusTable;
import org.helifit.monitor.Inspection;
import org.helifit.monitor.Status;
import org.helifit.store.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "status",
    description = "Show how far a run has come, while it runs or afterwards. Changes no file.",
    footer = {"  helifit status helifit-run", "  helifit status paper --json"})
final class StatusCommand extends Subcommand implements Runnable {

  @Parameters(paramLabel = "DIR", description = "The run directory.")
  private Path directory;

  @Option(names = "--json", description = "Print one JSON object, for programs.")
  private boolean json;

  @Override
  public void run() {
    Instant now = Instant.now();
    Status status = Inspection.of(StoredRun.at(directory), now);
    if (json) {
      out().println(status.json());
    } else {
      new StatusTable(out()).print(status, now);
    }
  }
}
