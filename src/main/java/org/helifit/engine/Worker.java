package org.helifit.engine;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.numerics.Activity;

/**
 * An optimizer: it pulls batches of replicas, and any other task, one at a time. It computes on a
 * thread of its own, which it can leave behind when a task hangs.
 */
public final class Worker extends AbstractBehavior<Worker.Command> {
  /** What the queue tells a worker. */
  public sealed interface Command {}

  /** To be answered with {@link WorkQueue.Done} or {@link WorkQueue.Failed}. */
  public record Assign(long ticket, Task<?> task) implements Command {}

  /**
   * The task is overdue, or was taken back. The queue expects no answer, and may assign the next
   * task.
   */
  public record Abandon(long ticket) implements Command {}

  private final ActorRef<WorkQueue.Command> queue;
  private final String name;
  private final FaultHooks hooks;
  private ExecutorService thread;

  private Worker(
      ActorContext<Command> context,
      ActorRef<WorkQueue.Command> queue,
      String name,
      FaultHooks hooks) {
    super(context);
    this.queue = queue;
    this.name = name;
    this.hooks = hooks;
    thread = Executors.newSingleThreadExecutor(Cores.daemons(name));
  }

  public static Behavior<Command> create(
      ActorRef<WorkQueue.Command> queue,
      String name,
      Predicate<Task<?>> accepts,
      FaultHooks hooks) {
    return Behaviors.setup(
        context -> {
          queue.tell(new WorkQueue.Join(context.getSelf(), name, accepts, false));
          return new Worker(context, queue, name, hooks);
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Assign.class, this::onAssign)
        .onMessage(Abandon.class, message -> onAbandon())
        .onSignal(PostStop.class, signal -> onStop())
        .build();
  }

  private Behavior<Command> onAssign(Assign message) {
    thread.execute(
        () -> {
          try {
            queue.tell(new WorkQueue.Done(message.ticket(), compute(message)));
          } catch (RuntimeException | Error e) {
            queue.tell(new WorkQueue.Failed(message.ticket(), e));
          }
        });
    return this;
  }

  /** Passes on what the task reports, once a second. Most tasks end before the first time. */
  private Object compute(Assign message) {
    Throttle reports = Throttle.delayed(Duration.ofSeconds(1));
    return Activity.watch(
        (step, fraction) -> {
          if (reports.due()) {
            queue.tell(new WorkQueue.Working(message.ticket(), step, fraction));
          }
        },
        () -> hooks.compute(message.task()));
  }

  private Behavior<Command> onAbandon() {
    thread.shutdownNow();
    thread = Executors.newSingleThreadExecutor(Cores.daemons(name));
    return this;
  }

  private Behavior<Command> onStop() {
    thread.shutdownNow();
    return this;
  }
}
