package org.helifit.benchmark;

import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.helifit.engine.ActorConfiguration;

/** The floor of any program on Pekko, with the same lean configuration as the engine. */
public final class EmptyActorSystem {
  private EmptyActorSystem() {}

  public static void main(String[] arguments) {
    var system = ActorSystem.create(Behaviors.empty(), "empty", ActorConfiguration.local(2));
    system.terminate();
    system.getWhenTerminated().toCompletableFuture().join();
  }
}
