package org.helifit.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.helifit.cli.output.Terminal;
import org.helifit.error.InputException;
import org.helifit.report.Reports;
import org.helifit.store.Layout;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoredRun;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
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
      boolean whole = run.study().equals(StudyPlan.BASE);
      for (Failure failure : campaign.failedStudies()) {
        if (failure.reason().equals(StoredRun.UNFINISHED)
            && (whole || failure.study().equals(StudyPlan.BASE))) {
          leaveOut(run.study(failure.study()));
        }
      }
      if (whole) {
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

  /** A report may lack a fit that has yet to finish, but must not lose one that it has shown. */
  private void leaveOut(StoredRun fit) {
    if (fit.hasFinished()) {
      throw new InputException(
          "the stored result of '"
              + fit.study()
              + "' in "
              + fit.layout().root()
              + " is damaged or out of date, so the reports are left as they are; run the campaign again to mend it");
    }
    spec.commandLine()
        .getErr()
        .println(
            Terminal.printable("warning: '" + fit.study() + "' has not finished, and is left out"));
  }
}
