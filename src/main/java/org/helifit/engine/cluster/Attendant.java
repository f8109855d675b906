package org.helifit.engine.cluster;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.helifit.engine.Reasons;
import org.jspecify.annotations.Nullable;

/** A worker process's connection to the coordinator, from its greeting until they part. */
final class Attendant extends AbstractBehavior<Attendant.Command> {
  /** Not sealed, as some of {@link Wire} belongs to it. */
  interface Command {}

  enum Signal implements Command {
    GREET,
    BEAT,
    LEAVE
  }

  private record Post(byte[] letter) implements Command {}

  /** What becomes of one attempt to work for the coordinator. */
  record Visit(CompletableFuture<Boolean> welcomed, CompletableFuture<Wire.Farewell> end) {
    Visit() {
      this(new CompletableFuture<>(), new CompletableFuture<>());
    }
  }

  private record Connection(ActorRef<Session.Command> session, Channel channel) {}

  private static final Duration GREETING_INTERVAL = Duration.ofMillis(250);

  private final TimerScheduler<Command> timers;
  private final WorkerProcess.Options options;
  private final Visit visit;
  private final Pulse pulse;
  private final Address coordinator;
  private final Cluster cluster;
  private final ActorRef<Bench.Command> bench;
  private @Nullable Connection connection;

  private Attendant(
      ActorContext<Command> context,
      TimerScheduler<Command> timers,
      WorkerProcess.Options options,
      Visit visit) {
    super(context);
    this.timers = timers;
    this.options = options;
    this.visit = visit;
    pulse = Pulse.of(context.getSystem().settings().config());
    coordinator = Transport.route(context.getSystem(), options.coordinator());
    cluster = Cluster.get(context.getSystem());
    ActorRef<Command> self = context.getSelf();
    bench =
        context.spawn(
            Bench.create(options.threads(), options.hooks(), letter -> self.tell(new Post(letter))),
            "bench",
            Transport.CODEC);
    context.watch(bench);
    timers.startTimerWithFixedDelay(Signal.GREET, Duration.ZERO, GREETING_INTERVAL);
  }

  /**
   * A guardian with the attendant as its child. Only a child's reference is unique, so that what
   * was meant for an earlier process at this address cannot reach it.
   */
  static Behavior<Command> create(WorkerProcess.Options options, Visit visit) {
    Behavior<Command> attendant =
        Behaviors.withTimers(
            timers -> Behaviors.setup(context -> new Attendant(context, timers, options, visit)));
    return Behaviors.setup(
        guardian -> {
          ActorRef<Command> child = guardian.spawn(attendant, "attendant");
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
    return newReceiveBuilder()
        .onMessage(Wire.Frame.class, this::onFrame)
        .onMessage(Post.class, this::onPost)
        .onMessageEquals(Signal.BEAT, this::onBeat)
        .onMessageEquals(Signal.GREET, this::onGreet)
        .onMessage(Wire.Welcome.class, message -> onWelcome(message.session()))
        .onMessage(Wire.Farewell.class, this::onFarewell)
        .onMessageEquals(Signal.LEAVE, () -> depart(Wire.Cause.LEFT, "left the campaign"))
        .onSignal(
            ChildFailed.class, crash -> depart(Wire.Cause.BROKEN, Reasons.of(crash.getCause())))
        .build();
  }

  private Behavior<Command> onGreet() {
    long incarnation = cluster.selfMember().uniqueAddress().longUid();
    Adapter.toClassic(getContext().getSystem())
        .actorSelection(coordinator + Gate.PATH)
        .tell(
            new Wire.Hello(getContext().getSelf(), incarnation, options.build(), options.threads()),
            org.apache.pekko.actor.ActorRef.noSender());
    return this;
  }

  private Behavior<Command> onWelcome(ActorRef<Session.Command> session) {
    if (connection == null) {
      timers.cancel(Signal.GREET);
      timers.startTimerWithFixedDelay(Signal.BEAT, pulse.interval());
      Channel channel =
          new Channel(
              session::tell, letter -> bench.tell(new Bench.Arrived(letter)), pulse.patience());
      connection = new Connection(session, channel);
      cluster.manager().tell(Join.create(coordinator));
      visit.welcomed().complete(true);
    }
    return this;
  }

  private Behavior<Command> onFrame(Wire.Frame frame) {
    if (connection != null) {
      connection.channel().receive(frame);
    }
    return this;
  }

  private Behavior<Command> onPost(Post message) {
    if (connection != null) {
      connection.channel().send(message.letter());
    }
    return this;
  }

  private Behavior<Command> onBeat() {
    return connection == null || connection.channel().beat()
        ? this
        : depart(Wire.Cause.LOST, "lost the coordinator: " + pulse.silence());
  }

  private Behavior<Command> depart(Wire.Cause cause, String text) {
    Wire.Farewell farewell = new Wire.Farewell(cause, text);
    if (connection != null) {
      connection.session().tell(farewell);
    }
    return onFarewell(farewell);
  }

  private Behavior<Command> onFarewell(Wire.Farewell farewell) {
    visit.end().complete(farewell);
    return Behaviors.stopped();
  }
}
