package org.helifit.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.monitor.CampaignState.Findings;
import org.helifit.monitor.CampaignState.Phase;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.monitor.CampaignState.Study;
import org.helifit.monitor.CampaignState.Troubles;
import org.helifit.store.StoredRun;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;

/**
 * A run directory's status, seen from outside and changing nothing. The lock says whether it is
 * running, since a killed process cannot; status.json, or else the stored results, say the rest.
 */
public final class Inspection {
  /** The rates and workers of an older file are not those of now. */
  public static final Duration FRESH = Duration.ofSeconds(15);

  private Inspection() {}

  public static Status of(StoredRun run, Instant now) {
    // The lock first: a run that ends between the two looks has then written its last status.
    boolean active = run.isActive();
    Status found =
        Status.read(run.layout().status())
            .filter(status -> describes(status.state(), run))
            .orElseGet(() -> new Status("", 0, fromResults(run)));
    CampaignState state =
        found
            .state()
            .withStudies(
                found.state().studies().stream().map(study -> withHeadline(study, run)).toList());
    boolean unended = state.phase() == Phase.RUNNING;
    if (active && unended && state.updated().plus(FRESH).isAfter(now)) {
      return new Status(found.host(), found.pid(), state);
    }
    Phase idle = unended ? Phase.INTERRUPTED : state.phase();
    return new Status(found.host(), found.pid(), state.stopped(active ? Phase.RUNNING : idle));
  }

  /** An older status.json has no headline, but a finished study's result has. */
  private static Study withHeadline(Study study, StoredRun run) {
    if (study.stage() != Stage.DONE || !study.findings().headline().isEmpty()) {
      return study;
    }
    return run.study(study.name())
        .lastResult()
        .map(
            result ->
                new Study(
                    study.name(),
                    study.stage(),
                    study.requested(),
                    study.progress(),
                    Findings.of(result)))
        .orElse(study);
  }

  /** False for the file of a smaller campaign that has been extended since. */
  private static boolean describes(CampaignState state, StoredRun run) {
    Map<String, Integer> requested = new LinkedHashMap<>();
    state.studies().forEach(study -> requested.put(study.name(), study.requested()));
    return run.manifest().studies().entrySet().stream()
        .allMatch(
            study -> requested.getOrDefault(study.getKey(), -1) == study.getValue().replicas());
  }

  private static CampaignState fromResults(StoredRun run) {
    CampaignResult result = run.campaign();
    List<Failure> failures =
        result.failures().stream()
            .filter(failure -> !failure.reason().equals(StoredRun.UNFINISHED))
            .toList();
    List<Study> studies = new ArrayList<>();
    run.manifest()
        .studies()
        .forEach(
            (name, planned) ->
                studies.add(study(run.study(name), planned.replicas(), result, failures)));
    boolean over = studies.stream().allMatch(study -> study.stage().isOver());
    return new CampaignState(
        over ? Phase.after(failures.size()) : Phase.INTERRUPTED,
        "",
        "",
        Instant.EPOCH,
        Instant.EPOCH,
        CampaignFold.sum(studies, Double.NaN),
        Progress.of(0, 0),
        studies,
        List.of(),
        new Troubles(
            0, failures.size(), failures.stream().limit(Troubles.MOST_LISTED).toList(), List.of()));
  }

  private static Study study(
      StoredRun run, int requested, CampaignResult campaign, List<Failure> failures) {
    String name = run.study();
    boolean done = campaign.study(name).isPresent();
    Optional<StudyResult> stored = campaign.study(name).or(run::lastResult);
    boolean failed = !done && failures.stream().anyMatch(failure -> failure.study().equals(name));
    if (failed || stored.isEmpty()) {
      Stage stage = failed ? Stage.FAILED : Stage.WAITING;
      return new Study(name, stage, requested, Progress.of(0, requested), Findings.NONE);
    }
    StudyResult result = stored.get();

    return new Study(
        name,
        done ? Stage.DONE : Stage.WAITING,
        requested,
        Progress.of(result.replicas(), done ? result.replicas() : requested),
        Findings.of(result));
  }
}
