package org.helifit.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.helifit.store.Cache;
import org.helifit.store.Outputs;
import org.helifit.store.RunDirectory;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.CampaignResult;

/** An actor system for one campaign. It starts in the background, while the inputs are read. */
public final class Engine implements AutoCloseable {
  /** The name of every actor system of helifit. */
  public static final String SYSTEM = "helifit";

  /**
   * How to run. No result depends on any of it.
   *
   * @param workers the numerical threads of this process; with 0, it does only what cannot travel
   */
  public record Options(int workers, Cache cache, RemoteWorkers remote, FaultHooks hooks) {

    public Options {
      Cores.requireThreads("the number of workers", workers, remote == RemoteWorkers.NONE ? 1 : 0);
    }
  }

  private final CompletableFuture<ActorSystem<CampaignSupervisor.Assignment>> system;

  private final boolean clustered;

  public Engine(Options options) {
    clustered = options.remote() != RemoteWorkers.NONE;
    system =
        CompletableFuture.supplyAsync(
            () -> ActorSystem.create(guardian(options), SYSTEM, configuration(options)),
            start -> Cores.daemons("start").newThread(start).start());
  }

  private static BootstrapSetup configuration(Options options) {
    return options.remote() == RemoteWorkers.NONE
        ? ActorConfiguration.local(options.workers())
        : BootstrapSetup.create(
            ActorConfiguration.of(options.remote().config(), options.workers()));
  }

  private static Behavior<CampaignSupervisor.Assignment> guardian(Options options) {
    return Behaviors.receive(
        (context, assignment) -> {
          context.watch(context.spawn(CampaignSupervisor.create(assignment, options), "campaign"));
          return Behaviors.receiveSignal(
              (unused, signal) -> {
                if (signal instanceof ChildFailed crash) {
                  assignment.result().completeExceptionally(crash.getCause());
                }
                return Behaviors.same();
              });
        });
  }

  /** Waits until the system is up, so that a failure to start comes before anything is written. */
  public void awaitStart() {
    await(system);
  }

  /**
   * Runs the campaign to its end. Failed studies and replicas are part of the result.
   *
   * @param reports writes what is left to write, before the campaign counts as finished
   */
  public CampaignResult run(
      Campaign campaign,
      RunDirectory directory,
      List<ProgressObserver> observers,
      Consumer<CampaignResult> reports) {
    new Outputs(directory).start(campaign);
    CompletableFuture<CampaignResult> result = new CompletableFuture<>();
    ActorSystem<CampaignSupervisor.Assignment> actors = await(system);
    actors
        .getWhenTerminated()
        .thenRun(
            () ->
                result.completeExceptionally(
                    new IllegalStateException(
                        "the actor system stopped, perhaps for lack of memory; raise the heap (-Xmx) and run again to continue")));
    actors.tell(new CampaignSupervisor.Assignment(campaign, directory, observers, reports, result));
    try {
      return await(result);
    } finally {
      // If the wait was broken off, this tells the supervisor that what fails from now on is no
      // news.
      result.cancel(false);
    }
  }

  private static <T> T await(CompletableFuture<T> future) {
    try {
      HeapWatch heap = new HeapWatch();
      CountDownLatch done = new CountDownLatch(1);
      future.whenComplete((value, failure) -> done.countDown());
      while (!future.isDone() && !done.await(100, TimeUnit.MILLISECONDS)) {
        heap.check();
      }
      return future.get();
    } catch (OutOfMemoryError e) {
      throw new IllegalStateException(Reasons.OUT_OF_MEMORY, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Reasons.cause(e);
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(Reasons.of(cause), cause);
    }
  }

  /** Local actors hold nothing but daemon threads; a cluster must say goodbye and free its port. */
  @Override
  public void close() {
    system.thenAccept(ActorSystem::terminate);
    if (clustered) {
      system
          .thenCompose(ActorSystem::getWhenTerminated)
          .handle((done, failure) -> true)
          .completeOnTimeout(false, 30, TimeUnit.SECONDS)
          .join();
    }
  }
}
