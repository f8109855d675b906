package org.helifit.engine;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/**
 * Adds the stored batches of a series to its tally. It pulls them in index order at its own pace,
 * so nothing queues up in memory, and after a crash it starts again from the first and counts none
 * twice.
 */
final class Aggregator extends AbstractBehavior<Aggregator.Command> {
  enum Command {
    /** The ledger may have moved. */
    LOOK
  }

  /** How many batches are stored without a gap, and whether that is all of them. */
  record Ledger(int batches, boolean complete) {}

  /** Then it is the turn of another actor on this thread. */
  private static final int BATCHES_PER_MESSAGE = 32;

  private final Tally tally;
  private final Supplier<Ledger> ledger;
  private final Services services;
  private final CompletableFuture<Map<String, Object>> findings;
  private final Throttle interim = new Throttle(Duration.ofMillis(500));
  private int batches;
  private int crashes;

  private Aggregator(
      ActorContext<Command> context,
      Tally tally,
      Supplier<Ledger> ledger,
      Services services,
      CompletableFuture<Map<String, Object>> findings) {
    super(context);
    this.tally = tally;
    this.ledger = ledger;
    this.services = services;
    this.findings = findings;
  }

  static Behavior<Command> create(
      Tally tally,
      Supplier<Ledger> ledger,
      Services services,
      CompletableFuture<Map<String, Object>> findings) {
    return Behaviors.setup(context -> new Aggregator(context, tally, ledger, services, findings));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder().onMessageEquals(Command.LOOK, this::onLook).build();
  }

  private Behavior<Command> onLook() {
    try {
      return catchUp();
    } catch (RuntimeException e) {
      if (++crashes >= services.attempts()) {
        findings.completeExceptionally(
            new IllegalStateException(tally.name() + " failed: " + Reasons.of(e), e));
        return Behaviors.stopped();
      }
      services.publish(new ProgressEvent.Retrying(tally.name(), Reasons.of(e)));
      tally.clear();
      batches = 0;
      getContext().getSelf().tell(Command.LOOK);
      return this;
    }
  }

  private Behavior<Command> catchUp() {
    Ledger now = ledger.get();
    int from = batches;
    // The first goes alone, so that displays of convergence begin with it.
    batches = Math.min(now.batches(), from == 0 ? 1 : from + BATCHES_PER_MESSAGE);
    tally.add(from, batches);
    if (now.complete() && batches == now.batches()) {
      findings.complete(tally.finish());
      return Behaviors.stopped();
    }
    if (batches > from && interim.due()) {
      tally.publishSoFar();
    }
    if (batches < now.batches()) {
      getContext().getSelf().tell(Command.LOOK);
    }
    return this;
  }
}
