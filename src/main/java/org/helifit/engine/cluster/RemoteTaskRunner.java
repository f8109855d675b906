package org.helifit.engine.cluster;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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

/** In a worker process: has ordinary workers do the coordinator's tasks, and sends the results. */
final class RemoteTaskRunner extends AbstractBehavior<RemoteTaskRunner.Command> {
  sealed interface Command {}

  private record Arrived(byte[] bytes) implements Command {}

  /** What a worker tells its queue. */
  private record Reported(WorkQueue.Command report) implements Command {}

  private final ActorRef<ReliableChannel.Command> channel;
  private final Map<Long, ReplicaSource> sources = new HashMap<>();
  private final Map<Long, double[][]> tables = new HashMap<>();
  private final Deque<Worker.Assign> waiting = new ArrayDeque<>();
  private final Deque<ActorRef<Worker.Command>> idle = new ArrayDeque<>();
  private final Map<Long, ActorRef<Worker.Command>> busy = new HashMap<>();

  private RemoteTaskRunner(
      ActorContext<Command> context,
      int threads,
      FaultHooks hooks,
      ActorRef<ReliableChannel.Command> channel) {
    super(context);
    this.channel = channel;
    ActorRef<Command> self = context.getSelf();
    channel.tell(new ReliableChannel.DeliverTo(bytes -> self.tell(new Arrived(bytes))));
    ActorRef<WorkQueue.Command> queue =
        context.messageAdapter(WorkQueue.Command.class, Reported::new);
    for (int i = 1; i <= threads; i++) {
      context.spawnAnonymous(Worker.create(queue, "worker " + i, task -> true, hooks));
    }
  }

  static Behavior<Command> create(
      int threads, FaultHooks hooks, ActorRef<ReliableChannel.Command> channel) {
    return Behaviors.setup(context -> new RemoteTaskRunner(context, threads, hooks, channel));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(
            Arrived.class, message -> onArrived(TaskCodec.decode(message.bytes(), tables::get)))
        .onMessage(Reported.class, message -> onReported(message.report()))
        .build();
  }

  private Behavior<Command> onArrived(TaskMessage message) {
    if (message instanceof TaskMessage.Keep keep) {
      sources.put(keep.id(), keep.source());
    } else if (message instanceof TaskMessage.Table table) {
      tables.put(table.id(), table.rows());
    } else if (message instanceof TaskMessage.Forget forget) {
      sources.remove(forget.id());
      tables.remove(forget.id());
    } else if (message instanceof TaskMessage.Replicas order) {
      ReplicaSource source = Objects.requireNonNull(sources.get(order.source()), "unknown source");
      waiting.addLast(
          new Worker.Assign(
              order.ticket(), new Task.Replicas("replicas", source, order.first(), order.count())));
    } else if (message instanceof TaskMessage.Numbers order) {
      waiting.addLast(new Worker.Assign(order.ticket(), new Task.Numbers(order.job())));
    } else if (message instanceof TaskMessage.Cancel cancel) {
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
    } else if (report instanceof WorkQueue.Working working) {
      send(new TaskMessage.Working(working.ticket(), working.step(), working.fraction()));
    } else if (report instanceof WorkQueue.Done done && release(done.ticket())) {
      byte[] result =
          done.result() instanceof Batch batch
              ? batch.encode()
              : NumberRows.encode((double[][]) done.result());
      send(new TaskMessage.Done(done.ticket(), result));
    } else if (report instanceof WorkQueue.Failed failed && release(failed.ticket())) {
      Throwable cause = failed.cause();
      if (cause instanceof Error) {
        // This process is at fault, not the task: leaving hands it back with all its attempts.
        throw new IllegalStateException(Reasons.of(cause), cause);
      }
      send(
          new TaskMessage.Failed(
              failed.ticket(), Reasons.of(cause), cause instanceof InputException));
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

  private void send(TaskMessage message) {
    channel.tell(new ReliableChannel.Send(TaskCodec.encode(message)));
  }
}
