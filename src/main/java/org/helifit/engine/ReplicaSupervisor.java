package org.helifit.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.model.Replica;
import org.helifit.store.Batch;
import org.helifit.store.BatchStore;
import org.helifit.study.ReplicaSource;
import org.helifit.study.result.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Sees one series of replicas into the store and through its aggregator. It releases only a few
 * batches per worker at a time, and a batch counts as done once it is stored.
 */
final class ReplicaSupervisor extends AbstractBehavior<ReplicaSupervisor.Command> {
  sealed interface Command {}

  private record Stored(int number, List<Batch.Lost> lost) implements Command {}

  private record Broken(Throwable cause) implements Command {}

  private record Aggregated(Map<String, Object> findings) implements Command {}

  private enum Signal implements Command {
    CONTINUE
  }

  /**
   * What to make.
   *
   * @param enough is given the batches in order, and says whether to stop after each
   */
  record Order(
      String study,
      ReplicaSource source,
      int total,
      BatchStore store,
      Tally tally,
      @Nullable Predicate<List<Replica>> enough) {}

  /** With what the streamed analyses found, by id. */
  record Outcome(int batches, Map<String, Object> findings, List<Failure> failures) {}

  private static final int BATCHES_PER_WORKER = 3;

  /** Waking the aggregator costs more than adding a batch. */
  private static final int BATCHES_PER_WAKING = 12;

  private static final int RESTORED_PER_MESSAGE = 64;
  private static final int MOST_FAILURES_LISTED = 1000;

  private final Order order;
  private final Services services;
  private final CompletableFuture<Outcome> outcome;
  private final BatchMaker maker;
  private final BitSet present;
  private final ActorRef<Aggregator.Command> aggregator;
  private final AtomicReference<Aggregator.Ledger> ledger =
      new AtomicReference<>(new Aggregator.Ledger(0, false));

  /** The losses of the batches that are stored beyond the first gap. */
  private final Map<Integer, List<Batch.Lost>> ahead = new HashMap<>();

  private final List<Failure> failures = new ArrayList<>();
  private final Throttle reports = new Throttle(Duration.ofMillis(100));
  private final Throttle wakings = new Throttle(Duration.ofMillis(100));
  private int total;
  private int released;
  private int underway;
  private int inOrder;
  private int done;
  private int restored;
  private int lost;

  private ReplicaSupervisor(
      ActorContext<Command> context,
      Order order,
      Services services,
      CompletableFuture<Outcome> outcome) {
    super(context);
    this.order = order;
    this.services = services;
    this.outcome = outcome;
    total = order.total();
    present = order.store().present();
    maker = new BatchMaker(order.study(), order.source(), order.store(), order.tally(), services);
    CompletableFuture<Map<String, Object>> findings = new CompletableFuture<>();
    aggregator =
        context.spawnAnonymous(
            Aggregator.create(order.tally(), ledger::get, services, findings), Services.NUMERICS);
    context.pipeToSelf(
        findings,
        (found, failure) -> failure == null ? new Aggregated(found) : new Broken(failure));
    context.getSelf().tell(Signal.CONTINUE);
  }

  static Behavior<Command> create(
      Order order, Services services, CompletableFuture<Outcome> outcome) {
    return Behaviors.setup(context -> new ReplicaSupervisor(context, order, services, outcome));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessageEquals(Signal.CONTINUE, this::onContinue)
        .onMessage(Stored.class, this::onStored)
        .onMessage(Aggregated.class, this::onAggregated)
        .onMessage(Broken.class, message -> onBroken(message.cause()))
        .build();
  }

  private Behavior<Command> onStored(Stored message) {
    underway--;
    record(message.number(), message.lost());
    return onContinue();
  }

  private Behavior<Command> onContinue() {
    try {
      int found = 0;
      while (released < batches()
          && underway < BATCHES_PER_WORKER * Math.max(1, services.workers().getAsInt())) {
        if (release(released++) && ++found == RESTORED_PER_MESSAGE) {
          getContext().getSelf().tell(Signal.CONTINUE);
          break;
        }
      }
      return advance();
    } catch (RuntimeException e) {
      return onBroken(e);
    }
  }

  /** Whether the store had the batch already. One that holds failures gets another chance. */
  private boolean release(int number) {
    BatchStore store = order.store();
    boolean exists = present.get(number);
    Optional<Batch> stored = exists ? store.read(number) : Optional.empty();
    if (stored.isPresent()
        && stored.get().replicas().size() == size(number)
        && stored.get().lost().isEmpty()) {
      restored += size(number);
      record(number, List.of());
      return true;
    }
    if (exists && stored.isEmpty()) {
      services.publish(
          new ProgressEvent.Notice(
              "stored batches of '"
                  + order.study()
                  + "' are damaged or out of date, and are recomputed",
              false));
    }
    underway++;
    getContext()
        .pipeToSelf(
            maker.make(number, size(number)),
            (losses, failure) ->
                failure == null ? new Stored(number, losses) : new Broken(failure));
    return false;
  }

  private void record(int number, List<Batch.Lost> losses) {
    if (number < batches()) {
      ahead.put(number, losses);
      done += size(number);
    }
  }

  /** Moves the ledger up to the first gap. All decisions are taken here, and so in index order. */
  private Behavior<Command> advance() {
    int before = inOrder;
    while (inOrder < batches() && ahead.containsKey(inOrder)) {
      Objects.requireNonNull(ahead.remove(inOrder)).forEach(this::giveUp);
      if (order.enough() != null
          && order.enough().test(order.store().require(inOrder).replicas())) {
        total = inOrder * order.store().batchSize() + size(inOrder);
      }
      inOrder++;
    }
    boolean complete = inOrder == batches();
    if (complete && lost == total) {
      return onBroken(
          new IllegalStateException(
              "all failed, first " + failures.get(0).subject() + ": " + failures.get(0).reason()));
    }
    int unseen = inOrder - Objects.requireNonNull(ledger.get()).batches();
    if (unseen > 0 && (complete || unseen >= BATCHES_PER_WAKING || wakings.due())) {
      ledger.set(new Aggregator.Ledger(inOrder, complete));
      aggregator.tell(Aggregator.Command.LOOK);
    }
    if (complete ? inOrder > before : reports.due()) {
      ProgressEvent.Stage stage = ProgressEvent.Stage.of(order.store().series());
      services.publish(
          new ProgressEvent.Advanced(
              order.study(), stage, Math.min(done, total), Math.min(restored, total), total));
    }
    return this;
  }

  private void giveUp(Batch.Lost replica) {
    if (++lost <= MOST_FAILURES_LISTED) {
      fail(order.store().series().describe(replica.index()), replica.reason());
    }
  }

  private void fail(String subject, String reason) {
    Failure failure = new Failure(order.study(), subject, reason, false);
    failures.add(failure);
    services.publish(new ProgressEvent.Failed(failure));
  }

  private Behavior<Command> onAggregated(Aggregated message) {
    if (lost > MOST_FAILURES_LISTED) {
      fail(lost - MOST_FAILURES_LISTED + " more", "not listed one by one");
    }
    outcome.complete(new Outcome(batches(), message.findings(), List.copyOf(failures)));
    return Behaviors.stopped();
  }

  private Behavior<Command> onBroken(Throwable cause) {
    outcome.completeExceptionally(cause);
    return Behaviors.stopped();
  }

  private int batches() {
    return order.store().batches(total);
  }

  private int size(int number) {
    return Math.min(order.store().batchSize(), total - number * order.store().batchSize());
  }
}
