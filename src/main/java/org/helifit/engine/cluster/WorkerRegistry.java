package org.helifit.engine.cluster;

import java.util.HashMap;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.UniqueAddress;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Subscribe;
import org.helifit.store.Build;

/**
 * Founds the cluster and admits workers to it. It alone downs members, namely those without a
 * session, so no majority of lost workers can take the coordinator with it. A worker gets tasks as
 * soon as it is joining: to be up it would have to wait for every other member, dead ones too.
 */
final class WorkerRegistry extends AbstractBehavior<WorkerRegistry.Command> {
  /** Not sealed, as some of {@link Wire} belongs to it. */
  interface Command {}

  private record Changed(Member member) implements Command {}

  private record Closed(UniqueAddress worker) implements Command {}

  private record Admitted(Wire.Hello hello, ActorRef<WorkerSession.Command> session) {}

  /** Workers of every version look for this name. */
  static final String NAME = "gate";

  /** Where workers look for it; cluster.conf permits this selection. */
  static final String PATH = "/user/*/" + NAME;

  private final RemoteTaskSender.Shared shared;
  private final Cluster cluster;
  private final Map<UniqueAddress, Admitted> admitted = new HashMap<>();

  private WorkerRegistry(ActorContext<Command> context, RemoteTaskSender.Shared shared) {
    super(context);

    this.shared = shared;
    cluster = Cluster.get(context.getSystem());
    ActorRef<ClusterEvent.MemberEvent> events =
        context.messageAdapter(
            ClusterEvent.MemberEvent.class, event -> new Changed(event.member()));
    cluster.subscriptions().tell(Subscribe.create(events, ClusterEvent.MemberEvent.class));
    cluster.manager().tell(Join.create(cluster.selfMember().address()));
  }

  static Behavior<Command> create(RemoteTaskSender.Shared shared) {
    return Behaviors.setup(context -> new WorkerRegistry(context, shared));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Wire.Hello.class, this::onHello)
        .onMessage(Changed.class, message -> onChanged(message.member()))
        .onMessage(Closed.class, message -> onClosed(message.worker()))
        .onSignal(PostStop.class, signal -> onStop())
        .build();
  }

  private Behavior<Command> onHello(Wire.Hello hello) {
    if (!Build.CODE.equals(hello.code())) {
      return refuse(hello);
    }
    UniqueAddress address = new UniqueAddress(hello.worker().path().address(), hello.incarnation());
    if (!admitted.containsKey(address)) {
      ActorRef<WorkerSession.Command> session =
          getContext().spawnAnonymous(WorkerSession.create(hello, shared));
      getContext().watchWith(session, new Closed(address));
      admitted.put(address, new Admitted(hello, session));
    }
    admitted.get(address).session().tell(WorkerSession.Signal.GREETED);
    return this;
  }

  private Behavior<Command> refuse(Wire.Hello hello) {
    String reason =
        "it is helifit %s, built from other sources than the coordinator's %s; build the same sources on every machine, or copy one build to all"
            .formatted(hello.build().describe(), Build.CURRENT.describe());
    shared.notice("worker " + Transport.nameOf(hello.worker()) + " was refused: " + reason, true);
    hello
        .worker()
        .tell(new Wire.Farewell(Wire.Cause.REFUSED, "this worker was refused: " + reason));
    return this;
  }

  private Behavior<Command> onChanged(Member member) {
    Admitted worker = admitted.get(member.uniqueAddress());
    if (worker != null) {
      worker
          .session()
          .tell(isPresent(member) ? WorkerSession.Signal.JOINED : WorkerSession.Signal.DOWNED);
    } else {
      down(member);
    }
    return this;
  }

  private Behavior<Command> onClosed(UniqueAddress worker) {
    admitted.remove(worker);
    for (Member member : cluster.state().getMembers()) {
      if (member.uniqueAddress().equals(worker)) {
        down(member);
      }
    }
    return this;
  }

  private void down(Member member) {
    if (isPresent(member) && !member.address().equals(cluster.selfMember().address())) {
      cluster.manager().tell(new Down(member.address()));
    }
  }

  private static boolean isPresent(Member member) {
    return !member.status().equals(MemberStatus.down())
        && !member.status().equals(MemberStatus.removed());
  }

  /** Artery sends what is queued before it shuts down. */
  private Behavior<Command> onStop() {
    Wire.Farewell farewell = new Wire.Farewell(Wire.Cause.ENDED, "the campaign has ended");
    admitted.values().forEach(worker -> worker.hello().worker().tell(farewell));
    return this;
  }
}
