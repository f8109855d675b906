package org.helifit.engine;

import java.util.List;
import org.helifit.study.input.Series;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Failure;

/** The one stream of events that every display of progress reads. */
public sealed interface ProgressEvent {

  /** What a study is doing. It skips the stages that it does not need. */
  enum Stage {
    WAITING,
    PREPARING,
    FITTING,
    CLOSURE,
    WRITING,
    DONE,
    FAILED;

    public boolean isOver() {
      return this == DONE || this == FAILED;
    }

    static Stage of(Series series) {
      return series == Series.CLOSURE ? CLOSURE : FITTING;
    }
  }

  /** The first event. */
  record CampaignStarted(List<Planned> studies) implements ProgressEvent {}

  /** A study and its size. */
  record Planned(String study, int replicas, int closureFits) {}

  /** A study has moved on. */
  record StageEntered(String study, Stage stage) implements ProgressEvent {}

  /** The jobs that are done, of those asked for so far in the campaign. */
  record Evolving(int solved, int tasks) implements ProgressEvent {}

  /**
   * Replicas, or closure fits, are safely stored. The total falls if the study converges early.
   *
   * @param restored those of the done that an earlier run had made
   */
  record Advanced(String study, Stage stage, int done, int restored, int total)
      implements ProgressEvent {}

  /** One of the findings of {@link Analyses#live}, in the replicas so far. */
  record Analysed(String study, Object finding) implements ProgressEvent {}

  /** All present workers; sent when one comes or goes, and up to once a second in between. */
  record WorkersChanged(List<WorkerStatus> workers) implements ProgressEvent {}

  /**
   * One worker.
   *
   * @param task what it is doing; empty while it is idle
   * @param step the part of that task that was last reported; empty if none was
   * @param fraction how much of that step is done
   */
  record WorkerStatus(
      String name, boolean remote, long tasksDone, String task, String step, double fraction) {
    /** The step and how far it has come, in words. */
    public String describeStep() {
      return step + ": " + (int) (100 * fraction) + "%";
    }
  }

  /**
   * Nothing has advanced for a long time. It comes once a second for as long as that lasts.
   *
   * @param text for how long, and what the run waits for; empty once the run advances again
   * @param news whether it is worth a line of its own, as it is each time that the wait has doubled
   */
  record Stalled(String text, boolean news) implements ProgressEvent {}

  /** Something failed, and will be tried again. */
  record Retrying(String what, String reason) implements ProgressEvent {}

  /** Something was given up. */
  record Failed(Failure failure) implements ProgressEvent {}

  /** Something that the user should know; each text comes once. */
  record Notice(String text, boolean warning) implements ProgressEvent {}

  /**
   * The last event.
   *
   * @param error why the campaign broke off; empty if it ran to its end
   */
  record CampaignFinished(int failures, String error) implements ProgressEvent {}
}
