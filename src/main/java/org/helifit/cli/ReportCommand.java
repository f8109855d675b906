package org.helifit.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.helifit.cli.output.Terminal;
import org.helifit.report.Reports;
import org.helifit.store.Layout;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoredRun;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.CampaignResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Write the reports of a run again, from its stored results.",
    footer = {"  helifit report helifit-run", "  helifit report helifit-run/studies/influence-SMC"})
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A run directory, or the folder of one study.")
  private Path folder;

  @Override
  public Integer call() {
    StoredRun run = StoredRun.at(folder);
    try (RunDirectory directory = RunDirectory.reopen(run)) {
      CampaignResult campaign = run.campaign();
      if (run.study().equals(StudyPlan.BASE)) {
        Reports.write(directory, campaign);
      } else {
        Reports.write(directory, campaign, run.result());
      }
    }
    spec.commandLine()
        .getOut()
        .println(Terminal.printable("Report: " + folder.resolve(Layout.REPORT)));
    return ExitCode.OK;
  }
}
