package org.helifit.engine.cluster;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.Reasons;
import org.helifit.engine.Task;
import org.helifit.engine.WorkQueue;
import org.helifit.engine.Worker;
import org.helifit.error.InputException;
import org.helifit.store.Batch;
import org.helifit.store.NumberRows;
import org.helifit.study.ReplicaSource;

/** In a worker process: reads the coordinator's letters, and has ordinary workers do the tasks. */
final class Bench extends AbstractBehavior<Bench.Command> {
  sealed interface Command {}

  record Arrived(byte[] letter) implements Command {}

  /** What a worker tells its queue. */
  private record Reported(WorkQueue.Command report) implements Command {}

  private final Consumer<byte[]> post;
  private final Map<Long, ReplicaSource> sources = new HashMap<>();
  private final Deque<Worker.Assign> waiting = new ArrayDeque<>();
  private final Deque<ActorRef<Worker.Command>> idle = new ArrayDeque<>();
  private final Map<Long, ActorRef<Worker.Command>> busy = new HashMap<>();

  private Bench(
      ActorContext<Command> context, int threads, FaultHooks hooks, Consumer<byte[]> post) {
    super(context);
    this.post = post;
    ActorRef<WorkQueue.Command> queue =
        context.messageAdapter(WorkQueue.Command.class, Reported::new);
    for (int i = 1; i <= threads; i++) {
      context.spawnAnonymous(Worker.create(queue, "worker " + i, task -> true, hooks));
    }
  }

  static Behavior<Command> create(int threads, FaultHooks hooks, Consumer<byte[]> post) {
    return Behaviors.setup(context -> new Bench(context, threads, hooks, post));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Arrived.class, message -> onArrived(Codec.decode(message.letter())))
        .onMessage(Reported.class, message -> onReported(message.report()))
        .build();
  }

  private Behavior<Command> onArrived(Letter letter) {
    if (letter instanceof Letter.Keep keep) {
      sources.put(keep.id(), keep.source());
    } else if (letter instanceof Letter.Forget forget) {
      sources.remove(forget.id());
    } else if (letter instanceof Letter.Replicas order) {
      ReplicaSource source = Objects.requireNonNull(sources.get(order.source()), "unknown source");
      waiting.addLast(
          new Worker.Assign(
              order.ticket(), new Task.Replicas("replicas", source, order.first(), order.count())));
    } else if (letter instanceof Letter.Numbers order) {
      waiting.addLast(new Worker.Assign(order.ticket(), new Task.Numbers(order.job())));
    } else if (letter instanceof Letter.Cancel cancel) {
      cancel(cancel.ticket());
    }
    dispatch();
    return this;
  }

  private void cancel(long ticket) {
    waiting.removeIf(task -> task.ticket() == ticket);
    ActorRef<Worker.Command> worker = busy.remove(ticket);
    if (worker != null) {
      worker.tell(new Worker.Abandon(ticket));
      idle.addLast(worker);
    }
  }

  private Behavior<Command> onReported(WorkQueue.Command report) {
    if (report instanceof WorkQueue.Join join) {
      idle.addLast(join.worker());
      dispatch();
    } else if (report instanceof WorkQueue.Done done && release(done.ticket())) {
      byte[] result =
          done.result() instanceof Batch batch
              ? batch.encode()
              : NumberRows.encode((double[][]) done.result());
      post.accept(Codec.encode(new Letter.Done(done.ticket(), result)));
    } else if (report instanceof WorkQueue.Failed failed && release(failed.ticket())) {
      Throwable cause = failed.cause();
      if (cause instanceof Error) {
        // This process is at fault, not the task: leaving hands it back with all its attempts.
        throw new IllegalStateException(Reasons.of(cause), cause);
      }
      post.accept(
          Codec.encode(
              new Letter.Failed(
                  failed.ticket(), Reasons.of(cause), cause instanceof InputException)));
    }
    return this;
  }

  /** Gives the ticket's worker its next task. False if the ticket was cancelled. */
  private boolean release(long ticket) {
    ActorRef<Worker.Command> worker = busy.remove(ticket);
    if (worker != null) {
      idle.addLast(worker);
      dispatch();
    }
    return worker != null;
  }

  private void dispatch() {
    while (!waiting.isEmpty() && !idle.isEmpty()) {
      Worker.Assign task = waiting.removeFirst();
      ActorRef<Worker.Command> worker = idle.removeFirst();
      busy.put(task.ticket(), worker);
      worker.tell(task);
    }
  }
}
