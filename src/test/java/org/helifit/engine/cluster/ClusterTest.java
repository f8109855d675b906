package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.helifit.engine.cluster.TestCoordinator.PLAIN;

import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.typesafe.config.Config;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.serialization.SerializationExtension;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.Task;
import org.helifit.error.InputException;
import org.helifit.store.Build;
import org.helifit.store.NumberRows;
import org.helifit.study.FittedReplicas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Coordinators and workers with actor systems of their own, over TCP on loopback. */
class ClusterTest {
  private static final Task.Replicas TASK = SampleTasks.replicas(1);

  private static TestCoordinator coordinator(Config heartbeats) {
    return TestCoordinator.open(TestCoordinator.freeEndpoint(), PLAIN, heartbeats);
  }

  @Test
  void payloadsOfManyFramesTravelBothWays() {
    var small = SampleTasks.fitted(1, 3);
    var fits = Collections.nCopies(600, small.fits()).stream().flatMap(List::stream).toList();
    var replicas =
        new Task.Replicas(
            "many", new FittedReplicas(fits, small.modelSize(), small.streams()), 0, 30_000);
    var evolve = SampleTasks.lattice(0.02);
    var coordinator = coordinator(TestCoordinator.USUAL);
    var worker = coordinator.worker(PLAIN, 2, FaultHooks.NONE);
    try (coordinator) {
      long frame =
          coordinator
              .kit()
              .system()
              .settings()
              .config()
              .getBytes("pekko.remote.artery.advanced.maximum-frame-size");
      assertThat((long) new SerializedSources().of(replicas.source()).bytes().length)
          .isGreaterThan(8 * frame);
      var batch = coordinator.queue().submit(replicas);
      byte[] solution = NumberRows.encode(coordinator.queue().run(evolve));
      assertThat(solution)
          .hasSizeGreaterThan((int) frame)
          .isEqualTo(NumberRows.encode(evolve.compute()));
      assertThat(TestQueue.get(batch).encode())
          .hasSizeGreaterThan(4 * (int) frame)
          .isEqualTo(replicas.compute().encode());
    }
    assertThat(TestQueue.get(worker))
        .isEqualTo(new WorkerProcess.Ending(true, "the campaign has ended"));
  }

  @Test
  void otherCodeUnderTheSameVersionAndCommitIsRefusedAndBothSidesAreTold() {
    try (var coordinator = coordinator(TestCoordinator.USUAL)) {
      var waiting = coordinator.queue().submit(TASK);
      var options =
          new WorkerProcess.Options(
              coordinator.endpoint(), null, PLAIN, 1, TestQueue.PATIENCE, "other", FaultHooks.NONE);
      var ending = TestQueue.inBackground(new WorkerProcess(options, text -> {})::run);
      TestQueue.await("an answer", () -> ending.isDone() || waiting.isDone());
      assertThat(waiting).isNotDone();
      assertThatThrownBy(ending::join)
          .cause()
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("refused", "other sources", Build.CURRENT.describe());
      assertThat(coordinator.queue().notices("refused: it is helifit")).isNotEmpty();

      assertThat(Cluster.get(coordinator.kit().system()).state().getMembers()).hasSize(1);
    }
  }

  @Test
  void theSameSourcesAreWelcomeWhateverGitSaysOfThem() {
    try (var coordinator = coordinator(TestCoordinator.USUAL)) {
      var worker = coordinator.kit().<CoordinatorSession.Command>createTestProbe();
      var unpacked = new Build(Build.CURRENT.version(), "another commit");
      coordinator.registry().tell(new Wire.Hello(worker.ref(), 1, unpacked, Build.CODE, 1));
      worker.expectMessageClass(Wire.Welcome.class, TestQueue.PATIENCE);
    }
  }

