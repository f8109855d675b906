package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helifit.engine.cluster.TestCoordinator.LOOPBACK;
import static org.helifit.engine.cluster.TestCoordinator.PLAIN;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.Task;
import org.helifit.engine.Worker;
import org.helifit.store.Batch;
import org.helifit.study.FittedReplicas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A worker whose first message is a large fit, and whom the coordinator reaches through a proxy.
 */
@EnabledOnOs(OS.LINUX)
class SlowLinkTest {
  /** Pekko's headers, the heartbeats and the cluster's gossip take less than this share. */
  private static final double OVERHEAD = 0.25;

  private final TestCoordinator coordinator =
      TestCoordinator.open(TestCoordinator.freeEndpoint(), PLAIN, TestCoordinator.QUICK);
  private final TestQueue queue = coordinator.queue();
  private SlowLink link;
  private TestCoordinator.UnprobedWorker worker;

  private void join(long bytesPerSecond) throws IOException {
    int port = TestCoordinator.freeEndpoint().port();
    var advertised = InetAddress.getByName("127.0.0.2");
    var bound = new InetSocketAddress(LOOPBACK, port);
    link = new SlowLink(new InetSocketAddress(advertised, port), bound, bytesPerSecond);
    worker =
        coordinator.unprobedWorker(
            port,
            PLAIN,
            FaultHooks.NONE,
            ConfigFactory.parseMap(
                Map.of("pekko.remote.artery.canonical.hostname", advertised.getHostAddress())));
    queue.awaitNotices(1, "joined");
  }

  @AfterEach
  void stop() throws IOException {
    coordinator.close();
    worker.close();
    link.close();
  }

  private static Task.Replicas taskOf(int bytes) {
    var small = SampleTasks.fitted(1, 1);
    int each = new SerializedSources().of(small).bytes().length;
    var fits = Collections.nCopies(bytes / each, small.fits().get(0));
    return new Task.Replicas(
        "large", new FittedReplicas(fits, small.modelSize(), small.streams()), 0, 5);
  }

  /** Fails as soon as the link has carried too much, so that a flood need not be waited for. */
  private void assertArrivesWithin(
      CompletableFuture<Batch> result, Task.Replicas task, double bytes) {
    TestQueue.await(
        "the batch",
        () ->
            result.isDone() || link.carried() > bytes || !queue.notices("go to others").isEmpty());
    assertThat(queue.notices("go to others")).isEmpty();
    assertThat((double) link.carried()).isLessThan(bytes);
    assertThat(result.join().encode()).isEqualTo(task.compute().encode());
  }

  /** Over the slowest link the fit takes longer than a worker may be silent. */
  @ParameterizedTest
  @CsvSource({"60000, 300000", "500000, 2500000", "10000000, 30000000"})
  void aFitCrossesTheLinkOnce(long bytesPerSecond, int bytes) throws IOException {
    join(bytesPerSecond);
    var task = taskOf(bytes);
    assertArrivesWithin(queue.submit(task), task, (1 + OVERHEAD) * bytes);
    // A second order has to wait behind any chunks that were sent again.
    assertArrivesWithin(queue.submit(task), task, (1 + OVERHEAD) * bytes);
  }

  @Test
  void aBrokenConnectionCostsNoMoreThanWhatWasUnderway() throws IOException {
    join(500_000);
    int bytes = 1_500_000;
    var task = taskOf(bytes);
    var result = queue.submit(task);
    TestQueue.await("most of the fit", () -> link.carried() > 0.7 * bytes);
    link.cut();
    assertArrivesWithin(result, task, 1.5 * bytes);
    assertThat(queue.events())
        .filteredOn(ProgressEvent.WorkersChanged.class::isInstance)
        .flatMap(event -> ((ProgressEvent.WorkersChanged) event).workers())
        .anyMatch(one -> one.step().equals("sending the fit") && one.fraction() > 0);
  }

  @Test
  void aRunDoesNotWaitForAFitThatIsStillOnItsWay() throws IOException {
    join(100_000);
    int bytes = 5_000_000;
    var task = taskOf(bytes);
    var result = queue.submit(task);
    TestQueue.await("the start of the fit", () -> link.carried() > 50_000);
    coordinator.kit().spawn(Worker.create(queue.actor(), "near", any -> true, FaultHooks.NONE));
    assertArrivesWithin(result, task, 0.2 * bytes);
  }
}
