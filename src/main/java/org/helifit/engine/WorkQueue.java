package org.helifit.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Holds the tasks that supervisors have released until a worker pulls one. Joining is a worker's
 * first pull and each answer its next, so none ever holds two. A task that fails or misses its
 * deadline is tried again after a growing pause; a lost worker's task goes back at no cost.
 */
public final class WorkQueue extends AbstractBehavior<WorkQueue.Command> {
  /** What supervisors and workers tell the queue. */
  public sealed interface Command {}

  /**
   * A task, and where its result goes.
   *
   * @param failures how often it has failed already
   * @param attempts how often it may fail in all
   */
  public record Submit<R>(Task<R> task, int failures, int attempts, CompletableFuture<R> result)
      implements Command {}

  /** A worker offers itself for the tasks that it accepts, until it stops. */
  public record Join(
      ActorRef<Worker.Command> worker, String name, Predicate<Task<?>> accepts, boolean remote)
      implements Command {}

  /** The result must be of the task's type. */
  public record Done(long ticket, Object result) implements Command {}

  /** The task threw. */
  public record Failed(long ticket, Throwable cause) implements Command {}

  /** What the task has said of itself through {@link org.helifit.numerics.Activity}. */
  public record Working(long ticket, String step, double fraction) implements Command {}

  /**
   * More of the task has reached the worker's machine, over a slow link. Its deadline starts anew.
   *
   * @param fraction 1 once the task has arrived
   */
  public record Delivering(long ticket, double fraction) implements Command {}

  private record Report() implements Command {}

  private record Ready(Submit<?> job) implements Command {}

  private record Overdue(long ticket) implements Command {}

  private record Left(ActorRef<Worker.Command> worker) implements Command {}

  private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(1);
  private static final String DELIVERY = "sending the fit";

  /** A worker, and the task that it holds. */
  private static final class Slot {
    private final Join identity;
    private @Nullable Submit<?> job;
    private long ticket;
    private long tasksDone;
    private String step = "";
    private double fraction;

    Slot(Join identity) {
      this.identity = identity;
    }
  }

  private final TimerScheduler<Command> timers;
  private final Duration deadline;
  private final Consumer<ProgressEvent> progress;
  private final IntConsumer capacity;
  private final Deque<Submit<?>> waiting = new ArrayDeque<>();
  private final Map<ActorRef<Worker.Command>, Slot> slots = new LinkedHashMap<>();
  private final Map<Long, Slot> busy = new HashMap<>();
  private final Set<Long> undelivered = new TreeSet<>();
  private List<ProgressEvent.WorkerStatus> reported = List.of();
  private long tickets;

  private WorkQueue(
      ActorContext<Command> context,
      TimerScheduler<Command> timers,
      Duration deadline,
      Consumer<ProgressEvent> progress,
      IntConsumer capacity) {
    super(context);
    this.timers = timers;
    this.deadline = deadline;
    this.progress = progress;
    this.capacity = capacity;
    timers.startTimerWithFixedDelay(new Report(), REPORT_INTERVAL);
  }

