package org.helifit.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.helifit.model.Replica;
import org.helifit.store.Batch;
import org.helifit.study.JobRunner;
import org.helifit.study.ReplicaSource;
import org.helifit.study.Series;

/** Gets a batch made: first whole, then each replica that is missing as a task of its own. */
record BatchMaker(String study, Series series, ReplicaSource source, Services services) {

  /** Never fails: what cannot be made is noted in the batch. */
  CompletableFuture<Batch> make(int first, int count) {
    String description = series.describe(first) + " to " + (first + count) + " of " + study;
    return services
        .submit(new Task.Replicas(description, source, first, count), 0, 1)
        .exceptionally(failure -> lost(first, count, failure))
        .thenCompose(
            batch ->
                batch.lost().isEmpty()
                    ? CompletableFuture.completedFuture(batch)
                    : repair(description, batch));
  }

  private CompletableFuture<Batch> repair(String description, Batch batch) {
    Batch.Lost example = batch.lost().get(0);
    String what =
        batch.lost().size() == 1
            ? describe(example.index())
            : batch.lost().size() + " of " + description;
    services.publish(new ProgressEvent.Retrying(what, example.reason()));
    return JobRunner.all(batch.lost().stream().map(lost -> alone(lost.index())).toList())
        .thenApply(
            singles -> {
              List<Replica> replicas = new ArrayList<>(batch.replicas());
              singles.forEach(single -> replicas.addAll(single.replicas()));
              replicas.sort(Comparator.comparingInt(Replica::index));
              return new Batch(
                  replicas, singles.stream().flatMap(single -> single.lost().stream()).toList());
            });
  }

  private CompletableFuture<Batch> alone(int index) {
    return services
        .submit(new Task.Replicas(describe(index), source, index, 1), 1, services.attempts())
        .exceptionally(failure -> lost(index, 1, failure));
  }

  private String describe(int index) {
    return series.describe(index) + " of " + study;
  }

  private static Batch lost(int first, int count, Throwable failure) {
    String reason = Reasons.of(failure);
    return new Batch(
        List.of(),
        IntStream.range(first, first + count)
            .mapToObj(index -> new Batch.Lost(index, reason))
            .toList());
  }
}
