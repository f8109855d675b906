package org.helifit.monitor;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.engine.ProgressEvent.WorkerStatus;
import org.helifit.statistics.Estimate;
import org.helifit.study.result.Failure;

/**
 * A campaign at one moment. The components are the fields of status.json, so their names must stay.
 *
 * @param error why it broke off; empty otherwise
 * @param stall for how long it has made no progress, and why; empty while it advances
 * @param progress replicas and closure fits of all studies
 * @param evolution the solutions of the evolution, of those asked for so far
 */
public record CampaignState(
    @JsonProperty("state") Phase phase,
    String error,
    String stall,
    Instant started,
    Instant updated,
    @JsonUnwrapped Progress progress,
    Progress evolution,
    List<Study> studies,
    List<WorkerStatus> workers,
    @JsonUnwrapped Troubles troubles) {

  /** Whether the campaign goes on, or how it ended. */
  public enum Phase {
    RUNNING,
    FINISHED,
    FINISHED_WITH_FAILURES,
    INTERRUPTED;

    static Phase after(long failures) {
      return failures == 0 ? FINISHED : FINISHED_WITH_FAILURES;
    }
  }

  /**
   * Work done.
   *
   * @param restored those of the done that an earlier run had made
   * @param rate per second of late, without the restored; NaN if unknown
   */
  public record Progress(long done, long restored, long total, double rate) {
    static Progress of(long done, long total) {
      return new Progress(done, 0, total, Double.NaN);
    }

    /** NaN if unknown. */
    public double secondsLeft() {
      return rate > 0 && done < total ? (total - done) / rate : Double.NaN;
    }

    @JsonProperty("rate")
    double roundedRate() {
      return Math.rint(100 * rate) / 100;
    }

    @JsonProperty("secondsLeft")
    double wholeSecondsLeft() {
      return Math.ceil(secondsLeft());
    }

    Progress stopped() {
      return new Progress(done, restored, total, Double.NaN);
    }
  }

  /**
   * One study.
   *
   * @param requested the replicas that the card asks for
   * @param progress its replicas and closure fits together
   * @param positiveFraction of the replicas so far; NaN before the first
   * @param moments of the replicas so far, by label
   */
  public record Study(
      String name,
      Stage stage,
      int requested,
      @JsonUnwrapped Progress progress,
      double positiveFraction,
      Map<String, Estimate> moments) {

    Study stopped() {
      return new Study(name, stage, requested, progress.stopped(), positiveFraction, moments);
    }
  }

  /**
   * What went wrong.
   *
   * @param firstFailures no more than {@link #MOST_LISTED}, like the warnings
   */
  public record Troubles(
      long retries,
      long failureCount,
      @JsonProperty("failures") List<Failure> firstFailures,
      List<String> warnings) {
    static final int MOST_LISTED = 100;
  }

  /** How a phase or a stage is spelled in JSON. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public long studiesOver() {
    return studies.stream().filter(study -> study.stage().isOver()).count();
  }

  /** The first worker whose task has reported a step. */
  public Optional<WorkerStatus> reportingWorker() {
    return workers.stream().filter(worker -> !worker.step().isEmpty()).findFirst();
  }

  /** The same counts in another phase, without the rates and workers that held only then. */
  CampaignState stopped(Phase now) {
    return new CampaignState(
        now,
        error,
        "",
        started,
        updated,
        progress.stopped(),
        evolution,
        studies.stream().map(Study::stopped).toList(),
        List.of(),
        troubles);
  }
}
