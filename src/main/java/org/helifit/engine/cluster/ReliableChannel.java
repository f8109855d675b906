package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * One end of the connection between the coordinator and a worker process. It carries messages of
 * any size, once and in order, and stops when the other end no longer answers.
 *
 * <p>Artery keeps the order of what it delivers, but drops messages when its TCP connection breaks.
 * So each heartbeat says how many chunks went before it, and an end that has fewer asks for the
 * rest. No timer sends a chunk again, and a slow link therefore carries each only once.
 */
final class ReliableChannel extends AbstractBehavior<ReliableChannel.Command> {
  /** Not sealed, as some of {@link Wire} belongs to it. */
  interface Command {}

  /**
   * A message for the other end.
   *
   * @param delayed if the message takes longer than a heartbeat interval, this hears which fraction
   *     has arrived of it and of those ahead of it, and 1 when it is there
   */
  record Send(byte[] message, DoubleConsumer delayed) implements Command {
    Send(byte[] message) {
      this(message, fraction -> {});
    }
  }

  /** Messages that arrive before this one are kept for the recipient. */
  record DeliverTo(Consumer<byte[]> recipient) implements Command {}

  private record Beat() implements Command {}

  private static final String INTERVAL = "helifit.cluster.heartbeat";
  private static final String MISSED_BEATS = "helifit.cluster.missed-heartbeats";

  private final int mostMissedBeats;
  private final Outbox outbox = new Outbox();
  private final List<byte[]> early = new ArrayList<>();
  private Consumer<byte[]> recipient = early::add;
  private ByteArrayOutputStream arriving = new ByteArrayOutputStream();
  private @Nullable ActorRef<Command> peer;

  /** Chunks go out only once the other end has been heard, which shows that it exists. */
  private boolean connected;

  private long received;

  /** How often this end has gone back to send chunks again. */
  private int round;

  private int fruitlessRounds;
  private int silentBeats;

  private ReliableChannel(ActorContext<Command> context, @Nullable ActorRef<Command> peer) {
    super(context);
    this.peer = peer;
    mostMissedBeats = context.getSystem().settings().config().getInt(MISSED_BEATS);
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
        .onMessage(Send.class, this::onSend)
        .onMessage(DeliverTo.class, start -> onDeliverTo(start.recipient()))
        .onMessage(Wire.Chunk.class, this::onChunk)
        .onMessage(Wire.Receipt.class, receipt -> onReceipt(receipt.received()))
        .onMessage(Wire.Heartbeat.class, this::onHeartbeat)
        .onMessage(Wire.Resend.class, this::onResend)
        .onMessage(Beat.class, beat -> onBeat())
        .build();
  }

  private Behavior<Command> onSend(Send send) {
    outbox.add(send);
    return sendChunks();
  }

  private Behavior<Command> sendChunks() {
    if (connected) {
      outbox.release().forEach(this::tellPeer);
    }
    return this;
  }

  private Behavior<Command> onDeliverTo(Consumer<byte[]> recipient) {
    this.recipient = recipient;
    early.forEach(recipient);
    early.clear();
    return this;
  }

  /** A chunk after a gap is dropped. The next heartbeat shows the gap, and both come again. */
  private Behavior<Command> onChunk(Wire.Chunk chunk) {
    silentBeats = 0;
    if (chunk.number() == received) {
      tellPeer(new Wire.Receipt(++received));
      arriving.writeBytes(chunk.bytes());
      if (chunk.last()) {
        byte[] message = arriving.toByteArray();
        arriving = new ByteArrayOutputStream();
        recipient.accept(message);
      }
    }
    return this;
  }

  private Behavior<Command> onReceipt(long chunks) {
    silentBeats = 0;
    if (outbox.confirm(chunks)) {
      fruitlessRounds = 0;
    }
    return sendChunks();
  }

  private Behavior<Command> onHeartbeat(Wire.Heartbeat heartbeat) {
    if (!connected) {
      connected = true;
      peer = heartbeat.sender();
      sendHeartbeat();
    }
    if (heartbeat.sent() > received) {
      tellPeer(new Wire.Resend(heartbeat.round(), received));
    }
    return onReceipt(heartbeat.received());
  }

  /** Several heartbeats may show the same gap; only the first request of a round counts. */
  private Behavior<Command> onResend(Wire.Resend request) {
    if (request.round() == round) {
      round++;
      fruitlessRounds++;
      outbox.rewind();
    }
    return onReceipt(request.received());
  }

  /** Counting beats, not seconds, keeps a process that was suspended from blaming the other. */
  private Behavior<Command> onBeat() {
    sendHeartbeat();
    outbox.beat();
    return ++silentBeats > mostMissedBeats || fruitlessRounds > mostMissedBeats
        ? Behaviors.stopped()
        : this;
  }

  private void sendHeartbeat() {
    tellPeer(new Wire.Heartbeat(getContext().getSelf(), outbox.next(), round, received));
  }

  private void tellPeer(Command message) {
    if (peer != null) {
      peer.tell(message);
    }
  }
}
