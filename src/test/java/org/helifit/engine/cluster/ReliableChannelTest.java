package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.helifit.engine.ActorConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class ReliableChannelTest {
  private static final int CHUNK = 64 * 1024;
  private static final int WINDOW = 32;
  private static final int[] SIZES = {0, 1, 300, CHUNK - 1, CHUNK, CHUNK + 1, 41 * CHUNK};
  private static final ActorTestKit PATIENT = kit("heartbeat = 20ms, missed-heartbeats = 10000");
  private static final ActorTestKit IMPATIENT = kit("heartbeat = 10ms, missed-heartbeats = 3");

  /** With the delivery settings of a cluster, but quicker to send again. */
  private static ActorTestKit kit(String heartbeats) {
    var delivery =
        ConfigFactory.parseResources(Transport.class, "cluster.conf")
            .withOnlyPath("pekko.reliable-delivery");
    var quick =
        ConfigFactory.parseString(
            """
        helifit.cluster { %s }
        pekko.reliable-delivery {
          producer-controller.durable-queue.resend-first-interval = 20ms
          consumer-controller { resend-interval-min = 20ms, resend-interval-max = 20ms }
        }
        """
                .formatted(heartbeats));
    return ActorTestKit.create(ActorConfiguration.of(quick.withFallback(delivery), 2));
  }

  @AfterAll
  static void stop() {
    List.of(PATIENT, IMPATIENT)
        .forEach(kit -> ActorTestKit.shutdown(kit.system(), TestQueue.PATIENCE));
  }

  private static <T> ActorRef<T> actor(ActorTestKit kit, Consumer<T> action) {
    return kit.spawn(
        Behaviors.receiveMessage(
            message -> {
              action.accept(message);
              return Behaviors.same();
            }));
  }

  /** Loses, repeats or delays a tenth of the messages each. */
  private static <T> ActorRef<T> badly(ActorRef<T> target, long seed) {
    var random = new Random(seed);
    var late = new ArrayDeque<T>();
    return actor(
        PATIENT,
        message -> {
          int fate = random.nextInt(10);
          if (fate > 1) {
            target.tell(message);
          }
          if (fate > 2 && !late.isEmpty()) {
            target.tell(late.remove());
          }
          if (fate == 1 || fate == 2) {
            late.add(message);
          }
        });
  }

  /** Leads to a channel, with a bad network under the heartbeats and chunks of both directions. */
  private static ActorRef<ReliableChannel.Command> badNetworkTo(
      ActorRef<ReliableChannel.Command> channel, long seed, boolean andBack) {
    var bad = badly(channel, seed);
    var routes = new HashMap<ActorRef<ReliableChannel.Command>, Wire.Heartbeat>();
    return actor(
        PATIENT,
        command -> {
          var beat = (Wire.Heartbeat) command;
          var route =
              routes.computeIfAbsent(
                  beat.sender(),
                  sender ->
                      new Wire.Heartbeat(
                          andBack ? badNetworkTo(sender, seed + 1, false) : sender,
                          badly(beat.consumer(), seed + 2),
                          0));
          bad.tell(new Wire.Heartbeat(route.sender(), route.consumer(), beat.receivedBytes()));
        });
  }

  private static List<byte[]> sendSome(ActorRef<ReliableChannel.Command> channel, Random random) {
    var messages = new ArrayList<byte[]>();
    for (int size : SIZES) {
      messages.add(new byte[size]);
    }
    Collections.shuffle(messages, random);
    messages.forEach(random::nextBytes);
    messages.forEach(message -> channel.tell(new ReliableChannel.Send(message)));
    return messages;
  }

  private static List<byte[]> deliveries(ActorRef<ReliableChannel.Command> channel) {
    var delivered = new CopyOnWriteArrayList<byte[]>();
    channel.tell(new ReliableChannel.DeliverTo(delivered::add));
    return delivered;
  }

  @RepeatedTest(20)
  void messagesArriveOnceAndInOrderOverABadNetwork(RepetitionInfo repetition) {
    long seed =
        new Random(9).longs().skip(repetition.getCurrentRepetition()).findFirst().orElseThrow();
    var random = new Random(seed);
    var left = PATIENT.spawn(ReliableChannel.create(null));
    var right = PATIENT.spawn(ReliableChannel.create(badNetworkTo(left, seed, true)));
    var atLeft = deliveries(left);
    var atRight = deliveries(right);
    var toRight = sendSome(left, random);
    var toLeft = sendSome(right, random);
    TestQueue.await("all messages", () -> atLeft.size() + atRight.size() >= 2 * SIZES.length);
    List.of(left, right).forEach(channel -> PATIENT.stop(channel, TestQueue.PATIENCE));
    assertThat(atRight).containsExactlyElementsOf(toRight);
    assertThat(atLeft).containsExactlyElementsOf(toLeft);
  }

  @Test
  void onlyAWindowOfChunksGoesOutBeforeAReceipt() {
    var consumer = PATIENT.spawn(ConsumerController.<byte[]>create());
    consumer.tell(new ConsumerController.Start<>(actor(PATIENT, delivery -> {})));
    var chunks = new CopyOnWriteArrayList<Long>();
    // Only the first chunk gets through. Its receipt opens one window, and asks again and again.
    ActorRef<ConsumerController.Command<byte[]>> network =
        actor(
            PATIENT,
            chunk -> {
              long number = ((ConsumerController.SequencedMessage<byte[]>) chunk).seqNr();
              chunks.add(number);
              if (number == 1) {
                consumer.tell(chunk);
              }
            });
    var channel = PATIENT.spawn(ReliableChannel.create(null));
    channel.tell(new Wire.Heartbeat(actor(PATIENT, beat -> {}), network, 0));
    channel.tell(new ReliableChannel.Send(new byte[100 * CHUNK]));
    TestQueue.await("a repeated window", () -> Collections.frequency(chunks, (long) WINDOW) > 2);
    PATIENT.stop(channel, TestQueue.PATIENCE);
    assertThat(Collections.max(chunks)).isEqualTo(WINDOW);
  }

  @Test
  void silenceEndsTheConnection() {
    var peer = IMPATIENT.<ReliableChannel.Command>createTestProbe();
    peer.expectTerminated(IMPATIENT.spawn(ReliableChannel.create(peer.ref())), TestQueue.PATIENCE);
    // The first heartbeat, three that may go unanswered, and the last.
    peer.receiveSeveralMessages(5, TestQueue.PATIENCE);
    peer.expectNoMessage();
  }

  @Test
  void aChunkThatNeverArrivesEndsTheConnectionThoughHeartbeatsDo() {
    var kit = kit("heartbeat = 20ms, missed-heartbeats = 20");
    try {
      var chunks = new AtomicInteger();
      var beats = new AtomicInteger();
      ActorRef<ConsumerController.Command<byte[]>> nowhere =
          actor(kit, chunk -> chunks.incrementAndGet());
      var self = new CompletableFuture<ActorRef<ReliableChannel.Command>>();
      self.complete(
          actor(
              kit,
              beat -> {
                beats.incrementAndGet();
                ((Wire.Heartbeat) beat).sender().tell(new Wire.Heartbeat(self.join(), nowhere, 0));
              }));
      var channel = kit.spawn(ReliableChannel.create(self.join()));
      channel.tell(new ReliableChannel.Send(new byte[CHUNK]));
      kit.createTestProbe().expectTerminated(channel, TestQueue.PATIENCE);
      assertThat(beats).as("more than silence would take").hasValueGreaterThan(3 * 20);
      assertThat(chunks).hasValueGreaterThan(2);
    } finally {
      ActorTestKit.shutdown(kit.system(), TestQueue.PATIENCE);
    }
  }
}
