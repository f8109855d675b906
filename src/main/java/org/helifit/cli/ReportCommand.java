package org.helifit.cli;

import java.nio.file.Path;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.report.Reports;
import org.helifit.store.Layout;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoredRun;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write the reports of a run again, from its stored results.",
    footer = {"  helifit report helifit-run", "  helifit report helifit-run/studies/influence-SMC"})
final class ReportCommand extends Subcommand implements Runnable {

  @Parameters(paramLabel = "DIR", description = "A run directory, or the folder of one study.")
  private Path folder;

  @Override
  public void run() {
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
      directory.sync();
    }
    say("Report: " + folder.resolve(Layout.REPORT));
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
    warn(List.of("'" + fit.study() + "' has not finished, and is left out"));
  }
}
