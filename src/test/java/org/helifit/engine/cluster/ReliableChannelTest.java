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
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.helifit.engine.ActorConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class ReliableChannelTest {
  private static final int CHUNK = Outbox.CHUNK_BYTES;
  private static final int[] SIZES = {0, 1, 300, CHUNK - 1, CHUNK, CHUNK + 1, 41 * CHUNK};
  private static final ActorTestKit PATIENT = kit("heartbeat = 10ms, missed-heartbeats = 20000");
  private static final ActorTestKit IMPATIENT = kit("heartbeat = 10ms, missed-heartbeats = 3");

  private static ActorTestKit kit(String heartbeats) {
    return ActorTestKit.create(
        ActorConfiguration.of(
            ConfigFactory.parseString("helifit.cluster { " + heartbeats + " }"), 2));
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
      ActorRef<ReliableChannel.Command> channel, long seed) {
    var bad = badly(channel, seed);
    var routes =
        new HashMap<ActorRef<ReliableChannel.Command>, ActorRef<ReliableChannel.Command>>();
    return actor(
        PATIENT,
        command -> {
          if (command instanceof Wire.Heartbeat beat) {
            var back = routes.computeIfAbsent(beat.sender(), sender -> badly(sender, seed + 1));
            bad.tell(new Wire.Heartbeat(back, beat.sent(), beat.round(), beat.received()));
          } else {
            bad.tell(command);
          }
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
    var right = PATIENT.spawn(ReliableChannel.create(badNetworkTo(left, seed)));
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
  void theWindowFollowsWhatTheLinkHasLatelyCarried() {
    var outbox = new Outbox();
    outbox.add(new ReliableChannel.Send(new byte[2000 * CHUNK]));
    var windows = new ArrayList<Integer>();
    for (int trip = 0; trip < 10; trip++) {
      windows.add(outbox.release().size());
      assertThat(outbox.release()).isEmpty();
      outbox.confirm(outbox.next());
    }
    assertThat(windows).containsExactly(2, 2, 4, 8, 16, 32, 64, 128, 256, 256);
    outbox.beat();
    outbox.beat();
    assertThat(outbox.release()).as("after a beat without a receipt").hasSize(2);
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
      var self = new CompletableFuture<ActorRef<ReliableChannel.Command>>();
      self.complete(
          actor(
              kit,
              command -> {
                if (command instanceof Wire.Heartbeat beat) {
                  beat.sender().tell(new Wire.Heartbeat(self.join(), 0, 0, 0));
                  beat.sender().tell(new Wire.Resend(beat.round(), 0));
                } else {
                  chunks.incrementAndGet();
                }
              }));
      var channel = kit.spawn(ReliableChannel.create(self.join()));
      channel.tell(new ReliableChannel.Send(new byte[CHUNK]));
      kit.createTestProbe().expectTerminated(channel, TestQueue.PATIENCE);
      assertThat(chunks).hasValueBetween(2, 2 * 20);
    } finally {
      ActorTestKit.shutdown(kit.system(), TestQueue.PATIENCE);
    }
  }
}
