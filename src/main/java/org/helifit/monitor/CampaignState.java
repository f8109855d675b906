package org.helifit.monitor;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.engine.ProgressEvent.WorkerStatus;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.LeadingMoments;
import org.helifit.statistics.Moments;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;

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
   */
  public record Study(
      String name,
      Stage stage,
      int requested,
      @JsonUnwrapped Progress progress,
      @JsonUnwrapped Findings findings) {

    Study stopped() {
      return new Study(name, stage, requested, progress.stopped(), findings);
    }
  }

  /**
   * What a study's replicas give so far.
   *
   * @param positiveFraction NaN before the first replica
   * @param moments the truncated moments, by label
   * @param momentRange the two ends in x of those; empty while unknown
   * @param headline the moments that the study's results lead with
   */
  @JsonSerialize // Without an annotation PlainRecords would write it, and that cannot unwrap.
  public record Findings(
      double positiveFraction,
      Map<String, Estimate> moments,
      List<Double> momentRange,
      List<LeadingMoments.Moment> headline) {
    static final Findings NONE = new Findings(Double.NaN, Map.of(), List.of(), List.of());

    static Findings of(double positiveFraction, Moments moments, LeadingMoments leading) {
      double[] x = moments.x();
      return new Findings(
          positiveFraction, moments.totals(), List.of(x[x.length - 1], x[0]), leading.moments());
    }

    static Findings of(StudyResult result) {
      return of(
          result.positiveFraction(),
          result.get(Analyses.MOMENTS),
          LeadingMoments.of(result.leading(), result.setup().analysis(), result::headline));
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

  CampaignState withStudies(List<Study> others) {
    return new CampaignState(
        phase, error, stall, started, updated, progress, evolution, others, workers, troubles);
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
