package org.helifit.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.error.InputException;
import org.helifit.store.Outputs;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoreException;
import org.helifit.store.StoredStudies;
import org.helifit.study.EarlierStudies;
import org.helifit.study.Preparation;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * Owns the studies and the actors that serve them. A study starts once those that it depends on are
 * done. Its failure stops only its dependents; a disk that cannot be written, or a full heap, stops
 * all.
 */
final class CampaignSupervisor extends AbstractBehavior<CampaignSupervisor.Command> {
  sealed interface Command {}

  private record Ended(StudyInputs study, @Nullable StudyResult result, @Nullable Throwable failure)
      implements Command {}

  /** A campaign, where it runs, and where its result goes. */
  record Assignment(
      Campaign campaign,
      RunDirectory directory,
      List<ProgressObserver> observers,
      Consumer<CampaignResult> reports,
      CompletableFuture<CampaignResult> result) {}

  /** Enough studies at a time to keep every worker busy while some prepare or write. */
  private static final int STUDIES_PER_WORKER = 2;

  private static final int MOST_STUDIES = 64;

  private final Assignment assignment;
  private final Services services;
  private final StudySupervisor.Shared shared;
  private final int localWorkers;
  private final List<StudyInputs> waiting;
  private final Map<String, StudyResult> results = new HashMap<>();
  private final Map<String, Failure> failures = new HashMap<>();
  private final Map<ActorRef<?>, CompletableFuture<StudyResult>> running = new HashMap<>();
  private int underway;

  private CampaignSupervisor(
      ActorContext<Command> context, Assignment assignment, Engine.Options options) {
    super(context);
    this.assignment = assignment;
    Campaign campaign = assignment.campaign();
    RunCard.EngineBlock card = campaign.base().card().engine();
    localWorkers = Math.max(1, options.workers());
    waiting = new ArrayList<>(campaign.studies());
    ActorRef<ProgressHub.Command> hub =
        serving(
            ProgressHub.create(assignment.observers(), new StallWatch(options.workers() == 0)),
            "progress",
            Services.BLOCKING);
    Consumer<ProgressEvent> progress = event -> hub.tell(new ProgressHub.Publish(event));
    announce(campaign, progress);
    assignment
        .directory()
        .notes()
        .forEach(note -> progress.accept(new ProgressEvent.Notice(note, false)));
    AtomicInteger workers = new AtomicInteger(localWorkers);
    ActorRef<WorkQueue.Command> queue =
        serving(
            WorkQueue.create(card.taskTimeout(), progress, workers::set), "queue", Props.empty());
    Executor disk =
        context.getSystem().dispatchers().lookup(DispatcherSelector.fromConfig("helifit.disk"));
    services = new Services(queue, disk, hub, card.attempts(), workers::get, options.hooks());
    for (int i = 1; i <= localWorkers; i++) {
      Predicate<Task<?>> accepts = task -> options.workers() > 0 || !task.isPortable();
      context.spawn(Worker.create(queue, "worker " + i, accepts, options.hooks()), "worker-" + i);
    }
    options.remote().attach(context, queue, progress);

    shared =
        new StudySupervisor.Shared(
            services, new Preparation(new Jobs(services, options.cache())), assignment.directory());
  }

  static Behavior<Command> create(Assignment assignment, Engine.Options options) {
    return Behaviors.setup(
        context -> new CampaignSupervisor(context, assignment, options).startStudies());
  }

  private <T> ActorRef<T> serving(Behavior<T> behavior, String name, Props props) {
    ActorRef<T> actor = getContext().spawn(behavior, name, props);
    getContext().watch(actor);
    return actor;
  }

  private static void announce(Campaign campaign, Consumer<ProgressEvent> progress) {
    progress.accept(
        new ProgressEvent.CampaignStarted(
            campaign.studies().stream()
                .map(
                    study ->
                        new ProgressEvent.Planned(
                            study.name(),
                            study.count(Series.REPLICAS),
                            study.count(Series.CLOSURE)))
                .toList()));
    campaign.notes().forEach(note -> progress.accept(new ProgressEvent.Notice(note, false)));
    campaign
        .studies()
        .forEach(study -> study.warnings().forEach(text -> progress.accept(warning(study, text))));
  }

