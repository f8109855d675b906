package org.helifit.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.helifit.engine.ActorConfiguration;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.Task;
import org.helifit.engine.Worker;
import org.helifit.error.InputException;
import org.helifit.store.NumberRows;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Proxies, courier and bench, joined without a network. */
class CourierTest {
  private static final int SOURCE_BYTES =
      new Parcels().of(SampleTasks.replicas(1).source()).letter().length;
  private static final ActorTestKit KIT =
      ActorTestKit.create(
          ActorConfiguration.of(
              ConfigFactory.parseMap(Map.of("helifit.cluster.source-cache", 5 * SOURCE_BYTES / 2)),
              2));

  private final Jobs jobs = Jobs.in(KIT);
  private final List<Letter> letters = new CopyOnWriteArrayList<>();

  @AfterAll
  static void stop() {
    ActorTestKit.shutdown(KIT.system(), Jobs.PATIENCE);
  }

  private ActorRef<Courier.Command> connect(FaultHooks hooks) {
    var courier = new CompletableFuture<ActorRef<Courier.Command>>();
    var bench =
        KIT.spawn(Bench.create(1, hooks, bytes -> courier.join().tell(new Courier.Arrived(bytes))));
    var office = new Courier.Office(jobs.queue(), jobs.events()::add, new Parcels());
    courier.complete(
        KIT.spawn(
            Courier.create(
                office,
                "far",
                1,
                bytes -> {
                  letters.add(Codec.decode(bytes));
                  bench.tell(new Bench.Arrived(bytes));
                })));
    return courier.join();
  }

  private long count(Class<? extends Letter> kind) {
    return letters.stream().filter(kind::isInstance).count();
  }

  @Test
  void eachKindOfTaskGivesTheBitsThatItGivesHere() {
    connect(FaultHooks.NONE);
    for (var task : List.of(SampleTasks.replicas(1), SampleTasks.closure())) {
      var batch = jobs.run(task);
      assertThat(batch.replicas()).hasSize(task.count());
      assertThat(batch.encode()).isEqualTo(task.compute().encode());
    }
    var evolve = SampleTasks.lattice(0.2);
    assertThat(NumberRows.encode(jobs.run(evolve))).isEqualTo(NumberRows.encode(evolve.compute()));
  }

  @Test
  void whatCannotTravelWaitsForALocalWorker() {
    connect(FaultHooks.NONE);
    var local = jobs.submit(new Task.Local<>("local", () -> 1));
    var opaque = jobs.submit(new Task.Replicas("lambda", SampleTasks.fitted(1, 1)::make, 0, 1));
    jobs.run(SampleTasks.replicas(1));
    assertThat(List.of(local, opaque)).noneMatch(CompletableFuture::isDone);
    KIT.spawn(Worker.create(jobs.queue(), "near", task -> true, FaultHooks.NONE));
    assertThat(Jobs.get(local) + Jobs.get(opaque).size()).isEqualTo(2);
  }

  @Test
  void aSourceIsSentOnceAndAgainOnlyAfterItWasPushedOut() {
    connect(FaultHooks.NONE);
    var tasks = List.of(SampleTasks.replicas(1), SampleTasks.replicas(2), SampleTasks.replicas(3));
    List.of(0, 1, 0, 1, 0).forEach(i -> jobs.run(tasks.get(i)));
    assertThat(count(Letter.Keep.class)).isEqualTo(2);
    List.of(2, 0).forEach(i -> jobs.run(tasks.get(i)));
    assertThat(count(Letter.Keep.class)).isEqualTo(3);
    assertThat(count(Letter.Forget.class)).isEqualTo(1);
    assertThat(jobs.run(tasks.get(1)).encode()).isEqualTo(tasks.get(1).compute().encode());
    assertThat(count(Letter.Keep.class)).isEqualTo(4);
  }

  @Test
  void proxiesThatStopGiveTheirTasksBackAtNoCost() {
    var hold = new Jobs.Hold();
    var courier = connect(hold);
    var task = SampleTasks.replicas(1);
    var results = List.of(jobs.submit(task), jobs.submit(task));
    Jobs.await("a batch at work and one in reserve", () -> count(Letter.Replicas.class) == 2);
    KIT.stop(courier, Jobs.PATIENCE);
    connect(FaultHooks.NONE);
    results.forEach(result -> assertThat(Jobs.get(result).replicas()).hasSize(task.count()));
    assertThat(jobs.notices("go to others: 2")).hasSize(1);
    hold.open().countDown();
  }

  @Test
  void anAbandonedTaskFreesItsThread() {
    var hold = new Jobs.Hold();
    var first = new AtomicBoolean(true);
    var courier =
        connect(
            new FaultHooks() {
              @Override
              public <R> R compute(Task<R> task) {
                return first.getAndSet(false) ? hold.compute(task) : task.compute();
              }
            });
    courier.tell(new Courier.Forward(new Worker.Assign(-1, SampleTasks.replicas(1))));
    hold.awaitTask();
    courier.tell(new Courier.Forward(new Worker.Abandon(-1)));
    assertThat(jobs.run(SampleTasks.replicas(2)).lost()).isEmpty();
  }

  @Test
  void aFailureKeepsItsReasonAndItsBlame() {
    connect(
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            throw task instanceof Task.Numbers
                ? new InputException("bad step")
                : new ArithmeticException("overflow");
          }
        });
    assertThatThrownBy(() -> jobs.run(SampleTasks.lattice(0.2)))
        .cause()
        .isInstanceOf(InputException.class)
        .hasMessage("bad step");
    assertThatThrownBy(() -> jobs.run(SampleTasks.replicas(1)))
        .cause()
        .isNotInstanceOf(InputException.class)
        .hasMessage("overflow");
  }

  @Test
  void aLetterCannotNameAClass() throws IOException {
    byte[] bytes = new CBORMapper().writeValueAsBytes(Map.of("java.util.HashMap", Map.of()));
    assertThatThrownBy(() -> Codec.decode(bytes))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("Could not resolve type id");
  }
}