  /** The queue tells {@code capacity} each new number of workers. */
  public static Behavior<Command> create(
      Duration deadline, Consumer<ProgressEvent> progress, IntConsumer capacity) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> new WorkQueue(context, timers, deadline, progress, capacity)));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Submit.class, this::onSubmit)
        .onMessage(Ready.class, message -> onReady(message.job()))
        .onMessage(Join.class, this::onJoin)
        .onMessage(Done.class, this::onDone)
        .onMessage(Failed.class, message -> onFailed(message.ticket(), message.cause()))
        .onMessage(Working.class, this::onWorking)
        .onMessage(Delivering.class, this::onDelivering)
        .onMessage(Report.class, message -> reportWorkers())
        .onMessage(Overdue.class, this::onOverdue)
        .onMessage(Left.class, this::onLeft)
        .build();
  }

  private Behavior<Command> onSubmit(Submit<?> job) {
    if (job.failures() == 0) {
      return onReady(job);
    }
    Duration pause = FIRST_PAUSE.multipliedBy(1L << (job.failures() - 1));
    getContext()
        .scheduleOnce(
            pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE,
            getContext().getSelf(),
            new Ready(job));
    return this;
  }

  private Behavior<Command> onReady(Submit<?> job) {
    waiting.addLast(job);
    return dispatch();
  }

  private Behavior<Command> onJoin(Join message) {
    getContext().watchWith(message.worker(), new Left(message.worker()));
    slots.put(message.worker(), new Slot(message));
    capacity.accept(slots.size());
    reportWorkers();
    return dispatch();
  }

  private Behavior<Command> onDone(Done message) {
    Slot slot = busy.get(message.ticket());
    Submit<?> job = release(message.ticket());
    if (slot != null && job != null) {
      slot.tasksDone++;
      dispatch();
      complete(job, message.result());
    }
    return this;
  }

  @SuppressWarnings("unchecked") // Workers answer with the result of the task that they were given.
  private static <R> void complete(Submit<R> job, Object result) {
    job.result().complete((R) result);
  }

  private Behavior<Command> onWorking(Working message) {
    Slot slot = busy.get(message.ticket());
    if (slot != null) {
      slot.step = message.step();
      slot.fraction = message.fraction();
    }
    return this;
  }

  private Behavior<Command> onDelivering(Delivering message) {
    long ticket = message.ticket();
    if (busy.containsKey(ticket)) {
      timers.startSingleTimer(ticket, new Overdue(ticket), deadline);
      if (message.fraction() < 1) {
        undelivered.add(ticket);
        onWorking(new Working(ticket, DELIVERY, message.fraction()));
      } else {
        undelivered.remove(ticket);
        onWorking(new Working(ticket, "", 0));
      }
    }
    return dispatch();
  }

  private Behavior<Command> onFailed(long ticket, Throwable cause) {
    if (Reasons.isOutOfMemory(cause)) {
      // The heap is shared, so any other thread may have lost its work too. This ends the campaign.
      throw new IllegalStateException(Reasons.OUT_OF_MEMORY, cause);
    }
    Submit<?> job = release(ticket);
    if (job != null) {
      retry(job, cause);
    }
    return dispatch();
  }

  private <R> void retry(Submit<R> job, Throwable cause) {
    // Bad input stays bad.
    if (cause instanceof InputException || job.failures() + 1 >= job.attempts()) {
      job.result().completeExceptionally(cause);
    } else {
      progress.accept(new ProgressEvent.Retrying(job.task().description(), Reasons.of(cause)));
      onSubmit(new Submit<>(job.task(), job.failures() + 1, job.attempts(), job.result()));
    }
  }

  private Behavior<Command> onOverdue(Overdue message) {
    Slot slot = busy.get(message.ticket());
    if (slot != null) {
      slot.identity.worker().tell(new Worker.Abandon(message.ticket()));
    }
    String limit = deadline.toMillis() / 1000.0 + " s";
    return onFailed(
        message.ticket(),
        new TimeoutException(
            "no result within the deadline of " + limit + " (engine.task-timeout)"));
  }

  private Behavior<Command> onLeft(Left message) {
    Slot slot = slots.remove(message.worker());
    Submit<?> job = slot == null ? null : release(slot.ticket);
    if (job != null) {
      waiting.addFirst(job);
    }
    capacity.accept(slots.size());
    reportWorkers();
    return dispatch();
  }

  /** Frees the worker that holds a ticket. A late answer finds none, and counts for nothing. */
  private @Nullable Submit<?> release(long ticket) {
    Slot slot = busy.remove(ticket);
    if (slot == null) {
      return null;
    }
    timers.cancel(ticket);
    undelivered.remove(ticket);
    Submit<?> job = slot.job;
    slot.job = null;
    slot.step = "";
    slot.fraction = 0;
    return job;
  }

  private Behavior<Command> dispatch() {
    for (Slot slot : slots.values()) {
      Submit<?> job = slot.job == null ? takeFor(slot) : null;
      if (job != null) {
        slot.job = job;
        slot.ticket = ++tickets;
        busy.put(slot.ticket, slot);
        timers.startSingleTimer(slot.ticket, new Overdue(slot.ticket), deadline);
        slot.identity.worker().tell(new Worker.Assign(slot.ticket, job.task()));
      }
    }
    return this;
  }

  private @Nullable Submit<?> takeFor(Slot slot) {
    for (Iterator<Submit<?>> jobs = waiting.iterator(); jobs.hasNext(); ) {
      Submit<?> job = jobs.next();
      if (slot.identity.accepts().test(job.task())) {
        jobs.remove();
        return job;
      }
    }
    return slot.identity.remote() ? null : takeBackFor(slot);
  }

  /**
   * An idle local worker takes over a task that is still on its way, so no run waits for a link.
   */
  private @Nullable Submit<?> takeBackFor(Slot idle) {
    for (long ticket : undelivered) {
      Slot holder = Objects.requireNonNull(busy.get(ticket));
      if (idle.identity.accepts().test(Objects.requireNonNull(holder.job).task())) {
        holder.identity.worker().tell(new Worker.Abandon(ticket));
        return release(ticket);
      }
    }
    return null;
  }

  private Behavior<Command> reportWorkers() {
    Map<String, ProgressEvent.WorkerStatus> byName = new LinkedHashMap<>();
    slots
        .values()
        .forEach(slot -> byName.merge(slot.identity.name(), status(slot), WorkQueue::together));
    List<ProgressEvent.WorkerStatus> workers = List.copyOf(byName.values());
    if (!workers.equals(reported)) {
      reported = workers;
      progress.accept(new ProgressEvent.WorkersChanged(workers));
    }
    return this;
  }

  /**
   * A remote thread joins twice under one name, to have its next task while it does the present.
   */
  private static ProgressEvent.WorkerStatus together(
      ProgressEvent.WorkerStatus one, ProgressEvent.WorkerStatus other) {
    ProgressEvent.WorkerStatus shown =
        one.task().isEmpty() || one.step().isEmpty() && !other.step().isEmpty() ? other : one;
    return new ProgressEvent.WorkerStatus(
        one.name(),
        one.remote(),
        one.tasksDone() + other.tasksDone(),
        shown.task(),
        shown.step(),
        shown.fraction());
  }

  private static ProgressEvent.WorkerStatus status(Slot slot) {
    Submit<?> job = slot.job;
    return new ProgressEvent.WorkerStatus(
        slot.identity.name(),
        slot.identity.remote(),
        slot.tasksDone,
        job == null ? "" : job.task().description(),
        slot.step,
        slot.fraction);
  }
}
