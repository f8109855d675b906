package org.helifit.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Brings a run's files to the disk in the background, so that it waits only for the last of them.
 */
final class Syncs {
  /** These threads only wait, and a file system serves syncs that come together in one commit. */
  private static final int THREADS = 8;

  private record Pending(Path path, Future<?> done) {}

  private final Disk disk;
  private final Path root;
  private final List<Pending> pending = new ArrayList<>();
  private final Set<Path> folders = new HashSet<>();
  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "helifit sync");
            thread.setDaemon(true);
            return thread;
          });

  Syncs(Disk disk, Path root) {
    this.disk = disk;
    this.root = root;
    threads.allowCoreThreadTimeOut(true);
  }

  /** Begins to sync a file within the root. Its name lies in its folder, which is synced later. */
  synchronized void add(Path file) {
    start(file);
    Path folder = file;
    do {
      folder = folder.getParent();
    } while (folder != null && folders.add(folder) && folder.startsWith(root));
  }

  private void start(Path path) {
    pending.add(
        new Pending(
            path,
            threads.submit(
                () -> {
                  disk.sync(path);
                  return true;
                })));
  }

  /** Waits until all files that were added are on the disk under their names. */
  synchronized void await() {
    folders.forEach(this::start);
    folders.clear();
    List<Pending> awaited = List.copyOf(pending);
    pending.clear();
    for (Pending sync : awaited) {
      try {
        sync.done().get();
      } catch (ExecutionException e) {
        throw new StoreException(
            sync.path(),
            e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    }
  }
}
