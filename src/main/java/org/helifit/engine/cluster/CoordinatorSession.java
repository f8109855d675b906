package org.helifit.engine.cluster;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.helifit.engine.Engine;
import org.helifit.engine.Reasons;
import org.helifit.store.Build;
import org.jspecify.annotations.Nullable;

/** In a worker process: says hello to the coordinator, and works for it until either side ends. */
final class CoordinatorSession extends AbstractBehavior<CoordinatorSession.Command> {
  /** Not sealed, as some of {@link Wire} belongs to it. */
  interface Command {}

  enum Signal implements Command {
    SAY_HELLO,
    LEAVE
  }

  /** Whether the coordinator has answered, and why the session has ended. */
  record Outcome(CompletableFuture<Boolean> welcomed, CompletableFuture<Wire.Farewell> end) {
    Outcome() {
      this(new CompletableFuture<>(), new CompletableFuture<>());
    }
  }

  private static final Duration HELLO_INTERVAL = Duration.ofMillis(250);

  private final WorkerProcess.Options options;
  private final Outcome outcome;
  private final Address coordinator;
  private final Cluster cluster;
  private @Nullable ActorRef<WorkerSession.Command> peer;

  private CoordinatorSession(
      ActorContext<Command> context, WorkerProcess.Options options, Outcome outcome) {
    super(context);
    this.options = options;
    this.outcome = outcome;
    coordinator =
        new Address(
            "pekko",
            Engine.SYSTEM,
            CoordinatorResolver.CANONICAL_HOST,
            options.coordinator().port());
    cluster = Cluster.get(context.getSystem());
    context.getSelf().tell(Signal.SAY_HELLO);
  }

  /**
   * A guardian with the session as its child. Only a child's reference is unique, so that what was
   * meant for an earlier process at this address cannot reach it.
   */
  static Behavior<Command> create(WorkerProcess.Options options, Outcome outcome) {
    Behavior<Command> session =
        Behaviors.setup(context -> new CoordinatorSession(context, options, outcome));
    return Behaviors.setup(
        guardian -> {
          Adapter.actorOf(
              guardian, CoordinatorResolver.props(options.coordinator().address()), "resolver");
          ActorRef<Command> child = guardian.spawn(session, "session");
          guardian.watch(child);
          return Behaviors.receiveMessage(
              message -> {
                child.tell(message);
                return Behaviors.same();
              });
        });
  }

  @Override
  public Receive<Command> createReceive() {
    String silence = ReliableChannel.noAnswer(getContext().getSystem().settings().config());
    return newReceiveBuilder()
        .onMessageEquals(Signal.SAY_HELLO, this::onSayHello)
        .onMessage(Wire.Welcome.class, this::onWelcome)
        .onMessage(Wire.Farewell.class, this::onFarewell)
        .onMessageEquals(Signal.LEAVE, () -> leave(Wire.Cause.LEFT, "left the campaign"))
        .onSignal(
            ChildFailed.class, crash -> leave(Wire.Cause.BROKEN, Reasons.of(crash.getCause())))
        .onSignal(
            Terminated.class, channel -> leave(Wire.Cause.LOST, "lost the coordinator: " + silence))
        .build();
  }

  private Behavior<Command> onSayHello() {
    if (peer == null) {
      long incarnation = cluster.selfMember().uniqueAddress().longUid();
      Adapter.toClassic(getContext().getSystem())
          .actorSelection(coordinator + WorkerRegistry.PATH)
          .tell(
              new Wire.Hello(
                  getContext().getSelf(),
                  incarnation,
                  Build.CURRENT,
                  options.code(),
                  options.threads()),
              org.apache.pekko.actor.ActorRef.noSender());
      getContext().scheduleOnce(HELLO_INTERVAL, getContext().getSelf(), Signal.SAY_HELLO);
    }
    return this;
  }

  private Behavior<Command> onWelcome(Wire.Welcome welcome) {
    if (peer == null) {
      peer = welcome.session();
      ActorRef<ReliableChannel.Command> channel =
          getContext().spawn(ReliableChannel.create(welcome.channel()), "channel");
      Behavior<RemoteTaskRunner.Command> runner =
          RemoteTaskRunner.create(options.threads(), options.hooks(), channel);
      getContext().watch(channel);
      getContext().watch(getContext().spawn(runner, "runner", Transport.CODEC_THREADS));
      cluster.manager().tell(Join.create(coordinator));
      outcome.welcomed().complete(true);
    }
    return this;
  }

  private Behavior<Command> leave(Wire.Cause cause, String text) {
    Wire.Farewell farewell = new Wire.Farewell(cause, text);
    if (peer != null) {
      peer.tell(farewell);
    }
    return onFarewell(farewell);
  }

  private Behavior<Command> onFarewell(Wire.Farewell farewell) {
    outcome.end().complete(farewell);
    return Behaviors.stopped();
  }
}
