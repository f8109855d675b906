package org.helifit.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/**
 * Hands each event to the observers, and tells them of a stall. An observer that throws is dropped,
 * and the others are told.
 */
final class ProgressHub extends AbstractBehavior<ProgressHub.Command> {
  sealed interface Command {}

  record Publish(ProgressEvent event) implements Command {}

  /** Publishes the last event, does what has to follow it, and stops. */
  record Close(ProgressEvent.CampaignFinished event, Runnable then) implements Command {}

  private record Second() implements Command {}

  private final List<ProgressObserver> observers;
  private final StallWatch stalls;
  private final Set<String> notices = new HashSet<>();

  private ProgressHub(
      ActorContext<Command> context, List<ProgressObserver> observers, StallWatch stalls) {
    super(context);
    this.stalls = stalls;
    this.observers = new ArrayList<>(observers);
  }

  static Behavior<Command> create(List<ProgressObserver> observers, StallWatch stalls) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Second(), Duration.ofSeconds(1));
                  return new ProgressHub(context, observers, stalls);
                }));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Publish.class, message -> onPublish(message.event()))
        .onMessage(Second.class, message -> stalls.nextSecond().map(this::onPublish).orElse(this))
        .onMessage(Close.class, this::onClose)
        .build();
  }

  private Behavior<Command> onPublish(ProgressEvent event) {
    if (event instanceof ProgressEvent.Notice notice && !notices.add(notice.text())) {
      return this;
    }
    stalls.onEvent(event);
    for (ProgressObserver observer : List.copyOf(observers)) {
      try {
        observer.onEvent(event);
      } catch (RuntimeException e) {
        observers.remove(observer);
        getContext()
            .getSelf()
            .tell(
                new Publish(
                    new ProgressEvent.Notice(
                        "a progress observer failed and was dropped: " + e, true)));
      }
    }
    return this;
  }

  private Behavior<Command> onClose(Close message) {
    onPublish(message.event());
    message.then().run();
    return Behaviors.stopped();
  }
}
