package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.delivery.ProducerController;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * One end of the connection between the coordinator and a worker process. Pekko's reliable delivery
 * carries messages of any size, once and in order. It would retry for ever, so the two ends also
 * exchange heartbeats, and a channel stops when the other end no longer answers.
 */
final class ReliableChannel extends AbstractBehavior<ReliableChannel.Command> {
  /** Not sealed, as {@link Wire.Heartbeat} belongs to it. */
  interface Command {}

  record Send(byte[] message) implements Command {}

  /** Nothing is delivered before this. */
  record DeliverTo(Consumer<byte[]> recipient) implements Command {}

  private record Demanded(ProducerController.RequestNext<byte[]> request) implements Command {}

  private record Delivered(ConsumerController.Delivery<byte[]> delivery) implements Command {}

  private record Beat() implements Command {}

  private static final String INTERVAL = "helifit.cluster.heartbeat";
  private static final String MISSED_BEATS = "helifit.cluster.missed-heartbeats";

  /** A long message is given one more heartbeat to arrive for each so many of its bytes. */
  private static final int BYTES_PER_BEAT = 64 * 1024;

  private final int mostMissedBeats;
  private final ActorRef<ProducerController.Command<byte[]>> producer;
  private final ActorRef<ConsumerController.Command<byte[]>> consumer;
  private final Deque<byte[]> waiting = new ArrayDeque<>();
  private Consumer<byte[]> recipient = message -> {};
  private @Nullable ActorRef<Command> peer;
  private @Nullable ActorRef<byte[]> sendNextTo;
  private boolean connected;
  private long sentBytes;
  private long confirmedBytes;
  private long receivedBytes;
  private int silentBeats;
  private int stalledBeats;

  private ReliableChannel(ActorContext<Command> context, @Nullable ActorRef<Command> peer) {
    super(context);
    this.peer = peer;
    mostMissedBeats = context.getSystem().settings().config().getInt(MISSED_BEATS);
    producer =
        context.spawn(
            ProducerController.create(byte[].class, "tasks", Optional.empty()), "producer");
    consumer = context.spawn(ConsumerController.<byte[]>create(), "consumer");
    context.watch(producer);
    context.watch(consumer);
    producer.tell(
        new ProducerController.Start<>(
            context.messageAdapter(ProducerController.<byte[]>requestNextClass(), Demanded::new)));
    sendHeartbeat();
  }

  /** One end is given the other, which learns of it from its first heartbeat. */
  static Behavior<Command> create(@Nullable ActorRef<Command> peer) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  Duration interval = context.getSystem().settings().config().getDuration(INTERVAL);
                  timers.startTimerWithFixedDelay(new Beat(), interval);
                  return new ReliableChannel(context, peer);
                }));
  }

  /** How long the other end may be silent. */
  static Duration silenceLimit(Config config) {
    return config.getDuration(INTERVAL).multipliedBy(config.getInt(MISSED_BEATS));
  }

  /** Why a channel has stopped by itself. */
  static String noAnswer(Config config) {
    return "no answer for " + silenceLimit(config).toSeconds() + " s";
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Send.class, send -> onSend(send.message()))
        .onMessage(Demanded.class, demand -> onDemanded(demand.request()))
        .onMessage(DeliverTo.class, start -> onDeliverTo(start.recipient()))
        .onMessage(Delivered.class, arrival -> onDelivered(arrival.delivery()))
        .onMessage(Wire.Heartbeat.class, this::onHeartbeat)
        .onMessage(Beat.class, beat -> onBeat())
        .build();
  }

  private Behavior<Command> onSend(byte[] message) {
    waiting.addLast(message);
    sentBytes += message.length;
    return sendNext();
  }

  private Behavior<Command> onDemanded(ProducerController.RequestNext<byte[]> request) {
    sendNextTo = request.sendNextTo();
    return sendNext();
  }

  /** The producer controller takes one message for each of its requests. */
  private Behavior<Command> sendNext() {
    if (sendNextTo != null && !waiting.isEmpty()) {
      sendNextTo.tell(waiting.removeFirst());
      sendNextTo = null;
    }
    return this;
  }

  private Behavior<Command> onDeliverTo(Consumer<byte[]> recipient) {
    this.recipient = recipient;
    consumer.tell(
        new ConsumerController.Start<>(
            getContext()
                .messageAdapter(ConsumerController.<byte[]>deliveryClass(), Delivered::new)));
    return this;
  }

  private Behavior<Command> onDelivered(ConsumerController.Delivery<byte[]> delivery) {
    receivedBytes += delivery.message().length;
    recipient.accept(delivery.message());
    delivery.confirmTo().tell(ConsumerController.confirmed());
    return this;
  }

  private Behavior<Command> onHeartbeat(Wire.Heartbeat heartbeat) {
    silentBeats = 0;
    if (heartbeat.receivedBytes() > confirmedBytes) {
      confirmedBytes = heartbeat.receivedBytes();
      stalledBeats = 0;
    }
    if (!connected) {
      connected = true;
      peer = heartbeat.sender();
      producer.tell(new ProducerController.RegisterConsumer<>(heartbeat.consumer()));
      sendHeartbeat();
    }
    return this;
  }

  /** Counting beats, not seconds, keeps a process that was suspended from blaming the other. */
  private Behavior<Command> onBeat() {
    sendHeartbeat();
    long underway = sentBytes - confirmedBytes;
    boolean stalled =
        underway > 0 && ++stalledBeats > 3L * mostMissedBeats + underway / BYTES_PER_BEAT;
    return ++silentBeats > mostMissedBeats || stalled ? Behaviors.stopped() : this;
  }

  private void sendHeartbeat() {
    if (peer != null) {
      peer.tell(new Wire.Heartbeat(getContext().getSelf(), consumer, receivedBytes));
    }
  }
}
