package org.helifit.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.jspecify.annotations.Nullable;

/**
 * The actors that serve all studies, as calls that answer with futures.
 *
 * @param attempts how often a task is tried
 * @param workers how many there are at present
 */
record Services(
    ActorRef<WorkQueue.Command> queue,
    ActorRef<StoreWriter.Command> store,
    ActorRef<ProgressHub.Command> hub,
    int attempts,
    IntSupplier workers,
    FaultHooks hooks) {

  static final Props NUMERICS = DispatcherSelector.fromConfig("helifit.numerics");
  static final Props BLOCKING = DispatcherSelector.fromConfig("helifit.blocking");

  <R> CompletableFuture<R> submit(Task<R> task) {
    return submit(task, 0, attempts);
  }

  <R> CompletableFuture<R> submit(Task<R> task, int failures, int mostAttempts) {
    CompletableFuture<R> result = new CompletableFuture<>();
    queue.tell(new WorkQueue.Submit<>(task, failures, mostAttempts, result));
    return result;
  }

  <R> CompletableFuture<R> local(String description, Supplier<R> work) {
    return submit(new Task.Local<>(description, work));
  }

  CompletableFuture<Boolean> write(Runnable action) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    store.tell(new StoreWriter.Write(action, done));
    return done;
  }

  <R> CompletableFuture<R> writing(Supplier<R> action) {
    CompletableFuture<R> result = new CompletableFuture<>();
    return write(() -> result.complete(action.get())).thenCompose(done -> result);
  }

  void publish(ProgressEvent event) {
    hub.tell(new ProgressHub.Publish(event));
  }

  /** Passes a failure on, in the form that {@code exceptionally} takes. */
  static @Nullable Void fail(CompletableFuture<?> future, Throwable failure) {
    future.completeExceptionally(failure);
    return null;
  }
}
