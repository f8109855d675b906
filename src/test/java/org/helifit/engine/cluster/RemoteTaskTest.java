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
import java.util.function.Consumer;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.helifit.engine.ActorConfiguration;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.Task;
import org.helifit.engine.Worker;
import org.helifit.error.InputException;
import org.helifit.numerics.Activity;
import org.helifit.store.NumberRows;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Sender and runner, joined without a network. */
class RemoteTaskTest {
  private static final int SOURCE_BYTES =
      new SerializedSources().of(SampleTasks.replicas(1).source()).bytes().length;
  private static final ActorTestKit KIT =
      ActorTestKit.create(
          ActorConfiguration.of(
              ConfigFactory.parseMap(Map.of("helifit.cluster.source-cache", 5 * SOURCE_BYTES / 2)),
              2));

  private final TestQueue queue = TestQueue.in(KIT);
  private final List<TaskMessage> messages = new CopyOnWriteArrayList<>();

  @AfterAll
  static void stop() {
    ActorTestKit.shutdown(KIT.system(), TestQueue.PATIENCE);
  }

  /** Stands for a channel: what it is sent goes to the other end's recipient. */
  private static ActorRef<ReliableChannel.Command> end(
      CompletableFuture<Consumer<byte[]>> own, Consumer<byte[]> other) {
    return KIT.spawn(
        Behaviors.receiveMessage(
            command -> {
              if (command instanceof ReliableChannel.DeliverTo start) {
                own.complete(start.recipient());
              } else {
                other.accept(((ReliableChannel.Send) command).message());
              }
              return Behaviors.same();
            }));
  }

  private ActorRef<RemoteTaskSender.Command> connect(FaultHooks hooks) {
    var toSender = new CompletableFuture<Consumer<byte[]>>();
    var toRunner = new CompletableFuture<Consumer<byte[]>>();
    KIT.spawn(
        RemoteTaskRunner.create(1, hooks, end(toRunner, bytes -> toSender.join().accept(bytes))));
    Consumer<byte[]> runner = TestQueue.get(toRunner);
    var channel =
        end(
            toSender,
            bytes -> {
              messages.add(TaskCodec.decode(bytes, id -> new double[0][]));
              runner.accept(bytes);
            });
    var shared =
        new RemoteTaskSender.Shared(queue.actor(), queue.events()::add, new SerializedSources());
    return KIT.spawn(RemoteTaskSender.create(shared, "far", 1, channel));
  }

  private long count(Class<? extends TaskMessage> kind) {
    return messages.stream().filter(kind::isInstance).count();
  }

  @Test
  void eachKindOfTaskGivesTheBitsThatItGivesHere() {
    connect(FaultHooks.NONE);
    for (var task : List.of(SampleTasks.replicas(1), SampleTasks.closure())) {
      var batch = queue.run(task);
      assertThat(batch.replicas()).hasSize(task.count());
      assertThat(batch.encode()).isEqualTo(task.compute().encode());
    }
    var evolve = SampleTasks.lattice(0.2);
    assertThat(NumberRows.encode(queue.run(evolve))).isEqualTo(NumberRows.encode(evolve.compute()));
  }

  @Test
  void whatCannotTravelWaitsForALocalWorker() {
    connect(FaultHooks.NONE);
    var local = queue.submit(new Task.Local<>("local", () -> 1));
    var opaque = queue.submit(new Task.Replicas("lambda", SampleTasks.fitted(1, 1)::make, 0, 1));
    queue.run(SampleTasks.replicas(1));
    assertThat(List.of(local, opaque)).noneMatch(CompletableFuture::isDone);
    KIT.spawn(Worker.create(queue.actor(), "near", task -> true, FaultHooks.NONE));
    assertThat(TestQueue.get(local) + TestQueue.get(opaque).size()).isEqualTo(2);
  }

  @Test
  void aSourceIsSentOnceAndAgainOnlyAfterItWasPushedOut() {
    connect(FaultHooks.NONE);
    var tasks = List.of(SampleTasks.replicas(1), SampleTasks.replicas(2), SampleTasks.replicas(3));
    List.of(0, 1, 0, 1, 0).forEach(i -> queue.run(tasks.get(i)));
    assertThat(count(TaskMessage.Keep.class)).isEqualTo(2);
    List.of(2, 0).forEach(i -> queue.run(tasks.get(i)));
    assertThat(count(TaskMessage.Keep.class)).isEqualTo(3);
    assertThat(count(TaskMessage.Forget.class)).isEqualTo(1);
    assertThat(queue.run(tasks.get(1)).encode()).isEqualTo(tasks.get(1).compute().encode());
    assertThat(count(TaskMessage.Keep.class)).isEqualTo(4);
  }

