package org.helifit.monitor;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.helifit.engine.Cores;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressObserver;
import org.helifit.error.InputException;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoreException;

/** Writes status.json once a second and at the end. A failed write is left for the next to mend. */
public final class StatusFile implements ProgressObserver {
  private final RunDirectory directory;
  private final CampaignFold fold = new CampaignFold();
  private final CountDownLatch ended = new CountDownLatch(1);

  public StatusFile(RunDirectory directory) {
    this.directory = directory;
  }

  @Override
  public void onEvent(ProgressEvent event) {
    fold.onEvent(event);
    if (event instanceof ProgressEvent.CampaignStarted) {
      // A thread of its own: the file must show life between events, and a slow disk hold up none.
      Cores.daemons("status").newThread(this::keepWriting).start();
    } else if (event instanceof ProgressEvent.CampaignFinished) {
      write();
    }
  }

  private void keepWriting() {
    try {
      do {
        write();
      } while (!ended.await(1, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void write() {
    if (ended.getCount() == 0) {
      return;
    }
    CampaignState state = fold.state();
    if (state.phase() != CampaignState.Phase.RUNNING) {
      ended.countDown();
    }
    byte[] json = (Status.here(state).json() + "\n").getBytes(StandardCharsets.UTF_8);
    try {
      directory.write(directory.layout().status(), out -> out.write(json));
      if (ended.getCount() == 0) {
        directory.syncStatus();
      }
    } catch (StoreException | InputException e) {
      // No result depends on this file. If the disk is full for them too, the engine says so.
      return;
    } catch (IllegalStateException closed) {
      ended.countDown();
    }
  }
}
