package org.helifit.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.helifit.numerics.Job;
import org.helifit.numerics.Memory;

/** What a study asks of the engine. */
public interface JobRunner {
  /** Does a job once for all who ask, on any worker, unless the cache has its result. */
  CompletableFuture<double[][]> run(Job job);

  /** Work that needs this process's memory. */
  <R> CompletableFuture<R> local(String description, Supplier<R> work);

  /** The cache, for a result that local work comes by on its way. */
  default Memory memory() {
    return Memory.NONE;
  }

  /** The results in order, once all are there. */
  static <R> CompletableFuture<List<R>> all(List<CompletableFuture<R>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> futures.stream().map(CompletableFuture::join).toList());
  }
}