  @Test
  void aTableIsSentOnceForAllStudiesAndVariants() {
    connect(FaultHooks.NONE);
    // Each study has two variants, and a copy of its own of the same form.
    for (int seed = 1; seed <= 4; seed++) {
      var task = SampleTasks.quadratic(seed, 0.1);
      assertThat(queue.run(task).encode()).isEqualTo(task.compute().encode());
    }
    assertThat(count(TaskMessage.Forget.class)).as("sources pushed out meanwhile").isPositive();
    assertThat(count(TaskMessage.Table.class)).isEqualTo(1);
    var other = SampleTasks.quadratic(1, 0.2);
    assertThat(queue.run(other).encode()).isEqualTo(other.compute().encode());
    assertThat(count(TaskMessage.Table.class)).isEqualTo(2);
  }

  @Test
  void aTableThatWasPushedOutIsSentAgain() {
    connect(FaultHooks.NONE);
    var task = SampleTasks.quadratic(1, 0.1);
    queue.run(task);
    List.of(1, 2, 3).forEach(seed -> queue.run(SampleTasks.replicas(seed)));
    assertThat(queue.run(task).encode()).isEqualTo(task.compute().encode());
    assertThat(count(TaskMessage.Table.class)).isEqualTo(2);
  }

  @Test
  void proxiesThatStopGiveTheirTasksBackAtNoCost() {
    var hold = new TestQueue.Hold();
    var sender = connect(hold);
    var task = SampleTasks.replicas(1);
    var results = List.of(queue.submit(task), queue.submit(task));
    TestQueue.await(
        "a batch at work and one in reserve", () -> count(TaskMessage.Replicas.class) == 2);
    KIT.stop(sender, TestQueue.PATIENCE);
    connect(FaultHooks.NONE);
    results.forEach(result -> assertThat(TestQueue.get(result).replicas()).hasSize(task.count()));
    assertThat(queue.notices("go to others: 2")).hasSize(1);
    hold.open().countDown();
  }

  @Test
  void anAbandonedTaskFreesItsThread() {
    var hold = new TestQueue.Hold();
    var first = new AtomicBoolean(true);
    var sender =
        connect(
            new FaultHooks() {
              @Override
              public <R> R compute(Task<R> task) {
                return first.getAndSet(false) ? hold.compute(task) : task.compute();
              }
            });
    sender.tell(new RemoteTaskSender.Forward(new Worker.Assign(-1, SampleTasks.replicas(1))));
    hold.awaitTask();
    sender.tell(new RemoteTaskSender.Forward(new Worker.Abandon(-1)));
    assertThat(queue.run(SampleTasks.replicas(2)).lost()).isEmpty();
  }

  @Test
  void whatATaskReportsOfItselfReachesTheCoordinator() {
    var expected =
        new ProgressEvent.WorkerStatus("far thread 1", true, 0, "replicas", "pilot chain", 0.25);
    connect(
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            TestQueue.await(
                "the report",
                () -> {
                  Activity.report("pilot chain", 0.25);
                  return queue
                      .events()
                      .contains(new ProgressEvent.WorkersChanged(List.of(expected)));
                });
            return task.compute();
          }
        });
    assertThat(queue.run(SampleTasks.replicas(1)).lost()).isEmpty();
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
    assertThatThrownBy(() -> queue.run(SampleTasks.lattice(0.2)))
        .cause()
        .isInstanceOf(InputException.class)
        .hasMessage("bad step");
    assertThatThrownBy(() -> queue.run(SampleTasks.replicas(1)))
        .cause()
        .isNotInstanceOf(InputException.class)
        .hasMessage("overflow");
  }

  @Test
  void aTaskMessageCannotNameAClass() throws IOException {
    byte[] bytes = new CBORMapper().writeValueAsBytes(Map.of("java.util.HashMap", Map.of()));
    assertThatThrownBy(() -> TaskCodec.decode(bytes))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("Could not resolve type id");
  }
}
