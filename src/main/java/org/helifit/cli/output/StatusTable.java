package org.helifit.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helifit.engine.ProgressEvent.WorkerStatus;
import org.helifit.monitor.CampaignState;
import org.helifit.monitor.CampaignState.Phase;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.monitor.Inspection;
import org.helifit.monitor.Status;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;

/** A run's status, for a person. */
public record StatusTable(PrintWriter out) {
  private static final int MOST_LISTED = 10;

  public void print(Status status, Instant now) {
    CampaignState state = status.state();
    line(headline(state));
    line(
        status.isRecorded()
            ? process(status, now)
            : "No usable status.json: only finished results are counted.");
    if (!state.stall().isEmpty()) {
      line("Warning: " + state.stall());
    }
    line("");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("study", "stage", "done", "rate", "left", "spin", "g_A", "a8", "positive"));
    state.studies().forEach(study -> rows.add(row(study)));
    Terminal.table(rows, 2).forEach(this::line);
    printWorkers(state.workers());
    printTroubles(state.troubles());
  }

  private static String headline(CampaignState state) {
    Progress progress = state.progress();
    String counts =
        progress.done()
            + " of "
            + progress.total()
            + " replicas"
            + (progress.restored() > 0 ? " (" + progress.restored() + " restored)" : "")
            + (state.studies().size() > 1
                ? ", " + state.studiesOver() + " of " + state.studies().size() + " studies"
                : "")
            + (Double.isNaN(progress.secondsLeft())
                ? ""
                : ", "
                    + Amounts.rate(progress.rate())
                    + ", about "
                    + Amounts.duration(progress.secondsLeft())
                    + " left");
    return switch (state.phase()) {
      case RUNNING -> "Running: " + counts;
      case FINISHED -> "Finished: " + counts;
      case FINISHED_WITH_FAILURES -> "Finished with failures: " + counts;
      case INTERRUPTED ->
          "Interrupted: %s%s. Its command resumes it (without --overwrite)."
              .formatted(counts, state.error().isEmpty() ? "" : "; " + state.error());
    };
  }

  private static String process(Status status, Instant now) {
    CampaignState state = status.state();
    String process =
        "Process " + status.pid() + (status.host().isEmpty() ? "" : " on " + status.host());
    String ran = between(state.started(), state.updated());
    if (state.phase() != Phase.RUNNING) {
      return process + " ran for " + ran + ", until " + between(state.updated(), now) + " ago.";
    }
    return state.updated().plus(Inspection.FRESH).isAfter(now)
        ? process + " has run for " + ran + "."
        : process + " last wrote status.json " + between(state.updated(), now) + " ago.";
  }

  private static String between(Instant from, Instant to) {
    return Amounts.duration(Duration.between(from, to).toSeconds());
  }

  private static List<String> row(CampaignState.Study study) {
    Progress progress = study.progress();
    return List.of(
        study.name(),
        CampaignState.word(study.stage()),
        progress.done() + "/" + progress.total(),
        Amounts.rate(progress.rate()),
        Amounts.duration(progress.secondsLeft()),
        moment(study, Headline.SPIN),
        moment(study, Headline.G_A),
        moment(study, Headline.A8),
        Double.isNaN(study.positiveFraction())
            ? ""
            : String.format(Locale.ROOT, "%.1f%%", 100 * study.positiveFraction()));
  }

  private static String moment(CampaignState.Study study, Headline label) {
    Estimate moment = study.moments().get(label.label());
    return moment == null
        ? ""
        : String.format(Locale.ROOT, "%.3f +- %.3f", moment.mean(), moment.std());
  }

  private void printWorkers(List<WorkerStatus> workers) {
    if (workers.isEmpty()) {
      return;
    }
    long remote = workers.stream().filter(WorkerStatus::remote).count();
    line("");
    line("Workers: " + workers.size() + (remote == 0 ? "" : ", " + remote + " of them remote"));
    list(
        workers.stream()
            .map(
                worker ->
                    worker.name()
                        + ": "
                        + worker.tasksDone()
                        + " tasks done, "
                        + (worker.task().isEmpty() ? "idle" : "now " + worker.task())
                        + (worker.step().isEmpty() ? "" : " (" + worker.describeStep() + ")"))
            .toList(),
        workers.size());
  }

  private void printTroubles(CampaignState.Troubles troubles) {
    if (troubles.failureCount() + troubles.retries() > 0) {
      line("");
      line("Failures: " + troubles.failureCount() + ", retries: " + troubles.retries());
      list(
          troubles.firstFailures().stream().map(failure -> Remark.of(failure).text()).toList(),
          troubles.failureCount());
    }
    if (!troubles.warnings().isEmpty()) {
      line("");
      line("Warnings:");
      list(troubles.warnings(), troubles.warnings().size());
    }
  }

  private void list(List<String> first, long count) {
    first.stream().limit(MOST_LISTED).forEach(text -> line("  " + text));
    if (count > MOST_LISTED) {
      line("  and " + (count - MOST_LISTED) + " more");
    }
  }

  private void line(String text) {
    out.println(Terminal.printable(text.replace('\n', ' ')));
  }
}
