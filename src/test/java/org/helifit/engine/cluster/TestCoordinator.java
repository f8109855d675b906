package org.helifit.engine.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.PoisonPill;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.helifit.engine.ActorConfiguration;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.store.Build;

/** A coordinator on loopback with a queue but no campaign, and workers for it in this JVM. */
record TestCoordinator(Endpoint endpoint, Config heartbeats, ActorTestKit kit, TestQueue queue)
    implements AutoCloseable {
  static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  static final Security PLAIN = new Security(null, false);
  static final Config USUAL = ConfigFactory.empty();
  static final Config QUICK =
      ConfigFactory.parseString("helifit.cluster { heartbeat = 250ms, missed-heartbeats = 16 }");

  /** A worker without the trial connection. Once closed, it has died without a word. */
  record UnprobedWorker(
      ActorSystem<CoordinatorSession.Command> system, CoordinatorSession.Outcome outcome)
      implements AutoCloseable {
    @Override
    public void close() {
      system.terminate();
      TestQueue.get(system.getWhenTerminated().toCompletableFuture());
    }
  }

  static Endpoint freeEndpoint() {
    try (var socket = new ServerSocket(0, 1, LOOPBACK)) {
      return Endpoint.parse("--listen", "localhost:" + socket.getLocalPort());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TestCoordinator open(Endpoint endpoint, Security security, Config heartbeats) {
    var listening = Coordinator.listening(endpoint, security);
    var config = ActorConfiguration.of(heartbeats.withFallback(listening.config()), 2);
    var kit = ActorTestKit.create(Engine.SYSTEM, config);
    var queue = TestQueue.in(kit);
    kit.spawn(
        Behaviors.setup(
            context -> {
              listening.attach(context, queue.actor(), queue.events()::add);
              return Behaviors.empty();
            }),
        "campaign");
    return new TestCoordinator(endpoint, heartbeats, kit, queue);
  }

  static WorkerProcess.Options options(
      Endpoint endpoint, Security security, int threads, FaultHooks hooks) {
    return new WorkerProcess.Options(
        endpoint, null, security, threads, TestQueue.PATIENCE, Build.CODE, hooks);
  }

  CompletableFuture<WorkerProcess.Ending> worker(Security security, int threads, FaultHooks hooks) {
    var process =
        new WorkerProcess(options(endpoint, security, threads, hooks), text -> {}, heartbeats);
    return TestQueue.inBackground(process::run);
  }

  UnprobedWorker unprobedWorker(int port, Security security, FaultHooks hooks, Config overrides) {
    var transport = Transport.ofWorker(LOOPBACK, new InetSocketAddress(LOOPBACK, port), security);
    var config =
        ActorConfiguration.of(overrides.withFallback(heartbeats).withFallback(transport), 1);
    var outcome = new CoordinatorSession.Outcome();
    var session = CoordinatorSession.create(options(endpoint, security, 1, hooks), outcome);
    return new UnprobedWorker(ActorSystem.create(session, Engine.SYSTEM, config), outcome);
  }

  ActorRef<WorkerRegistry.Command> registry() {
    var resolved =
        kit.system()
            .classicSystem()
            .actorSelection(WorkerRegistry.PATH)
            .resolveOne(Duration.ofSeconds(30))
            .toCompletableFuture();
    return Adapter.toTyped(TestQueue.get(resolved));
  }

  /** Ends the sessions without a farewell, so that workers cannot tell the end from a kill. */
  void fallSilent() {
    kit.system()
        .classicSystem()
        .actorSelection(WorkerRegistry.PATH + "/*")
        .tell(PoisonPill.getInstance(), org.apache.pekko.actor.ActorRef.noSender());
    var cluster = Cluster.get(kit.system());
    TestQueue.await(
        "workers that are given up",
        () ->
            cluster.state().members().count(member -> member.status() != MemberStatus.down()) == 1);
  }

  @Override
  public void close() {
    ActorTestKit.shutdown(kit.system(), TestQueue.PATIENCE);
  }
}
