package org.helifit.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.helifit.model.Replica;
import org.helifit.store.Batch;
import org.helifit.store.BatchStore;
import org.helifit.study.JobRunner;
import org.helifit.study.ReplicaSource;
import org.jspecify.annotations.Nullable;

/**
 * Gets a batch made and stored: first whole, then each replica that is missing as a task of its
 * own.
 */
record BatchMaker(
    String study, ReplicaSource source, BatchStore store, Tally tally, Services services) {
  /** The replicas that could not be made. It fails only if the disk does. */
  CompletableFuture<List<Batch.Lost>> make(int number, int count) {
    int first = number * store.batchSize();
    String description = store.series().describe(first) + " to " + (first + count) + " of " + study;
    AtomicReference<Tally.@Nullable Step> step = new AtomicReference<>();
    return services
        .submit(
            new Task.Replicas(
                description, source, first, count, batch -> step.set(tally.prepare(batch))),
            0,
            1)
        .exceptionally(failure -> lost(first, count, failure))
        .thenCompose(
            batch ->
                batch.lost().isEmpty()
                    ? write(number, batch, step.get())
                    : repair(description, batch).thenCompose(whole -> write(number, whole, null)));
  }

  private CompletableFuture<List<Batch.Lost>> write(
      int number, Batch batch, Tally.@Nullable Step step) {
    return services.onDisk(
        () -> {
          store.write(number, batch);
          if (step != null) {
            tally.offer(number, step);
          }
          return batch.lost();
        });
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
    return store.series().describe(index) + " of " + study;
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
