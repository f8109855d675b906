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
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.remote.RemoteActorRefProvider;
import org.helifit.engine.ActorConfiguration;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.store.Build;
import scala.jdk.javaapi.FutureConverters;

/** A coordinator on loopback with a queue but no campaign, and workers for it in this JVM. */
record Site(Endpoint endpoint, Config pace, ActorTestKit kit, Jobs jobs) implements AutoCloseable {
  static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  static final Config USUAL = ConfigFactory.empty();
  static final Config QUICK =
      ConfigFactory.parseString("helifit.cluster { heartbeat = 250ms, missed-heartbeats = 16 }");

  /** A worker without the trial connection. Once closed, it has died without a word. */
  record Bare(ActorSystem<Attendant.Command> system, Attendant.Visit visit)
      implements AutoCloseable {
    @Override
    public void close() {
      system.terminate();
      Jobs.get(system.getWhenTerminated().toCompletableFuture());
    }
  }

  static Endpoint freeEndpoint() {
    try (var socket = new ServerSocket(0, 1, LOOPBACK)) {
      return Endpoint.parse("--listen", "localhost:" + socket.getLocalPort());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Site open(Endpoint endpoint, Security security, Config pace) {
    var coordinator = Coordinator.listening(endpoint, security);
    var config = ActorConfiguration.of(pace.withFallback(coordinator.config()), 2);
    var kit = ActorTestKit.create(Engine.SYSTEM, config);
    var jobs = Jobs.in(kit);
    kit.spawn(
        Behaviors.setup(
            context -> {
              coordinator.attach(context, jobs.queue(), jobs.events()::add);
              return Behaviors.empty();
            }),
        "campaign");
    return new Site(endpoint, pace, kit, jobs);
  }

  static WorkerProcess.Options options(
      Endpoint endpoint, Security security, int threads, FaultHooks hooks) {
    return new WorkerProcess.Options(
        endpoint, null, security, threads, Jobs.PATIENCE, Build.CURRENT, hooks);
  }

  CompletableFuture<WorkerProcess.Ending> worker(Security security, int threads, FaultHooks hooks) {
    var process = new WorkerProcess(options(endpoint, security, threads, hooks), text -> {}, pace);
    return Jobs.inBackground(process::run);
  }

  Bare bare(int port, Security security, FaultHooks hooks, Config overrides) {
    var transport = Transport.ofWorker(LOOPBACK, new InetSocketAddress(LOOPBACK, port), security);
    var config = ActorConfiguration.of(overrides.withFallback(pace).withFallback(transport), 1);
    var visit = new Attendant.Visit();
    var attendant = Attendant.create(options(endpoint, security, 1, hooks), visit);
    return new Bare(ActorSystem.create(attendant, Engine.SYSTEM, config), visit);
  }

  ActorRef<Gate.Command> gate() {
    var resolved =
        kit.system()
            .classicSystem()
            .actorSelection(Gate.PATH)
            .resolveOne(Duration.ofSeconds(30))
            .toCompletableFuture();
    return Adapter.toTyped(Jobs.get(resolved));
  }

  /** Cuts the coordinator off, so that workers cannot tell its end from a kill. */
  void fallSilent() {
    var system = (ExtendedActorSystem) kit.system().classicSystem();
    var transport = ((RemoteActorRefProvider) system.provider()).transport();
    Jobs.get(FutureConverters.asJava(transport.shutdown()).toCompletableFuture());
  }

  @Override
  public void close() {
    ActorTestKit.shutdown(kit.system(), Jobs.PATIENCE);
  }
}
