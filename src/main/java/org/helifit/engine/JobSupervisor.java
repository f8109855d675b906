package org.helifit.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.model.Job;
import org.helifit.store.Cache;
import org.helifit.store.NumberRows;
import org.helifit.study.JobRunner;
import org.helifit.study.SharedResults;

/** Hands out each job once for all studies, unless the cache has its result. */
final class JobSupervisor extends AbstractBehavior<JobSupervisor.Command> {
  sealed interface Command {}

  record Request(Job job, CompletableFuture<double[][]> result) implements Command {}

  private record Computed(Job job, double[][] rows, CompletableFuture<double[][]> result)
      implements Command {}

  private final Services services;
  private final Cache cache;
  private final SharedResults<double[][]> results = new SharedResults<>();
  private int asked;
  private int done;

  private JobSupervisor(ActorContext<Command> context, Services services, Cache cache) {
    super(context);
    this.services = services;
    this.cache = cache;
  }

  static Behavior<Command> create(Services services, Cache cache) {
    return Behaviors.setup(context -> new JobSupervisor(context, services, cache));
  }

  /** The supervisor and the queue, as a study uses them. */
  static JobRunner runner(ActorRef<Command> supervisor, Services services) {
    return new JobRunner() {
      @Override
      public CompletableFuture<double[][]> run(Job job) {
        CompletableFuture<double[][]> result = new CompletableFuture<>();
        supervisor.tell(new Request(job, result));
        return result;
      }

      @Override
      public <R> CompletableFuture<R> local(String description, Supplier<R> work) {
        return services.local(description, work);
      }
    };
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Request.class, this::onRequest)
        .onMessage(Computed.class, this::onComputed)
        .build();
  }

  private Behavior<Command> onRequest(Request request) {
    results
        .get(request.job().key(), () -> start(request.job()))
        .thenAccept(request.result()::complete)
        .exceptionally(failure -> Services.fail(request.result(), failure));
    return this;
  }

  private CompletableFuture<double[][]> start(Job job) {
    CompletableFuture<double[][]> result = new CompletableFuture<>();
    cache.read(job.key()).map(NumberRows::decode).ifPresent(result::complete);
    if (result.isDone()) {
      done++;
    } else {
      ActorRef<Command> self = getContext().getSelf();
      services
          .submit(new Task.Numbers(job))
          .thenAccept(rows -> self.tell(new Computed(job, rows, result)))
          .exceptionally(failure -> Services.fail(result, failure));
    }
    services.publish(new ProgressEvent.Evolving(done, ++asked));
    return result;
  }

  private Behavior<Command> onComputed(Computed message) {
    services
        .store()
        .tell(new StoreWriter.Remember(message.job().key(), NumberRows.encode(message.rows())));
    services.publish(new ProgressEvent.Evolving(++done, asked));
    message.result().complete(message.rows());
    return this;
  }
}
