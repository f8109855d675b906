package org.helifit.engine.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.Task;
import org.helifit.engine.WorkQueue;
import org.helifit.engine.Worker;
import org.helifit.error.InputException;
import org.helifit.store.Batch;
import org.helifit.store.NumberRows;
import org.helifit.study.FittedReplicas;

/**
 * On the coordinator: sends the tasks of one worker process, and hands its results to the queue.
 * Messages arrive in order, so this side knows and decides which replica sources that process
 * holds.
 */
final class RemoteTaskSender extends AbstractBehavior<RemoteTaskSender.Command> {
  sealed interface Command {}

  /** What the queue told a proxy. */
  record Forward(Worker.Command order) implements Command {}

  private record Arrived(byte[] bytes) implements Command {}

  /** What the senders of one campaign have in common. */
  record Shared(
      ActorRef<WorkQueue.Command> queue,
      Consumer<ProgressEvent> progress,
      SerializedSources sources) {
    void notice(String text, boolean warning) {
      progress.accept(new ProgressEvent.Notice(text, warning));
    }
  }

  private final Shared shared;
  private final String name;
  private final ActorRef<ReliableChannel.Command> channel;
  private final HeldSources held;
  private final Map<Long, Function<byte[], Object>> decoders = new HashMap<>();

  private RemoteTaskSender(
      ActorContext<Command> context,
      Shared shared,
      String name,
      int threads,
      ActorRef<ReliableChannel.Command> channel) {
    super(context);
    this.shared = shared;
    this.name = name;
    this.channel = channel;
    ActorRef<Command> self = context.getSelf();
    channel.tell(new ReliableChannel.DeliverTo(bytes -> self.tell(new Arrived(bytes))));
    held =
        new HeldSources(
            context.getSystem().settings().config().getBytes("helifit.cluster.source-cache"));
    for (int i = 1; i <= threads; i++) {
      spawnProxy(i, Task::isPortable);
    }
    // A second batch waits at each thread, so that it has work while its result is on the way.
    for (int i = 1; i <= threads; i++) {
      spawnProxy(i, RemoteTaskSender::isBrief);
    }
  }

  static Behavior<Command> create(
      Shared shared, String name, int threads, ActorRef<ReliableChannel.Command> channel) {
    return Behaviors.setup(
        context -> new RemoteTaskSender(context, shared, name, threads, channel));
  }

  /** A proxy stands for a remote thread at the queue, which takes its task back when it stops. */
  private void spawnProxy(int thread, Predicate<Task<?>> accepts) {
    ActorRef<Command> self = getContext().getSelf();
    Behavior<Worker.Command> proxy =
        Behaviors.receiveMessage(
            order -> {
              self.tell(new Forward(order));
              return Behaviors.same();
            });
    shared
        .queue()
        .tell(
            new WorkQueue.Join(
                getContext().spawnAnonymous(proxy), name + " thread " + thread, accepts, true));
  }

  /** Only these take so little time that the network's latency counts. */
  private static boolean isBrief(Task<?> task) {
    return task instanceof Task.Replicas replicas && replicas.source() instanceof FittedReplicas;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Forward.class, message -> onForward(message.order()))
        .onMessage(Arrived.class, message -> onArrived(TaskCodec.decode(message.bytes())))
        .onSignal(PostStop.class, signal -> onStop())
        .build();
  }

  private Behavior<Command> onForward(Worker.Command order) {
    if (order instanceof Worker.Assign assign) {
      long ticket = assign.ticket();
      channel.tell(
          new ReliableChannel.Send(
              TaskCodec.encode(messageFor(ticket, assign.task())),
              fraction -> shared.queue().tell(new WorkQueue.Delivering(ticket, fraction))));
    } else if (order instanceof Worker.Abandon abandon) {
      decoders.remove(abandon.ticket());
      send(new TaskMessage.Cancel(abandon.ticket()));
    }
    return this;
  }

  private TaskMessage messageFor(long ticket, Task<?> task) {
    if (task instanceof Task.Replicas replicas) {
      SerializedSources.Entry source = shared.sources().of(replicas.source());
      held.toHold(source).forEach(bytes -> channel.tell(new ReliableChannel.Send(bytes)));
      decoders.put(ticket, Batch::decode);
      return new TaskMessage.Replicas(ticket, source.id(), replicas.first(), replicas.count());
    }
    decoders.put(ticket, NumberRows::decode);
    return new TaskMessage.Numbers(ticket, ((Task.Numbers) task).job());
  }

  private Behavior<Command> onArrived(TaskMessage message) {
    if (message instanceof TaskMessage.Done done) {
      Function<byte[], Object> decoder = decoders.remove(done.ticket());
      if (decoder != null) {
        shared.queue().tell(new WorkQueue.Done(done.ticket(), decoder.apply(done.result())));
      }
    } else if (message instanceof TaskMessage.Working working) {
      shared
          .queue()
          .tell(new WorkQueue.Working(working.ticket(), working.step(), working.fraction()));
    } else if (message instanceof TaskMessage.Failed failed) {
      decoders.remove(failed.ticket());
      RuntimeException cause =
          failed.inputFault()
              ? new InputException(failed.reason())
              : new IllegalStateException(failed.reason());
      shared.queue().tell(new WorkQueue.Failed(failed.ticket(), cause));
    }
    return this;
  }

  private Behavior<Command> onStop() {
    if (!decoders.isEmpty()) {
      shared.notice(
          "unfinished tasks of worker " + name + " go to others: " + decoders.size(), false);
    }
    return this;
  }

  private void send(TaskMessage message) {
    channel.tell(new ReliableChannel.Send(TaskCodec.encode(message)));
  }
}