  /**
   * A warning about the inputs holds for all studies that share them; any other names its study.
   */
  static ProgressEvent warning(StudyInputs study, String text) {
    boolean general = study.plan().isBase() || study.warnings().contains(text);
    return new ProgressEvent.Notice(general ? text : "study '" + study.name() + "': " + text, true);
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Ended.class, this::onEnded)
        .onSignal(ChildFailed.class, this::onCrash)
        .onSignal(Terminated.class, signal -> onStopped(signal.getRef()))
        .build();
  }

  private Behavior<Command> startStudies() {
    int most =
        Math.min(
            MOST_STUDIES,
            STUDIES_PER_WORKER * Math.max(localWorkers, services.workers().getAsInt()) + 1);
    for (int i = 0; i < waiting.size() && underway < most; i++) {
      if (results.keySet().containsAll(waiting.get(i).sources())) {
        start(waiting.remove(i--));
      }
    }
    return underway > 0 ? this : finish();
  }

  private void start(StudyInputs study) {
    Map<String, StudyResult> sources =
        study.sources().stream().collect(Collectors.toMap(name -> name, results::get));
    EarlierStudies earlier = new StoredStudies(assignment.directory(), sources);
    underway++;
    CompletableFuture<StudyResult> result = new CompletableFuture<>();
    ActorRef<StudySupervisor.Command> supervisor =
        getContext()
            .spawnAnonymous(
                StudySupervisor.create(study, earlier, shared, result), Services.NUMERICS);
    getContext().watch(supervisor);
    running.put(supervisor, result);
    getContext().pipeToSelf(result, (found, failure) -> new Ended(study, found, failure));
  }

  private Behavior<Command> onEnded(Ended message) {
    if (assignment.result().isDone()) {
      return this;
    }
    underway--;
    if (message.failure() == null) {
      results.put(message.study().name(), Objects.requireNonNull(message.result()));
      return startStudies();
    }
    Throwable cause = Reasons.cause(message.failure());
    if (cause instanceof StoreException || Reasons.isOutOfMemory(cause)) {
      return close(CompletableFuture.failedFuture(cause));
    }
    fail(message.study().name(), Reasons.of(cause), cause instanceof InputException);
    return startStudies();
  }

  private void fail(String study, String reason, boolean inputFault) {
    Failure failure = new Failure(study, Failure.STUDY, reason, inputFault);
    failures.put(study, failure);
    services.publish(new ProgressEvent.Failed(failure));
    services.publish(new ProgressEvent.StageEntered(study, ProgressEvent.Stage.FAILED));
    for (StudyInputs other : List.copyOf(waiting)) {
      if (other.sources().contains(study) && !failures.containsKey(other.name())) {
        String what = study.equals(other.pseudodataSource()) ? "pseudodata" : "closure truths";
        waiting.removeIf(candidate -> candidate.name().equals(other.name()));
        fail(other.name(), "its " + what + " come from '" + study + "', which failed", inputFault);
      }
    }
  }

  private Behavior<Command> onCrash(ChildFailed signal) {
    CompletableFuture<StudyResult> study = running.remove(signal.getRef());
    if (study == null) {
      return close(CompletableFuture.failedFuture(signal.getCause()));
    }
    study.completeExceptionally(signal.getCause());
    return this;
  }

  private Behavior<Command> onStopped(ActorRef<?> actor) {
    running.remove(actor);
    return this;
  }

  private Behavior<Command> finish() {
    List<String> names = assignment.campaign().studies().stream().map(StudyInputs::name).toList();
    CampaignResult result =
        new CampaignResult(
            names.stream().map(results::get).filter(Objects::nonNull).toList(),
            names.stream().map(failures::get).filter(Objects::nonNull).toList());
    Runnable lastWrites =
        () -> {
          new Outputs(assignment.directory()).finish(result);
          assignment.reports().accept(result);
          assignment.directory().sync();
        };
    return close(services.write(lastWrites).thenApply(written -> result));
  }

  /** Answers once the observers have had the last event. */
  private Behavior<Command> close(CompletableFuture<CampaignResult> ending) {
    ActorRef<ProgressHub.Command> hub = services.hub();
    CompletableFuture<CampaignResult> result = assignment.result();
    ending.whenComplete(
        (found, failure) -> {
          ProgressEvent.CampaignFinished last =
              new ProgressEvent.CampaignFinished(
                  failure == null ? found.failures().size() : 0,
                  failure == null ? "" : Reasons.of(failure));
          hub.tell(
              new ProgressHub.Close(
                  last,
                  failure == null
                      ? () -> result.complete(found)
                      : () -> result.completeExceptionally(failure)));
        });
    return Behaviors.receive(Command.class)
        .onAnyMessage(late -> Behaviors.same())
        .onSignal(Terminated.class, signal -> Behaviors.same())
        .build();
  }
}
