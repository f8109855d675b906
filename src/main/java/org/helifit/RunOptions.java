package org.helifit;

import java.nio.file.Path;
import java.util.List;
import org.helifit.app.CampaignRun;
import org.helifit.engine.Cores;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressObserver;
import org.helifit.engine.RemoteWorkers;
import org.helifit.store.Cache;
import org.helifit.store.Disk;

/** How a campaign is run. Immutable. No result depends on these options. */
public final class RunOptions {
  private final int workers;
  private final boolean overwrite;
  private final Progress.Observer observer;

  private RunOptions(int workers, boolean overwrite, Progress.Observer observer) {
    this.workers = workers;
    this.overwrite = overwrite;
    this.observer = observer;
  }

  /** All cores that the process may use, resuming what the directory holds, with no observer. */
  public static RunOptions defaults() {
    return new RunOptions(Cores.available(), false, progress -> {});
  }

  /** With this many numerical threads, at least one. */
  public RunOptions withWorkers(int count) {
    return new RunOptions(count, overwrite, observer);
  }

  /** Whether to start afresh, after removing what helifit wrote in the directory. */
  public RunOptions withOverwrite(boolean afresh) {
    return new RunOptions(workers, afresh, observer);
  }

  /** With this observer in place of the present one. */
  public RunOptions withObserver(Progress.Observer other) {
    return new RunOptions(workers, overwrite, other);
  }

  CampaignRun in(Path directory) {
    ProgressObserver adapter =
        event -> {
          if (event instanceof ProgressEvent.Advanced advanced) {
            observer.onProgress(new Progress(advanced));
          }
        };
    Engine.Options engine =
        new Engine.Options(workers, Cache.ofUser(), RemoteWorkers.NONE, FaultHooks.NONE);
    return new CampaignRun(directory, overwrite, engine, List.of(adapter), Disk.REAL);
  }
}
