package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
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

  private static Site site(Config pace) {
    return Site.open(Site.freeEndpoint(), Security.LOCAL, pace);
  }

  @Test
  void payloadsOfManyFramesTravelBothWays() {
    var small = SampleTasks.fitted(1, 3);
    var fits = Collections.nCopies(600, small.fits()).stream().flatMap(List::stream).toList();
    var replicas = new Task.Replicas("many", new FittedReplicas(fits, small.streams()), 0, 30_000);
    var evolve = SampleTasks.lattice(0.02);
    var site = site(Site.USUAL);
    var worker = site.worker(Security.LOCAL, 2, FaultHooks.NONE);
    try (site) {
      long frame =
          site.kit()
              .system()
              .settings()
              .config()
              .getBytes("pekko.remote.artery.advanced.maximum-frame-size");
      assertThat((long) new Parcels().of(replicas.source()).letter().length)
          .isGreaterThan(Math.max(8 * frame, Channel.WINDOW * Channel.CHUNK_BYTES));
      var batch = site.jobs().submit(replicas);
      byte[] solution = NumberRows.encode(site.jobs().run(evolve));
      assertThat(solution)
          .hasSizeGreaterThan((int) frame)
          .isEqualTo(NumberRows.encode(evolve.compute()));
      assertThat(Jobs.get(batch).encode())
          .hasSizeGreaterThan(4 * (int) frame)
          .isEqualTo(replicas.compute().encode());
    }
    assertThat(Jobs.get(worker))
        .isEqualTo(new WorkerProcess.Ending(true, "the campaign has ended"));
  }

  @Test
  void anotherVersionOrCommitIsRefusedAndBothSidesAreTold() {
    try (var site = site(Site.USUAL)) {
      var waiting = site.jobs().submit(TASK);
      var own = Build.CURRENT;
      for (var build : List.of(new Build("9.9", own.commit()), new Build(own.version(), "abc"))) {
        var options =
            new WorkerProcess.Options(
                site.endpoint(), null, Security.LOCAL, 1, Jobs.PATIENCE, build, FaultHooks.NONE);
        assertThatThrownBy(new WorkerProcess(options, text -> {})::run)
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll("refused", build.describe(), own.describe());
        assertThat(site.jobs().notices("refused: it is helifit " + build.describe())).isNotEmpty();
      }
      assertThat(waiting).isNotDone();
      assertThat(Cluster.get(site.kit().system()).state().getMembers()).hasSize(1);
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
    try (var site = site(Site.QUICK)) {
      site.worker(Security.LOCAL, threads, spinning);
      var results = IntStream.range(0, threads).mapToObj(i -> site.jobs().submit(TASK)).toList();
      Jobs.await("busy workers", () -> started.getCount() == 6);
      for (String pool : List.of("helifit.numerics", "helifit.cluster.codec")) {
        var executor =
            site.kit().system().dispatchers().lookup(DispatcherSelector.fromConfig(pool));
        int size =
            site.kit()
                .system()
                .settings()
                .config()
                .getInt(pool + ".thread-pool-executor.fixed-pool-size");
        IntStream.range(0, size).forEach(i -> executor.execute(spin));
      }
      Jobs.await("a busy coordinator", () -> started.getCount() == 0);
      // Once a mute newcomer is dropped, the busy worker would have been, had it missed its beats.
      var mute = site.kit().<Attendant.Command>createTestProbe();
      site.gate().tell(new Wire.Hello(mute.ref(), 1, Build.CURRENT, 1));
      site.jobs().awaitNotices(1, "dropped");
      rest.countDown();
      results.forEach(Jobs::get);
      assertThat(site.jobs().notices("dropped")).singleElement().asString().doesNotContain("127.0");
      assertThat(site.jobs().notices("joined")).hasSize(1);
    } finally {
      rest.countDown();
    }
  }

  @Test
  void theCoordinatorOutlivesAllItsWorkersAndOneReturnsToItsAddress() {
    try (var site = site(Site.QUICK)) {
      var cluster = Cluster.get(site.kit().system());
      int port = Site.freeEndpoint().port();
      var hold = new Jobs.Hold();
      var doomed =
          IntStream.of(port, 0, 0)
              .mapToObj(own -> site.bare(own, Security.LOCAL, hold, Site.USUAL))
              .toList();
      site.jobs().awaitNotices(3, "joined");
      var results = IntStream.range(0, 6).mapToObj(i -> site.jobs().submit(TASK)).toList();
      hold.awaitTask();
      doomed.forEach(worker -> worker.system().terminate());
      doomed.forEach(Site.Bare::close);
      try (var successor = site.bare(port, Security.LOCAL, FaultHooks.NONE, Site.USUAL)) {
        byte[] expected = TASK.compute().encode();
        results.forEach(result -> assertThat(Jobs.get(result).encode()).isEqualTo(expected));
        assertThat(site.jobs().notices("dropped")).hasSize(3);
        Jobs.await("removal of the dead", () -> cluster.state().members().size() == 2);
        assertThat(cluster.selfMember().status()).isEqualTo(MemberStatus.up());
        assertThat(successor.visit().end()).isNotDone();
      }
    }
  }

  @Test
  void aWorkerWaitsForTheCoordinatorAndForItsRestart() {
    var endpoint = Site.freeEndpoint();
    var news = new CopyOnWriteArrayList<String>();
    var worker =
        new WorkerProcess(
            Site.options(endpoint, Security.LOCAL, 1, FaultHooks.NONE), news::add, Site.QUICK);
    var ending = Jobs.inBackground(worker::run);
    Jobs.await("a waiting worker", () -> !news.isEmpty());
    try (var site = Site.open(endpoint, Security.LOCAL, Site.QUICK)) {
      site.jobs().run(TASK);
      site.fallSilent();
    }
    try (var site = Site.open(endpoint, Security.LOCAL, Site.QUICK)) {
      site.jobs().run(TASK);
      worker.leave();
      site.jobs().awaitNotices(1, "left");
    }
    assertThat(Jobs.get(ending).orderly()).isTrue();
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
    try (var site = site(Site.USUAL)) {
      var result = site.jobs().submit(TASK);
      var ending = Jobs.get(site.worker(Security.LOCAL, 1, starved));
      assertThat(ending.orderly()).isFalse();
      assertThat(ending.text()).contains("out of memory");
      site.jobs().awaitNotices(1, "gave up: out of memory");
      site.worker(Security.LOCAL, 1, FaultHooks.NONE);
      assertThat(Jobs.get(result).lost()).isEmpty();
    }
  }

  @Test
  void aWorkerMayNameItsOwnAddress() {
    try (var site = site(Site.USUAL)) {
      var own = Site.freeEndpoint();
      var options =
          new WorkerProcess.Options(
              site.endpoint(),
              own,
              Security.LOCAL,
              1,
              Jobs.PATIENCE,
              Build.CURRENT,
              FaultHooks.NONE);
      Jobs.inBackground(new WorkerProcess(options, text -> {})::run);
      site.jobs().run(TASK);
      assertThat(site.jobs().notices(":" + own.port() + " joined")).hasSize(1);
    }
  }

  /** On 127.0.0.1 a call to the coordinator's canonical address would reach it by luck. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aWorkerCallsTheAddressThatItWasGiven() {
    var endpoint = Endpoint.parse("--listen", "127.0.0.2:" + Site.freeEndpoint().port());
    try (var site = Site.open(endpoint, Security.LOCAL, Site.USUAL)) {
      site.worker(Security.LOCAL, 1, FaultHooks.NONE);
      assertThat(site.jobs().run(TASK).lost()).isEmpty();
    }
  }

  @Test
  void theWaitForACoordinatorIsBounded() {
    var options =
        new WorkerProcess.Options(
            Site.freeEndpoint(),
            null,
            Security.LOCAL,
            1,
            Duration.ZERO,
            Build.CURRENT,
            FaultHooks.NONE);
    var ending = new WorkerProcess(options, text -> {}).run();
    assertThat(ending.orderly()).isFalse();
    assertThat(ending.text()).contains(options.coordinator() + " did not answer", "--wait");
  }
}
