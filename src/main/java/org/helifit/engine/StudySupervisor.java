package org.helifit.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.store.BatchStore;
import org.helifit.store.Outputs;
import org.helifit.store.RunDirectory;
import org.helifit.study.EarlierStudies;
import org.helifit.study.FittedStudy;
import org.helifit.study.Preparation;
import org.helifit.study.ReplicaSource;
import org.helifit.study.analysis.Derivations;
import org.helifit.study.input.Series;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;

/** Takes one study through its stages: preparation, replicas, closure tests, results. */
final class StudySupervisor extends AbstractBehavior<StudySupervisor.Command> {
  sealed interface Command {}

  /** What all studies of a campaign work with. */
  record Shared(Services services, Preparation preparation, RunDirectory directory) {}

  private record Ready(FittedStudy study) implements Command {}

  private record Produced(FittedStudy study, Series series, ReplicaSupervisor.Outcome outcome)
      implements Command {}

  private record Written(StudyResult result) implements Command {}

  private record Broken(Throwable cause) implements Command {}

  private final StudyInputs inputs;
  private final Services services;
  private final RunDirectory directory;
  private final CompletableFuture<StudyResult> result;
  private final List<Failure> failures = new ArrayList<>();
  private final Map<String, Object> findings = new HashMap<>();
  private int replicaBatches;

  private StudySupervisor(
      ActorContext<Command> context,
      StudyInputs inputs,
      EarlierStudies earlier,
      Shared shared,
      CompletableFuture<StudyResult> result) {
    super(context);
    this.inputs = inputs;
    this.result = result;
    services = shared.services();
    directory = shared.directory();
    enter(ProgressEvent.Stage.PREPARING);
    next(shared.preparation().of(inputs, earlier).thenCompose(this::importReplicas), Ready::new);
  }

  static Behavior<Command> create(
      StudyInputs inputs,
      EarlierStudies earlier,
      Shared shared,
      CompletableFuture<StudyResult> result) {
    return Behaviors.setup(
        context -> new StudySupervisor(context, inputs, earlier, shared, result));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Ready.class, message -> produce(message.study(), Series.REPLICAS))
        .onMessage(Produced.class, this::onProduced)
        .onMessage(Written.class, this::onWritten)
        .onMessage(Broken.class, this::onBroken)
        .onSignal(ChildFailed.class, crash -> onBroken(new Broken(crash.getCause())))
        .onSignal(Terminated.class, stopped -> this)
        .build();
  }

  /** Replicas from a file go into the store, where the next stage finds them already made. */
  private CompletableFuture<FittedStudy> importReplicas(FittedStudy study) {
    StudyInputs.GivenReplicas given = inputs.given();
    return given == null
        ? CompletableFuture.completedFuture(study)
        : services
            .write(
                () -> directory.batches(study.problem(), Series.REPLICAS).importFile(given, study))
            .thenApply(written -> study);
  }

  private Behavior<Command> produce(FittedStudy study, Series series) {
    enter(ProgressEvent.Stage.of(series));
    BatchStore store = directory.batches(study.problem(), series);
    ReplicaSource source = study.source(series);
    ReplicaSupervisor.Order order =
        new ReplicaSupervisor.Order(
            inputs.name(),
            series == Series.REPLICAS ? services.hooks().source(inputs.name(), source) : source,
            inputs.count(series),
            store,
            new Tally(study, store, services),
            study.stopRule(series));
    CompletableFuture<ReplicaSupervisor.Outcome> outcome = new CompletableFuture<>();
    getContext()
        .watch(
            getContext()
                .spawnAnonymous(
                    ReplicaSupervisor.create(order, services, outcome), Services.NUMERICS));
    return next(outcome, done -> new Produced(study, series, done));
  }

  private Behavior<Command> onProduced(Produced message) {
    FittedStudy study = message.study();
    failures.addAll(message.outcome().failures());
    findings.putAll(message.outcome().findings());
    if (message.series() == Series.REPLICAS) {
      replicaBatches = message.outcome().batches();
      if (inputs.count(Series.CLOSURE) > 0) {
        return produce(study, Series.CLOSURE);
      }
    }
    enter(ProgressEvent.Stage.WRITING);
    Map<String, Object> streamed = Map.copyOf(findings);
    List<Failure> lost = List.copyOf(failures);
    int batches = replicaBatches;
    return next(
        services
            .local("results of " + inputs.name(), () -> Derivations.result(study, streamed, lost))
            .thenCompose(
                found ->
                    services.onDisk(
                        () -> new Outputs(directory).study(study.problem(), found, batches))),
        Written::new);
  }

  private Behavior<Command> onWritten(Written message) {
    message
        .result()
        .warnings()
        .forEach(warning -> services.publish(CampaignSupervisor.warning(inputs, warning)));
    enter(ProgressEvent.Stage.DONE);
    result.complete(message.result());
    return Behaviors.stopped();
  }

  private Behavior<Command> onBroken(Broken message) {
    result.completeExceptionally(message.cause());
    return Behaviors.stopped();
  }

  private <T> Behavior<Command> next(CompletableFuture<T> step, Function<T, Command> then) {
    getContext()
        .pipeToSelf(
            step, (value, failure) -> failure == null ? then.apply(value) : new Broken(failure));
    return this;
  }

  private void enter(ProgressEvent.Stage stage) {
    services.publish(new ProgressEvent.StageEntered(inputs.name(), stage));
  }
}