  /** A worker of helifit 0.1.0 sends this, and expects such an answer. */
  @Test
  void theHelloOfAnyVersionIsUnderstoodAndAnswered() throws IOException {
    try (var coordinator = coordinator(TestCoordinator.USUAL)) {
      var system = coordinator.kit().system();
      var serialization = SerializationExtension.get(system);
      var worker = coordinator.kit().<CoordinatorSession.Command>createTestProbe();
      var cbor = new CBORMapper();
      var fields =
          Map.of(
              "worker",
              ActorRefResolver.get(system).toSerializationFormat(worker.ref()),
              "incarnation",
              1,
              "build",
              Map.of("version", "0.0.1", "commit", "abc"),
              "threads",
              2);
      int jacksonCbor = 33;
      var hello =
          serialization
              .deserialize(
                  cbor.writeValueAsBytes(fields),
                  jacksonCbor,
                  "org.helifit.engine.cluster.Wire$Hello")
              .get();
      coordinator.registry().tell((Wire.Hello) hello);
      assertThat(WorkerRegistry.PATH).isEqualTo("/user/*/gate");
      var answer = worker.receiveMessage(TestQueue.PATIENCE);
      assertThat(answer.getClass().getName()).isEqualTo("org.helifit.engine.cluster.Wire$Farewell");
      var farewell = cbor.readTree(serialization.serialize(answer).get());
      assertThat(farewell.get("cause").asText()).isEqualTo("REFUSED");
      assertThat(farewell.get("text").asText()).contains("0.0.1");
    }
  }

