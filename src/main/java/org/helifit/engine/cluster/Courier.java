package org.helifit.engine.cluster;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.Task;
import org.helifit.engine.WorkQueue;
import org.helifit.engine.Worker;
import org.helifit.error.InputException;
import org.helifit.store.Batch;
import org.helifit.store.NumberRows;

/**
 * Turns the tasks of one worker process into letters, and its letters into results. Letters arrive
 * in order, so the courier knows and decides which sources that process holds.
 */
final class Courier extends AbstractBehavior<Courier.Command> {
  sealed interface Command {}

  /** What the queue told a proxy. */
  record Forward(Worker.Command order) implements Command {}

  record Arrived(byte[] letter) implements Command {}

  /** What all couriers of a campaign work with. */
  record Office(
      ActorRef<WorkQueue.Command> queue, Consumer<ProgressEvent> progress, Parcels parcels) {}

  private final Office office;
  private final String name;
  private final Consumer<byte[]> post;
  private final long cacheBytes;
  private final Map<Long, Function<byte[], Object>> decoders = new HashMap<>();

  /** The size of each source that the worker holds, the least recently used first. */
  private final Map<Long, Integer> held = new LinkedHashMap<>(16, 0.75f, true);

  private Courier(
      ActorContext<Command> context,
      Office office,
      String name,
      int threads,
      Consumer<byte[]> post) {
    super(context);
    this.office = office;
    this.name = name;
    this.post = post;
    cacheBytes = context.getSystem().settings().config().getBytes("helifit.cluster.source-cache");
    for (int i = 1; i <= threads; i++) {
      context.spawnAnonymous(
          Proxy.create(office.queue(), name + " thread " + i, Proxy::travels, context.getSelf()));
    }
    // A second batch waits at each thread, which so has work while its result is on the way.
    for (int i = 1; i <= threads; i++) {
      context.spawnAnonymous(
          Proxy.create(office.queue(), name + " thread " + i, Proxy::isBrief, context.getSelf()));
    }
  }

  static Behavior<Command> create(Office office, String name, int threads, Consumer<byte[]> post) {
    return Behaviors.setup(context -> new Courier(context, office, name, threads, post));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Forward.class, message -> onForward(message.order()))
        .onMessage(Arrived.class, message -> onArrived(Codec.decode(message.letter())))
        .onSignal(PostStop.class, signal -> onStop())
        .build();
  }

  private Behavior<Command> onForward(Worker.Command order) {
    if (order instanceof Worker.Assign assign) {
      post.accept(Codec.encode(letter(assign.ticket(), assign.task())));
    } else if (order instanceof Worker.Abandon abandon) {
      decoders.remove(abandon.ticket());
      post.accept(Codec.encode(new Letter.Cancel(abandon.ticket())));
    }
    return this;
  }

  private Letter letter(long ticket, Task<?> task) {
    if (task instanceof Task.Replicas replicas) {
      Parcels.Parcel parcel = office.parcels().of(replicas.source());
      if (held.get(parcel.id()) == null) {
        supply(parcel);
      }
      decoders.put(ticket, Batch::decode);
      return new Letter.Replicas(ticket, parcel.id(), replicas.first(), replicas.count());
    }
    decoders.put(ticket, NumberRows::decode);
    return new Letter.Numbers(ticket, ((Task.Numbers) task).job());
  }

  private void supply(Parcels.Parcel parcel) {
    long bytes = parcel.letter().length + held.values().stream().mapToLong(size -> size).sum();
    Iterator<Map.Entry<Long, Integer>> oldest = held.entrySet().iterator();
    while (bytes > cacheBytes && oldest.hasNext()) {
      Map.Entry<Long, Integer> source = oldest.next();
      post.accept(Codec.encode(new Letter.Forget(source.getKey())));
      bytes -= source.getValue();
      oldest.remove();
    }
    held.put(parcel.id(), parcel.letter().length);
    post.accept(parcel.letter());
  }

  private Behavior<Command> onArrived(Letter letter) {
    if (letter instanceof Letter.Done done) {
      Function<byte[], Object> decoder = decoders.remove(done.ticket());
      if (decoder != null) {
        office.queue().tell(new WorkQueue.Done(done.ticket(), decoder.apply(done.result())));
      }
    } else if (letter instanceof Letter.Failed failed) {
      decoders.remove(failed.ticket());
      RuntimeException cause =
          failed.inputFault()
              ? new InputException(failed.reason())
              : new IllegalStateException(failed.reason());
      office.queue().tell(new WorkQueue.Failed(failed.ticket(), cause));
    }
    return this;
  }

  private Behavior<Command> onStop() {
    if (!decoders.isEmpty()) {
      String text = "unfinished tasks of worker " + name + " go to others: " + decoders.size();
      office.progress().accept(new ProgressEvent.Notice(text, false));
    }
    return this;
  }
}
