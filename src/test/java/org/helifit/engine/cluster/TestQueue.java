package org.helifit.engine.cluster;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.Task;
import org.helifit.engine.WorkQueue;

/** A real queue, in which each task has a single attempt, and what was reported around it. */
record TestQueue(ActorRef<WorkQueue.Command> actor, List<ProgressEvent> events) {
  /** Only a failing test waits this long. */
  static final Duration PATIENCE = Duration.ofSeconds(120);

  /** Holds every task that it is given until it is opened. */
  record Hold(CountDownLatch entered, CountDownLatch open) implements FaultHooks {
    Hold() {
      this(new CountDownLatch(1), new CountDownLatch(1));
    }

    @Override
    public <R> R compute(Task<R> task) {
      entered.countDown();
      try {
        open.await();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return task.compute();
    }

    void awaitTask() {
      await("a task is held", () -> entered.getCount() == 0);
    }
  }

  static TestQueue in(ActorTestKit kit) {
    List<ProgressEvent> events = new CopyOnWriteArrayList<>();
    return new TestQueue(
        kit.spawn(WorkQueue.create(Duration.ofHours(1), events::add, n -> {})), events);
  }

  <R> CompletableFuture<R> submit(Task<R> task) {
    var result = new CompletableFuture<R>();
    actor.tell(new WorkQueue.Submit<>(task, 0, 1, result));
    return result;
  }

  <R> R run(Task<R> task) {
    return get(submit(task));
  }

  List<String> notices(String part) {
    return events.stream()
        .filter(ProgressEvent.Notice.class::isInstance)
        .map(event -> ((ProgressEvent.Notice) event).text())
        .filter(text -> text.contains(part))
        .toList();
  }

  void awaitNotices(int count, String part) {
    await(count + " notices with '" + part + "'", () -> notices(part).size() >= count);
  }

  static <R> R get(CompletableFuture<R> future) {
    return future.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  static <R> CompletableFuture<R> inBackground(Supplier<R> work) {
    return CompletableFuture.supplyAsync(
        work,
        run -> {
          var thread = new Thread(run);
          thread.setDaemon(true);
          thread.start();
        });
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain for: " + what);
      }
      LockSupport.parkNanos(20_000_000);
    }
  }
}
