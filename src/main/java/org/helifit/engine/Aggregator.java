package org.helifit.engine;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.model.Replica;
import org.helifit.statistics.Accumulator;
import org.helifit.store.BatchStore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one statistic. It pulls stored batches in index order at its own pace, so nothing queues up
 * in memory, and after a crash it starts again from the first batch and counts none twice.
 */
final class Aggregator<S> extends AbstractBehavior<Aggregator.Command> {
  enum Command {
    /** The ledger may have moved. */
    LOOK
  }

  /**
   * A statistic, and where its summary goes.
   *
   * @param live gets interim summaries, and the last
   */
  record Tally<S>(
      String name,
      Supplier<Accumulator<S>> fresh,
      @Nullable Consumer<S> live,
      CompletableFuture<S> summary) {
    Tally(String name, Supplier<Accumulator<S>> fresh, @Nullable Consumer<S> live) {
      this(name, fresh, live, new CompletableFuture<>());
    }
  }

  /** How many batches are stored without a gap, and whether that is all of them. */
  record Ledger(int batches, boolean complete) {}

  private final Tally<S> tally;
  private final BatchStore store;
  private final Supplier<Ledger> ledger;
  private final Predicate<RuntimeException> mayRestart;
  private final Throttle interim = new Throttle(Duration.ofMillis(500));
  private @Nullable Accumulator<S> accumulator;
  private int batches;
  private boolean empty = true;

  private Aggregator(
      ActorContext<Command> context,
      Tally<S> tally,
      BatchStore store,
      Supplier<Ledger> ledger,
      Predicate<RuntimeException> mayRestart) {
    super(context);
    this.tally = tally;
    this.store = store;
    this.ledger = ledger;
    this.mayRestart = mayRestart;
    context.getSelf().tell(Command.LOOK);
  }

  static <S> Behavior<Command> create(
      Tally<S> tally, BatchStore store, Supplier<Ledger> ledger, Services services) {
    AtomicInteger crashes = new AtomicInteger();
    Predicate<RuntimeException> mayRestart =
        crash -> {
          boolean again = crashes.incrementAndGet() < services.attempts();
          if (again) {
            services.publish(new ProgressEvent.Retrying(tally.name(), Reasons.of(crash)));
          }
          return again;
        };
    return Behaviors.supervise(
            Behaviors.<Command>setup(
                context -> new Aggregator<>(context, tally, store, ledger, mayRestart)))
        .onFailure(RuntimeException.class, SupervisorStrategy.restart());
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder().onMessageEquals(Command.LOOK, this::onLook).build();
  }

  private Behavior<Command> onLook() {
    try {
      return catchUp();
    } catch (RuntimeException e) {
      if (mayRestart.test(e)) {
        throw e;
      }
      tally
          .summary()
          .completeExceptionally(
              new IllegalStateException(tally.name() + " failed: " + Reasons.of(e), e));
      return Behaviors.stopped();
    }
  }

  private Behavior<Command> catchUp() {
    if (accumulator == null) {
      accumulator = tally.fresh().get();
    }
    Ledger now = ledger.get();
    Consumer<S> live = tally.live();
    if (batches < now.batches()) {
      for (Replica replica : store.require(batches++).replicas()) {
        accumulator.add(replica);
        empty = false;
      }
      if (live != null
          && !empty
          && !(now.complete() && batches == now.batches())
          && interim.due()) {
        live.accept(accumulator.summary());
      }
    }
    if (batches == now.batches() && now.complete()) {
      S summary = accumulator.summary();
      if (live != null) {
        live.accept(summary);
      }
      tally.summary().complete(summary);
      return Behaviors.stopped();
    }
    if (batches < now.batches()) {
      // One batch a message, so that the aggregators take turns on their threads.
      getContext().getSelf().tell(Command.LOOK);
    }
    return this;
  }
}
