package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.engine.Reasons;

/** On the coordinator: one worker process, from its hello until either side ends the session. */
final class WorkerSession extends AbstractBehavior<WorkerSession.Command> {
  /** Not sealed, as some of {@link Wire} belongs to it. */
  interface Command {}

  enum Signal implements Command {
    /** The worker has said hello, for the first time or because it has had no answer. */
    GREETED,
    /** The worker has become a member of the cluster. */
    JOINED,
    /** It has had all the time that joining may take. */
    JOIN_DEADLINE,
    /** The cluster has given it up, as when another process has taken its address. */
    DOWNED
  }

  /** Joining may take this many silence limits, if a predecessor has yet to be removed. */
  private static final int LIMITS_TO_JOIN = 6;

  private final Wire.Hello hello;
  private final RemoteTaskSender.Shared shared;
  private final Config config;
  private final ActorRef<ReliableChannel.Command> channel;
  private boolean joined;

  private WorkerSession(
      ActorContext<Command> context, Wire.Hello hello, RemoteTaskSender.Shared shared) {
    super(context);
    this.hello = hello;
    this.shared = shared;
    config = context.getSystem().settings().config();
    channel = context.spawn(ReliableChannel.create(null), "channel");
    context.watch(channel);
    context.scheduleOnce(
        ReliableChannel.silenceLimit(config).multipliedBy(LIMITS_TO_JOIN),
        context.getSelf(),
        Signal.JOIN_DEADLINE);
  }

  static Behavior<Command> create(Wire.Hello hello, RemoteTaskSender.Shared shared) {
    return Behaviors.setup(context -> new WorkerSession(context, hello, shared));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessageEquals(Signal.GREETED, this::onGreeted)
        .onMessageEquals(Signal.JOINED, this::onJoined)
        .onMessageEquals(
            Signal.JOIN_DEADLINE,
            () -> joined ? this : drop(Wire.Cause.LOST, "it did not get into the cluster"))
        .onMessageEquals(Signal.DOWNED, () -> drop(Wire.Cause.LOST, "it left the cluster"))
        .onMessage(Wire.Farewell.class, this::onFarewell)
        .onSignal(ChildFailed.class, crash -> drop(Wire.Cause.BROKEN, Reasons.of(crash.getCause())))
        .onSignal(
            Terminated.class, silence -> drop(Wire.Cause.LOST, ReliableChannel.noAnswer(config)))
        .build();
  }

  private Behavior<Command> onGreeted() {
    hello.worker().tell(new Wire.Welcome(getContext().getSelf(), channel));
    return this;
  }

  private Behavior<Command> onJoined() {
    if (!joined) {
      joined = true;
      notice(
          "joined with " + hello.threads() + (hello.threads() == 1 ? " thread" : " threads"),
          false);
      Behavior<RemoteTaskSender.Command> sender =
          RemoteTaskSender.create(
              shared, Transport.nameOf(hello.worker()), hello.threads(), channel);
      getContext().watch(getContext().spawn(sender, "sender", Transport.CODEC_THREADS));
    }
    return this;
  }

  private Behavior<Command> onFarewell(Wire.Farewell farewell) {
    boolean orderly = farewell.cause() == Wire.Cause.LEFT;
    notice(orderly ? "left" : "gave up: " + farewell.text(), !orderly);
    return Behaviors.stopped();
  }

  private Behavior<Command> drop(Wire.Cause cause, String reason) {
    notice("was dropped: " + reason, true);
    hello.worker().tell(new Wire.Farewell(cause, "the coordinator dropped this worker: " + reason));
    return Behaviors.stopped();
  }

  private void notice(String text, boolean warning) {
    shared.notice("worker " + Transport.nameOf(hello.worker()) + " " + text, warning);
  }
}
