package org.helifit.study;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.helifit.app.Runs;
import org.helifit.numerics.Job;
import org.helifit.store.StoredStudies;
import org.helifit.study.input.StudyInputs;

/** Prepares studies without actors or a run directory. */
public final class Studies {
  private static final Map<String, double[][]> RESULTS = new ConcurrentHashMap<>();

  /** Does all work at once in the calling thread, and each job once for all tests. */
  private static final JobRunner INLINE =
      new JobRunner() {
        @Override
        public CompletableFuture<double[][]> run(Job job) {
          return CompletableFuture.completedFuture(
              RESULTS.computeIfAbsent(job.key(), key -> Runs.cached(job)));
        }

        @Override
        public <R> CompletableFuture<R> local(String description, Supplier<R> work) {
          return CompletableFuture.completedFuture(work.get());
        }
      };

  private Studies() {}

  public static FittedStudy prepared(StudyInputs inputs) {
    return new Preparation(INLINE).of(inputs, new StoredStudies(null, Map.of())).join();
  }
}
