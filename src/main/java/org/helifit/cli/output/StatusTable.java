package org.helifit.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helifit.engine.ProgressEvent.WorkerStatus;
import org.helifit.monitor.CampaignState;
import org.helifit.monitor.CampaignState.Phase;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.monitor.Inspection;
import org.helifit.monitor.Status;
import org.helifit.statistics.LeadingMoments;
import org.helifit.study.card.Settings;

/** A run's status, for a person. */
public record StatusTable(PrintWriter out) {
  private static final int MOST_LISTED = 10;

  private record Column(String name, String range, String q2) {}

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
    printStudies(state.studies());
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

  /**
   * Studies whose moments or ranges differ get tables of their own, so each heading holds for its
   * rows.
   */
  private void printStudies(List<CampaignState.Study> studies) {
    List<Column> usual =
        studies.stream()
            .map(StatusTable::columns)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    Map<List<Column>, List<CampaignState.Study>> tables = new LinkedHashMap<>();
    for (CampaignState.Study study : studies) {
      List<Column> own = columns(study);
      tables.computeIfAbsent(own.isEmpty() ? usual : own, unused -> new ArrayList<>()).add(study);
    }
    tables.forEach(this::printTable);
  }

  private static List<Column> columns(CampaignState.Study study) {
    return study.findings().headline().stream()
        .map(
            moment ->
                new Column(
                    moment.name(),
                    Settings.spell(moment.from()) + " < x < " + Settings.spell(moment.to()),
                    Settings.spell(moment.q2())))
        .toList();
  }

  private void printTable(List<Column> columns, List<CampaignState.Study> studies) {
    List<String> names = new ArrayList<>(List.of("study", "stage", "done", "rate", "left"));
    List<String> ranges = new ArrayList<>(Collections.nCopies(names.size(), ""));
    for (Column column : columns) {
      names.add(column.name());
      ranges.add(column.range());
    }
    names.add("positive");
    ranges.add("");
    List<List<String>> rows =
        new ArrayList<>(columns.isEmpty() ? List.of(names) : List.of(names, ranges));
    studies.forEach(study -> rows.add(row(study, columns.size())));
    line("");
    Terminal.table(rows, 2).forEach(this::line);
    if (!columns.isEmpty()) {
      line("The moments are at Q2 = " + columns.get(0).q2() + " GeV^2.");
    }
  }

  private static List<String> row(CampaignState.Study study, int moments) {
    Progress progress = study.progress();
    List<String> row =
        new ArrayList<>(
            List.of(
                study.name(),
                CampaignState.word(study.stage()),
                progress.done() + "/" + progress.total(),
                Amounts.rate(progress.rate()),
                Amounts.duration(progress.secondsLeft())));
    List<LeadingMoments.Moment> headline = study.findings().headline();
    headline.forEach(
        moment -> row.add(String.format(Locale.ROOT, "%.3f +- %.3f", moment.mean(), moment.std())));
    row.addAll(Collections.nCopies(moments - headline.size(), ""));
    double positive = study.findings().positiveFraction();
    row.add(Double.isNaN(positive) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * positive));
    return row;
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
