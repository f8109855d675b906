package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.RemoteWorkers;
import org.helifit.engine.WorkQueue;

/** Lets worker processes that were built from the same sources join a campaign. */
public record Coordinator(Config config) implements RemoteWorkers {

  /**
   * Checks the endpoint; the engine opens it as it starts.
   *
   * @throws org.helifit.error.InputException if it needs TLS and has none, or is taken
   */
  public static Coordinator listening(Endpoint endpoint, Security security) {
    security.requireFor(endpoint);
    Transport.requireFree(endpoint.socket(), endpoint.toString());
    return new Coordinator(Transport.ofCoordinator(endpoint, security));
  }

  @Override
  public void attach(
      ActorContext<?> context,
      ActorRef<WorkQueue.Command> queue,
      Consumer<ProgressEvent> progress) {
    RemoteTaskSender.Shared shared =
        new RemoteTaskSender.Shared(queue, progress, new SerializedSources());
    context.watch(context.spawn(WorkerRegistry.create(shared), WorkerRegistry.NAME));
  }
}