  @Test
  void heartbeatsSurviveWhileAllNumericalThreadsAreBusy() {
    int threads = 4;
    var started = new CountDownLatch(threads + 6);
    var rest = new CountDownLatch(1);
    Runnable spin =
        () -> {
          started.countDown();
          while (rest.getCount() > 0) {
            Thread.onSpinWait();
          }
        };
    FaultHooks spinning =
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            spin.run();
            return task.compute();
          }
        };
    try (var coordinator = coordinator(TestCoordinator.QUICK)) {
      coordinator.worker(PLAIN, threads, spinning);
      var results =
          IntStream.range(0, threads).mapToObj(i -> coordinator.queue().submit(TASK)).toList();
      TestQueue.await("busy workers", () -> started.getCount() == 6);
      for (String pool : List.of("helifit.numerics", "helifit.cluster.codec")) {
        var executor =
            coordinator.kit().system().dispatchers().lookup(DispatcherSelector.fromConfig(pool));
        int size =
            coordinator
                .kit()
                .system()
                .settings()
                .config()
                .getInt(pool + ".thread-pool-executor.fixed-pool-size");
        IntStream.range(0, size).forEach(i -> executor.execute(spin));
      }
      TestQueue.await("a busy coordinator", () -> started.getCount() == 0);
      // Once a mute newcomer is dropped, the busy worker would have been, had it missed its beats.
      var mute = coordinator.kit().<CoordinatorSession.Command>createTestProbe();
      coordinator.registry().tell(new Wire.Hello(mute.ref(), 1, Build.CURRENT, Build.CODE, 1));
      coordinator.queue().awaitNotices(1, "dropped");
      rest.countDown();
      results.forEach(TestQueue::get);
      assertThat(coordinator.queue().notices("dropped"))
          .singleElement()
          .asString()
          .doesNotContain("127.0");
      assertThat(coordinator.queue().notices("joined")).hasSize(1);
    } finally {
      rest.countDown();
    }
  }

  @Test
  void theCoordinatorOutlivesAllItsWorkersAndOneReturnsToItsAddress() {
    try (var coordinator = coordinator(TestCoordinator.QUICK)) {
      var cluster = Cluster.get(coordinator.kit().system());
      int port = TestCoordinator.freeEndpoint().port();
      var hold = new TestQueue.Hold();
      var doomed =
          IntStream.of(port, 0, 0)
              .mapToObj(own -> coordinator.unprobedWorker(own, PLAIN, hold, TestCoordinator.USUAL))
              .toList();
      coordinator.queue().awaitNotices(3, "joined");
      var results = IntStream.range(0, 6).mapToObj(i -> coordinator.queue().submit(TASK)).toList();
      hold.awaitTask();
      doomed.forEach(worker -> worker.system().terminate());
      doomed.forEach(TestCoordinator.UnprobedWorker::close);
      try (var successor =
          coordinator.unprobedWorker(port, PLAIN, FaultHooks.NONE, TestCoordinator.USUAL)) {
        byte[] expected = TASK.compute().encode();
        results.forEach(result -> assertThat(TestQueue.get(result).encode()).isEqualTo(expected));
        assertThat(coordinator.queue().notices("dropped")).hasSize(3);
        TestQueue.await("removal of the dead", () -> cluster.state().members().size() == 2);
        assertThat(cluster.selfMember().status()).isEqualTo(MemberStatus.up());
        assertThat(successor.outcome().end()).isNotDone();
      }
    }
  }

  @Test
  void aWorkerWaitsForTheCoordinatorAndForItsRestart() {
    var endpoint = TestCoordinator.freeEndpoint();
    var news = new CopyOnWriteArrayList<String>();
    var worker =
        new WorkerProcess(
            TestCoordinator.options(endpoint, PLAIN, 1, FaultHooks.NONE),
            news::add,
            TestCoordinator.QUICK);
    var ending = TestQueue.inBackground(worker::run);
    TestQueue.await("a waiting worker", () -> !news.isEmpty());
    try (var coordinator = TestCoordinator.open(endpoint, PLAIN, TestCoordinator.QUICK)) {
      coordinator.queue().run(TASK);
      coordinator.fallSilent();
    }
    try (var coordinator = TestCoordinator.open(endpoint, PLAIN, TestCoordinator.QUICK)) {
      coordinator.queue().run(TASK);
      worker.leave();
      coordinator.queue().awaitNotices(1, "left");
    }
    assertThat(TestQueue.get(ending).orderly()).isTrue();
    assertThat(news.get(0)).startsWith("waiting up to");
    assertThat(news).anyMatch(text -> text.startsWith("lost the coordinator"));
  }

  @Test
  void aWorkerOutOfMemoryLeavesAndCostsTheTaskNothing() {
    FaultHooks starved =
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            throw new OutOfMemoryError();
          }
        };
    try (var coordinator = coordinator(TestCoordinator.USUAL)) {
      var result = coordinator.queue().submit(TASK);
      var ending = TestQueue.get(coordinator.worker(PLAIN, 1, starved));
      assertThat(ending.orderly()).isFalse();
      assertThat(ending.text()).contains("out of memory");
      coordinator.queue().awaitNotices(1, "gave up: out of memory");
      coordinator.worker(PLAIN, 1, FaultHooks.NONE);
      assertThat(TestQueue.get(result).lost()).isEmpty();
    }
  }

  @Test
  void aWorkerMayNameItsOwnAddress() {
    try (var coordinator = coordinator(TestCoordinator.USUAL)) {
      var own = TestCoordinator.freeEndpoint();
      var options =
          new WorkerProcess.Options(
              coordinator.endpoint(),
              own,
              PLAIN,
              1,
              TestQueue.PATIENCE,
              Build.CODE,
              FaultHooks.NONE);
      TestQueue.inBackground(new WorkerProcess(options, text -> {})::run);
      coordinator.queue().run(TASK);
      assertThat(coordinator.queue().notices(":" + own.port() + " joined")).hasSize(1);
    }
  }

  /** On 127.0.0.1 a call to the coordinator's canonical address would reach it by luck. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aWorkerCallsTheAddressThatItWasGiven() {
    var endpoint = Endpoint.parse("--listen", "127.0.0.2:" + TestCoordinator.freeEndpoint().port());
    try (var coordinator = TestCoordinator.open(endpoint, PLAIN, TestCoordinator.USUAL)) {
      coordinator.worker(PLAIN, 1, FaultHooks.NONE);
      assertThat(coordinator.queue().run(TASK).lost()).isEmpty();
    }
  }

  @Test
  void theWaitForACoordinatorIsBounded() {
    var options =
        new WorkerProcess.Options(
            TestCoordinator.freeEndpoint(),
            null,
            PLAIN,
            1,
            Duration.ZERO,
            Build.CODE,
            FaultHooks.NONE);
    var ending = new WorkerProcess(options, text -> {}).run();
    assertThat(ending.orderly()).isFalse();
    assertThat(ending.text()).contains(options.coordinator() + " did not answer", "--wait");
  }
}
