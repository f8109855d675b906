package org.helifit.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;

/**
 * The actors that serve all studies, as calls that answer with futures.
 *
 * @param disk the threads that write, so that a slow disk holds up no others
 * @param attempts how often a task is tried
 * @param workers how many there are at present
 */
record Services(
    ActorRef<WorkQueue.Command> queue,
    Executor disk,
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

  <R> CompletableFuture<R> onDisk(Supplier<R> action) {
    return CompletableFuture.supplyAsync(action, disk);
  }

  CompletableFuture<Void> write(Runnable action) {
    return CompletableFuture.runAsync(action, disk);
  }

  void publish(ProgressEvent event) {
    hub.tell(new ProgressHub.Publish(event));
  }
}
