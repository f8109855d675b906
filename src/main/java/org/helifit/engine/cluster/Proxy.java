package org.helifit.engine.cluster;

import java.util.function.Predicate;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.helifit.engine.Task;
import org.helifit.engine.WorkQueue;
import org.helifit.engine.Worker;
import org.helifit.study.FittedReplicas;
import org.helifit.study.Portable;

/** Stands for a remote thread at the queue, which takes its task back when it stops. */
final class Proxy {
  private Proxy() {}

  static boolean travels(Task<?> task) {
    return task instanceof Task.Numbers numbers && Portable.TYPES.contains(numbers.job().getClass())
        || (task instanceof Task.Replicas replicas
            && Portable.TYPES.contains(replicas.source().getClass()));
  }

  /** Only these take so little time that the network's latency counts. */
  static boolean isBrief(Task<?> task) {
    return task instanceof Task.Replicas replicas && replicas.source() instanceof FittedReplicas;
  }

  static Behavior<Worker.Command> create(
      ActorRef<WorkQueue.Command> queue,
      String name,
      Predicate<Task<?>> accepts,
      ActorRef<Courier.Command> courier) {
    return Behaviors.setup(
        context -> {
          queue.tell(new WorkQueue.Join(context.getSelf(), name, accepts, true));
          return Behaviors.receiveMessage(
              order -> {
                courier.tell(new Courier.Forward(order));
                return Behaviors.same();
              });
        });
  }
}
