package org.helifit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.helifit.model.Replica;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.Headline;
import org.helifit.study.ReplicaSource;
import org.helifit.study.result.Failure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultTest {
  private static final String CARD = "fit.replicas = 700";

  @TempDir static Path undisturbed;
  @TempDir Path directory;

  private final List<ProgressEvent> events = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void runUndisturbed() {
    Runs.run(undisturbed, CARD);
  }

  /** Passes each replica of the base fit, with the number of its attempt, through a fault. */
  private static FaultHooks faulty(BiFunction<Replica, Integer, Replica> fault) {
    Map<Integer, Integer> attempts = new ConcurrentHashMap<>();
    return new FaultHooks() {
      @Override
      public ReplicaSource source(String study, ReplicaSource source) {
        return study.equals("base")
            ? index -> fault.apply(source.make(index), attempts.merge(index, 1, Integer::sum))
            : source;
      }
    };
  }

  private static Replica broken() {
    throw new IllegalStateException("injected");
  }

  private static Replica notFinite(Replica replica) {
    replica.parameters()[3] = Double.NaN;
    return replica;
  }

  private void assertUndisturbed() {
    for (String file : List.of("replicas.csv", "summary.json")) {
      assertThat(directory.resolve(file)).hasSameBinaryContentAs(undisturbed.resolve(file));
    }
  }

  @Test
  void oneWorkerAndFourGiveTheSameBytes(@TempDir Path other) throws IOException {
    Runs.in(directory, 1, FaultHooks.NONE).run(() -> Runs.campaign(CARD));
    Runs.in(other, 4, FaultHooks.NONE).run(() -> Runs.campaign(CARD));
    assertThat(Trees.results(directory))
        .containsKeys("replicas.csv", "summary.json")
        .isEqualTo(Trees.results(other));
  }

  @Test
  void aReplicaDoesNotDependOnItsBatch() throws IOException {
    Runs.run(directory, "fit.replicas = 260");
    assertThat(Files.readString(undisturbed.resolve("replicas.csv")))
        .startsWith(Files.readString(directory.resolve("replicas.csv")));
  }

  @Test
  void passingFaultsLeaveNoTrace() {
    var hooks =
        faulty(
            (replica, attempt) ->
                replica.index() == 3 && attempt < 3
                    ? broken()
                    : replica.index() == 600 && attempt < 2 ? notFinite(replica) : replica);
    assertThat(Runs.in(directory, 2, hooks, events::add).run(() -> Runs.campaign(CARD)).failures())
        .isEmpty();
    assertUndisturbed();
    assertThat(events).contains(new ProgressEvent.Retrying("replica 4 of base", "injected"));
  }

  @Test
  void lastingFaultsAreRecordedOneByOneAndGetAnotherChanceOnResume() throws IOException {
    var never = new CompletableFuture<Replica>();
    var hooks =
        faulty(
            (replica, attempt) ->
                switch (replica.index()) {
                  case 3 -> broken();
                  case 300 -> notFinite(replica);
                  case 699 -> never.join();
                  default -> replica;
                });
    var result =
        Runs.in(directory, 2, hooks)
            .run(() -> Runs.campaign(CARD, "engine={task-timeout=3s,attempts=2}"));
    never.cancel(true);
    assertThat(result.failures())
        .extracting(Failure::subject)
        .containsExactly("replica 4", "replica 301", "replica 700");
    assertThat(result.failures())
        .extracting(Failure::reason)
        .zipSatisfy(
            List.of("injected", "not finite", "deadline"),
            (reason, part) -> assertThat(reason).contains(part));
    assertThat(result.base().orElseThrow().replicas()).isEqualTo(697);
    assertThat(Files.readString(directory.resolve("summary.json"))).contains("replica 301");
    assertThat(Files.readAllLines(directory.resolve("replicas.csv")))
        .hasSize(698)
        .noneMatch(line -> line.startsWith("4,"));
    Runs.run(directory, CARD);
    assertUndisturbed();
  }

  @Test
  void aFailedStudyStopsOnlyItsDependents() {
    String card =
        "fit.replicas = 5, studies { free.fit.seed = 2, dependent.pseudodata.from = base }";
    var result =
        Runs.in(directory, 2, faulty((replica, attempt) -> broken()), events::add)
            .run(() -> Runs.campaign(card));
    assertThat(result.studies()).extracting(study -> study.name()).containsExactly("free");
    assertThat(result.failures()).extracting(Failure::study).containsExactly("base", "dependent");
    assertThat(directory.resolve("summary.json")).content().contains("injected");
    assertThat(events.get(events.size() - 1)).isEqualTo(new ProgressEvent.CampaignFinished(2, ""));
  }

  private static FaultHooks crashingAggregators(int crashes) {
    var left = new AtomicInteger(crashes);
    return new FaultHooks() {
      @Override
      public <S> Accumulator<S> accumulator(String study, Accumulator<S> accumulator) {
        return new Accumulator<>() {
          @Override
          public Runnable prepare(List<Replica> batch) {
            Runnable step = accumulator.prepare(batch);
            return () -> {
              step.run();
              if (batch.stream().anyMatch(replica -> replica.index() == 400)
                  && left.getAndDecrement() > 0) {
                broken();
              }
            };
          }

          @Override
          public S summary() {
            return accumulator.summary();
          }
        };
      }
    };
  }

  @Test
  void aCrashedAggregatorCountsNothingTwice() {
    Runs.in(directory, 2, crashingAggregators(2), events::add).run(() -> Runs.campaign(CARD));
    assertThat(events).filteredOn(ProgressEvent.Retrying.class::isInstance).hasSize(2);
    assertUndisturbed();
  }

  /** The first batch is held up until the others are stored: more than may wait in memory. */
  @Test
  void batchesThatCouldNotWaitGiveTheSameBytes(@TempDir Path other) throws IOException {
    String card = "fit { replicas = 20000, method = optimizer }";
    var last = new CompletableFuture<Boolean>();
    var prepared = new ConcurrentHashMap<Accumulator<?>, Integer>();
    var hooks =
        new FaultHooks() {
          @Override
          public ReplicaSource source(String study, ReplicaSource source) {
            return index -> {
              if (index == 0) {
                last.join();
              } else if (index == 19_999) {
                last.complete(true);
              }
              return source.make(index);
            };
          }

          @Override
          public <S> Accumulator<S> accumulator(String study, Accumulator<S> accumulator) {
            return new Accumulator<>() {
              @Override
              public Runnable prepare(List<Replica> batch) {
                prepared.merge(this, 1, Integer::sum);
                return accumulator.prepare(batch);
              }

              @Override
              public S summary() {
                return accumulator.summary();
              }
            };
          }
        };
    Runs.in(directory, 2, hooks).run(() -> Runs.campaign(card));
    assertThat(prepared.values()).isNotEmpty().allMatch(times -> times > 80 && times < 2 * 80);
    Runs.in(other, 1, FaultHooks.NONE).run(() -> Runs.campaign(card));
    assertThat(directory.resolve("summary.json"))
        .hasSameBinaryContentAs(other.resolve("summary.json"));
  }

  @Test
  void anAggregatorThatAlwaysCrashesFailsItsStudy() {
    var result = Runs.in(directory, 2, crashingAggregators(1000)).run(() -> Runs.campaign(CARD));
    assertThat(result.failedStudies())
        .singleElement()
        .extracting(Failure::reason)
        .asString()
        .contains("injected");
  }

  @Test
  void aFailingObserverHarmsNothing() {
    Runs.in(directory, 2, FaultHooks.NONE, event -> broken(), events::add)
        .run(() -> Runs.campaign(CARD));
    assertUndisturbed();
    assertThat(events)
        .anyMatch(
            event ->
                event instanceof ProgressEvent.Notice notice && notice.text().contains("observer"));
  }

  @Test
  void anEarlyStopFallsOnTheSameReplicaWithAnyWorkers(@TempDir Path other) throws IOException {
    String card = "fit { replicas = 100000, target-error = 0.08 }";
    var fit =
        Runs.in(directory, 1, FaultHooks.NONE).run(() -> Runs.campaign(card)).base().orElseThrow();
    Runs.in(other, 4, FaultHooks.NONE).run(() -> Runs.campaign(card));
    double spread = fit.headline(Headline.SPIN).std();
    assertThat(spread / Math.sqrt(fit.replicas())).isLessThanOrEqualTo(0.08);
    assertThat(fit.replicas()).isLessThan((long) (1.1 * spread * spread / 0.0064) + 250);
    assertThat(other.resolve("replicas.csv"))
        .hasSameBinaryContentAs(directory.resolve("replicas.csv"));
  }

  @Test
  void threadsFollowTheBatchJobsShare() {
    assertThat(Cores.available(128, Map.of("SLURM_CPUS_PER_TASK", "4", "SLURM_CPUS_ON_NODE", "16")))
        .isEqualTo(4);
    assertThat(Cores.available(2, Map.of("NSLOTS", "8"))).isEqualTo(2);
    assertThat(Cores.available(6, Map.of("NCPUS", "some"))).isEqualTo(6);
  }

  @Test
  void aTaskOutOfHeapEndsTheCampaignAndIsNotTriedAgain() {
    var hooks =
        faulty(
            (replica, attempt) -> {
              throw new OutOfMemoryError();
            });
    assertThatThrownBy(
            () -> Runs.in(directory, 2, hooks, events::add).run(() -> Runs.campaign(CARD)))
        .hasMessageContaining("-Xmx");
    assertThat(events).noneMatch(ProgressEvent.Retrying.class::isInstance);
    Runs.run(directory, CARD);
    assertUndisturbed();
  }
}
