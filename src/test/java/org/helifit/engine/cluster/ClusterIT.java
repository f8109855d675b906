package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.helifit.Launched;
import org.helifit.app.CampaignRun;
import org.helifit.app.Runs;
import org.helifit.engine.Engine;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressObserver;
import org.helifit.engine.Task;
import org.helifit.store.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers in processes of their own. */
class ClusterIT {
  private static final int REPLICAS = 10_000;
  private static final String CARD = "fit.replicas = " + REPLICAS + ", closure.fits = 20";

  @TempDir Path folder;

  private Launched worker(Endpoint endpoint, String... protection) throws IOException {
    var arguments = new ArrayList<>(List.of("worker", "--join", endpoint.toString()));
    arguments.addAll(List.of("--workers", "1", "--wait", "120"));
    arguments.addAll(List.of(protection));
    return Launched.start(folder, arguments.toArray(String[]::new));
  }

  @Test
  void aKilledAndALateWorkerGiveTheBytesOfALocalRun() throws Exception {
    Launched.start(folder, "certificates", "tls").ends(0);
    var security = new Security(Certificates.read(folder.resolve("tls")), false);
    var endpoint = TestCoordinator.freeEndpoint();
    // The coordinator's one thread sits on its first batch, so all others are made remotely.
    var hold = new TestQueue.Hold();
    FaultHooks held =
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            return task instanceof Task.Replicas ? hold.compute(task) : task.compute();
          }
        };
    var events = new TestQueue(null, new CopyOnWriteArrayList<>());
    var stored = new AtomicInteger();
    var killedAt = new CompletableFuture<Integer>();
    try (var early = worker(endpoint, "--tls", "tls");
        var stranger = worker(endpoint)) {
      Runs.run(folder.resolve("local"), CARD);
      ProgressObserver killer =
          event -> {
            events.events().add(event);
            if (event instanceof ProgressEvent.Advanced advanced && advanced.done() > 0) {
              stored.set(advanced.done());
              if (killedAt.complete(advanced.done())) {
                early.close();
              }
            }
          };
      var options =
          new Engine.Options(1, Runs.CACHE, Coordinator.listening(endpoint, security), held);
      var run = new CampaignRun(folder.resolve("far"), false, options, List.of(killer), Disk.REAL);
      var result = TestQueue.inBackground(() -> run.run(() -> Runs.campaign(CARD)));

      assertThat(TestQueue.get(killedAt)).isBetween(1, REPLICAS / 2);
      assertThat(stranger.ends(2).err()).contains("requires TLS");
      try (var late = worker(endpoint, "--tls", "tls")) {
        TestQueue.await("work by the late worker", () -> stored.get() > REPLICAS / 2);
        hold.open().countDown();
        assertThat(TestQueue.get(result).failures()).isEmpty();
        assertThat(late.ends(0).err().lines())
            .satisfiesExactly(
                line -> assertThat(line).startsWith("working for " + endpoint),
                line -> assertThat(line).isEqualTo("the campaign has ended"));
        String name = late.err().lines().findFirst().orElseThrow().replaceFirst(".* as ", "");
        assertThat(events.events())
            .filteredOn(ProgressEvent.WorkersChanged.class::isInstance)
            .flatMap(event -> ((ProgressEvent.WorkersChanged) event).workers())
            .anyMatch(worker -> worker.name().startsWith(name + " ") && worker.tasksDone() > 0);
      }
      assertThat(early.process().exitValue()).isEqualTo(128 + 9);
    } finally {
      hold.open().countDown();
    }
    assertThat(events.notices("joined")).hasSize(2);
    assertThat(events.notices("unfinished tasks")).isNotEmpty();
    assertThat(events.events()).noneMatch(ProgressEvent.Retrying.class::isInstance);
    for (String file : List.of("replicas.csv", "summary.json")) {
      assertThat(folder.resolve("far").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
    }
  }

  @Test
  void aRunThatDoesNotListenLoadsNeitherRemotingNorCluster() throws Exception {
    var logged = Map.of("HELIFIT_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    Launched.start(Launched.SCRIPT, folder, logged, "run", "--set", "fit.replicas=10").ends(0);
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(line -> line.contains(" org.helifit.engine.WorkQueue "))
        .filteredOn(line -> line.matches(".*] \\S*pekko\\.(remote|cluster)\\..*"))
        .isEmpty();
  }
}
