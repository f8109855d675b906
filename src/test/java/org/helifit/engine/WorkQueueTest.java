package org.helifit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.ManualTime;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.helifit.error.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** With a manual clock: no pause or deadline passes unless the test says so. */
class WorkQueueTest {
  private static final Duration DEADLINE = Duration.ofMinutes(1);
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final ActorTestKit kit =
      ActorTestKit.create(
          ManualTime.config()
              .withFallback(ConfigFactory.parseString("pekko.actor.testkit.typed.timefactor = 5")));
  private final ManualTime time = ManualTime.get(kit.system());
  private final TestProbe<ProgressEvent> events = kit.createTestProbe();
  private final AtomicInteger capacity = new AtomicInteger();
  private final ActorRef<WorkQueue.Command> queue =
      kit.spawn(WorkQueue.create(DEADLINE, events.ref()::tell, capacity::set));

  @AfterEach
  void stop() {
    kit.shutdownTestKit();
  }

  private TestProbe<Worker.Command> join(String accepted) {
    TestProbe<Worker.Command> worker = kit.createTestProbe();
    queue.tell(
        new WorkQueue.Join(
            worker.ref(), "probe", task -> task.description().startsWith(accepted), false));
    return worker;
  }

  private CompletableFuture<String> submit(String name, int attempts) {
    var result = new CompletableFuture<String>();
    queue.tell(new WorkQueue.Submit<>(new Task.Local<>(name, () -> name), 0, attempts, result));
    return result;
  }

  private static long assigned(TestProbe<Worker.Command> worker, String name) {
    var assignment = worker.expectMessageClass(Worker.Assign.class);
    assertThat(assignment.task().description()).isEqualTo(name);
    return assignment.ticket();
  }

  /** Returns once the queue has handled all that was sent to it. */
  private void settle() {
    var marker = join("marker");
    var result = submit("marker", 1);
    queue.tell(new WorkQueue.Done(assigned(marker, "marker"), ""));
    result.join();
    marker.stop();
  }

  @Test
  void aWorkerHoldsOneTaskAndOnlyOneThatItAccepts() {
    var first = submit("first", 1);
    submit("other", 1);
    submit("further", 1);
    var worker = join("f");
    long ticket = assigned(worker, "first");
    worker.expectNoMessage();
    queue.tell(new WorkQueue.Done(ticket, "result"));
    assigned(worker, "further");
    assertThat(first).succeedsWithin(PATIENCE).isEqualTo("result");
    assertThat(capacity).hasValue(1);
  }

  @Test
  void aFailingTaskWaitsLongerEachTimeAndIsThenGivenUp() {
    var worker = join("task");
    var result = submit("task", 3);
    for (int pause : new int[] {100, 200}) {
      queue.tell(
          new WorkQueue.Failed(assigned(worker, "task"), new IllegalStateException("broken")));
      settle();
      time.timePasses(Duration.ofMillis(pause - 1));
      worker.expectNoMessage();
      time.timePasses(Duration.ofMillis(1));
    }
    queue.tell(
        new WorkQueue.Failed(
            assigned(worker, "task"), new IllegalStateException("broken for good")));
    assertThat(result)
        .failsWithin(PATIENCE)
        .withThrowableThat()
        .withMessageContaining("broken for good");
  }

  @Test
  void badInputIsNotTriedAgain() {
    var worker = join("task");
    var result = submit("task", 3);
    queue.tell(new WorkQueue.Failed(assigned(worker, "task"), new InputException("bad")));
    assertThat(result).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("bad");
  }

  @Test
  void anOverdueTaskIsAbandonedAndItsLateAnswerIgnored() {
    var worker = join("task");
    var result = submit("task", 2);
    long late = assigned(worker, "task");
    time.timePasses(DEADLINE);
    worker.expectMessage(new Worker.Abandon(late));
    queue.tell(new WorkQueue.Done(late, "late"));
    settle();
    time.timePasses(Duration.ofMillis(100));
    queue.tell(new WorkQueue.Done(assigned(worker, "task"), "in time"));
    assertThat(result).succeedsWithin(PATIENCE).isEqualTo("in time");
  }

  @Test
  void theDeadlineDoesNotCountTheTimeOnASlowLink() {
    var worker = join("task");
    var result = submit("task", 1);
    long ticket = assigned(worker, "task");
    for (double fraction : new double[] {0.3, 0.6, 1}) {
      time.timePasses(DEADLINE.minusSeconds(1));
      queue.tell(new WorkQueue.Delivering(ticket, fraction));
      settle();
    }
    queue.tell(new WorkQueue.Done(ticket, "done"));
    assertThat(result).succeedsWithin(PATIENCE).isEqualTo("done");
  }

  @Test
  void aDeadWorkersTaskGoesToAnotherWithoutCountingAsAnAttempt() {
    var doomed = join("task");
    var result = submit("task", 1);
    assigned(doomed, "task");
    doomed.stop();
    queue.tell(new WorkQueue.Done(assigned(join("task"), "task"), "done"));
    assertThat(result).succeedsWithin(PATIENCE).isEqualTo("done");
  }

  @Test
  void aRealWorkerLeavesAHungThreadBehind() {
    kit.spawn(Worker.create(queue, "real", task -> true, FaultHooks.NONE));
    var started = new CompletableFuture<Boolean>();
    var never = new CompletableFuture<String>();
    var hung = new CompletableFuture<String>();
    queue.tell(
        new WorkQueue.Submit<>(
            new Task.Local<>("hangs", () -> started.complete(true) ? never.join() : ""),
            0,
            1,
            hung));
    var next = submit("next", 1);
    started.join();
    time.timePasses(DEADLINE);
    assertThat(hung).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("deadline");
    assertThat(next).succeedsWithin(PATIENCE).isEqualTo("next");
    never.complete("");
  }
}
