package org.helifit.engine;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.helifit.numerics.Job;
import org.helifit.numerics.Memory;
import org.helifit.store.Cache;
import org.helifit.store.NumberRows;
import org.helifit.study.JobRunner;
import org.helifit.study.SharedResults;

/** Hands out each job once for all studies, unless the cache has its result. Thread-safe. */
final class Jobs implements JobRunner {
  private final Services services;
  private final Cache cache;
  private final SharedResults<double[][]> results = new SharedResults<>();
  private final AtomicBoolean pruned = new AtomicBoolean();
  private int asked;
  private int done;

  Jobs(Services services, Cache cache) {
    this.services = services;
    this.cache = cache;
  }

  @Override
  public CompletableFuture<double[][]> run(Job job) {
    String key = job.key();
    return results.get(key, () -> start(job, key).whenComplete((rows, failure) -> count(0, 1)));
  }

  @Override
  public <R> CompletableFuture<R> local(String description, Supplier<R> work) {
    return services.local(description, work);
  }

  @Override
  public Memory memory() {
    return (key, work) ->
        read(key)
            .orElseGet(
                () -> {
                  double[][] rows = work.get();
                  services.disk().execute(() -> remember(key, rows));
                  return rows;
                });
  }

  private Optional<double[][]> read(String key) {
    return cache.read(key).map(NumberRows::decode);
  }

  private CompletableFuture<double[][]> start(Job job, String key) {
    count(1, 0);
    return services
        .onDisk(() -> read(key))
        .thenCompose(
            found ->
                found.map(CompletableFuture::completedFuture).orElseGet(() -> compute(job, key)));
  }

  /** Nobody waits for the cache, and what follows the job stays off the queue's thread. */
  private CompletableFuture<double[][]> compute(Job job, String key) {
    CompletableFuture<double[][]> rows = services.submit(new Task.Numbers(job));
    rows.thenAcceptAsync(found -> remember(key, found), services.disk());
    return rows.thenApplyAsync(Function.identity(), services.disk());
  }

  /** A cache that fails costs only time. */
  private void remember(String key, double[][] rows) {
    try {
      if (!pruned.getAndSet(true)) {
        cache.prune();
      }
      cache.write(key, NumberRows.encode(rows));
    } catch (IOException e) {
      String remedy =
          " cannot be written, so later runs evolve again; set HELIFIT_CACHE to a folder, or to none";
      services.publish(new ProgressEvent.Notice("the cache " + cache.folder() + remedy, false));
    }
  }

  private synchronized void count(int started, int ended) {
    asked += started;
    done += ended;
    services.publish(new ProgressEvent.Evolving(done, asked));
  }
}
