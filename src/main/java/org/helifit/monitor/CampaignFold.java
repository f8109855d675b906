package org.helifit.monitor;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.engine.ProgressObserver;
import org.helifit.monitor.CampaignState.Phase;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.monitor.CampaignState.Troubles;
import org.helifit.study.result.Failure;
import org.jspecify.annotations.Nullable;

/** Folds the events of a campaign into its state, in bounded memory. Thread-safe. */
public final class CampaignFold implements ProgressObserver {
  private final LongSupplier nanoseconds;
  private final long origin;
  private final Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private final Map<String, StudyFold> studies = new LinkedHashMap<>();
  private final Pace pace = new Pace();
  private final List<Failure> failures = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<ProgressEvent.WorkerStatus> workers = List.of();
  private Progress evolution = Progress.of(0, 0);
  private long computed;
  private long retries;
  private long failureCount;
  private String error = "";
  private String stall = "";
  private @Nullable CampaignState last;

  public CampaignFold() {
    this(System::nanoTime);
  }

  CampaignFold(LongSupplier nanoseconds) {
    this.nanoseconds = nanoseconds;
    origin = nanoseconds.getAsLong();
  }

  @Override
  public synchronized void onEvent(ProgressEvent event) {
    if (event instanceof ProgressEvent.CampaignStarted start) {
      start.studies().forEach(plan -> studies.put(plan.study(), new StudyFold(plan)));
    } else if (event instanceof ProgressEvent.Evolving evolving) {
      evolution = Progress.of(evolving.solved(), evolving.tasks());
    } else if (event instanceof ProgressEvent.WorkersChanged change) {
      workers = change.workers();
    } else if (event instanceof ProgressEvent.Stalled stalled) {
      stall = stalled.text();
    } else if (event instanceof ProgressEvent.Retrying) {
      retries++;
    } else if (event instanceof ProgressEvent.Failed failed) {
      failureCount++;
      list(failures, failed.failure());
    } else if (event instanceof ProgressEvent.Notice notice && notice.warning()) {
      list(warnings, notice.text());
    } else if (event instanceof ProgressEvent.CampaignFinished end) {
      error = end.error();
      failureCount = error.isEmpty() ? end.failures() : failureCount;
      last = state().stopped(error.isEmpty() ? Phase.after(failureCount) : Phase.INTERRUPTED);
    } else {
      onStudyEvent(event, seconds());
    }
  }

  private void onStudyEvent(ProgressEvent event, double time) {
    if (event instanceof ProgressEvent.StageEntered entered) {
      study(entered.study()).enter(entered.stage(), time);
      pace.record(time, computed);
    } else if (event instanceof ProgressEvent.Advanced advanced) {
      computed += study(advanced.study()).advance(advanced, time);
      pace.record(time, computed);
    } else if (event instanceof ProgressEvent.Analysed analysed) {
      study(analysed.study()).analysed(analysed.finding(), time);
    }
  }

  private static <T> void list(List<T> listed, T further) {
    if (listed.size() < Troubles.MOST_LISTED) {
      listed.add(further);
    }
  }

  private StudyFold study(String name) {
    return Objects.requireNonNull(studies.get(name), name);
  }

  private double seconds() {
    return (nanoseconds.getAsLong() - origin) / 1e9;
  }

  /** Ends a campaign that has not ended by itself. */
  public synchronized void interrupt() {
    if (last == null) {
      last = state().stopped(Phase.INTERRUPTED);
    }
  }

  public synchronized CampaignState.Study state(String study) {
    return study(study).state(seconds());
  }

  public synchronized CampaignState state() {
    if (last != null) {
      return last;
    }
    double time = seconds();
    List<CampaignState.Study> states =
        studies.values().stream().map(study -> study.state(time)).toList();
    return new CampaignState(
        Phase.RUNNING,
        error,
        stall,
        started,
        started.plusMillis((long) (1000 * time)),
        sum(states, pace.rate(time)),
        evolution,
        states,
        workers,
        new Troubles(retries, failureCount, List.copyOf(failures), List.copyOf(warnings)));
  }

  /** What a failed study has left undone will not be done, and so is no part of the total. */
  static Progress sum(List<CampaignState.Study> studies, double rate) {
    long done = 0;
    long restored = 0;
    long total = 0;
    for (CampaignState.Study study : studies) {
      Progress part = study.progress();
      done += part.done();
      restored += part.restored();
      total += study.stage() == Stage.FAILED ? part.done() : part.total();
    }
    return new Progress(done, restored, total, rate);
  }

  /** In the order of the studies. A study's entry is the same object until it has news. */
  synchronized List<Convergence> convergence() {
    return studies.values().stream().map(StudyFold::convergence).toList();
  }
}
