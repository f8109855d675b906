package org.helifit.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helifit.engine.ProgressEvent.WorkerStatus;

/**
 * Finds out from a campaign's events that it makes no progress. It counts the seconds that it is
 * told of and reads no clock, so the time during which the process was suspended does not count.
 */
final class StallWatch {
  /** So many seconds without progress are a stall. */
  static final int PATIENCE = 30;

  private final boolean waitsForWorkers;
  private Map<String, WorkerStatus> workers = Map.of();
  private long idleSeconds;
  private long nextNews = PATIENCE;
  private boolean stalled;

  /** The argument says whether this process leaves its tasks to remote workers. */
  StallWatch(boolean waitsForWorkers) {
    this.waitsForWorkers = waitsForWorkers;
  }

  /** Workers that come and go, and tasks that fail and are tried again, are no progress. */
  void onEvent(ProgressEvent event) {
    if (event instanceof ProgressEvent.WorkersChanged change) {
      if (change.workers().stream().anyMatch(this::hasAdvanced)) {
        idleSeconds = 0;
      }
      workers = new LinkedHashMap<>();
      change.workers().forEach(worker -> workers.put(worker.name(), worker));
    } else if (event instanceof ProgressEvent.Advanced
        || event instanceof ProgressEvent.StageEntered
        || event instanceof ProgressEvent.Evolving) {
      idleSeconds = 0;
    }
  }

  private boolean hasAdvanced(WorkerStatus now) {
    WorkerStatus before = workers.get(now.name());
    return before != null
        && (now.tasksDone() > before.tasksDone() || !now.step().isEmpty() && !now.equals(before));
  }

  /** Counts one more second, and gives what there is to say after it. */
  Optional<ProgressEvent.Stalled> nextSecond() {
    if (++idleSeconds < PATIENCE) {
      boolean ended = stalled;
      stalled = false;
      nextNews = PATIENCE;
      return ended ? Optional.of(new ProgressEvent.Stalled("", true)) : Optional.empty();
    }
    stalled = true;
    boolean news = idleSeconds == nextNews;
    nextNews *= news ? 2 : 1;
    String time = idleSeconds < 120 ? idleSeconds + " s" : idleSeconds / 60 + " min";
    return Optional.of(new ProgressEvent.Stalled("no progress for " + time + ": " + cause(), news));
  }

  private String cause() {
    List<WorkerStatus> busy =
        workers.values().stream().filter(worker -> !worker.task().isEmpty()).toList();
    if (!busy.isEmpty()) {
      return "%s is still at '%s'%s"
          .formatted(
              busy.get(0).name(),
              busy.get(0).task(),
              busy.size() > 1 ? ", and " + (busy.size() - 1) + " more are busy" : "");
    }
    return waitsForWorkers && workers.values().stream().noneMatch(WorkerStatus::remote)
        ? "no worker is connected, and --workers 0 leaves the work to them"
        : "no task is running; the run is reading or writing its files";
  }
}
