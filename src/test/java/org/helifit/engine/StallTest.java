package org.helifit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.ManualTime;
import org.helifit.engine.ProgressEvent.Stalled;
import org.helifit.engine.ProgressEvent.WorkerStatus;
import org.helifit.monitor.Barrier;
import org.junit.jupiter.api.Test;

class StallTest {
  private final StallWatch watch = new StallWatch(true);

  private void worker(String name, long done, String task, String step, double fraction) {
    watch.onEvent(
        new ProgressEvent.WorkersChanged(
            List.of(new WorkerStatus(name, true, done, task, step, fraction))));
  }

  /** The lines that so many seconds bring, if this happens before each. */
  private List<String> news(int seconds, IntConsumer before) {
    var lines = new ArrayList<String>();
    for (int second = 0; second < seconds; second++) {
      before.accept(second);
      watch.nextSecond().filter(Stalled::news).ifPresent(stall -> lines.add(stall.text()));
    }
    return lines;
  }

  @Test
  void aStallIsToldEachTimeItHasDoubledAndWhenItEnds() {
    assertThat(news(125, second -> worker("far", 3, "replica 1", "batch", 0.5)))
        .containsExactly(
            "no progress for 30 s: far is still at 'replica 1'",
            "no progress for 60 s: far is still at 'replica 1'",
            "no progress for 2 min: far is still at 'replica 1'");
    assertThat(news(100, second -> worker("far", 4 + second, "", "", 0))).containsExactly("");
  }

  @Test
  void aTaskThatReportsItsStepsIsNoStall() {
    assertThat(news(100, second -> worker("far", 0, "fit", "pilot chain", second / 100.0)))
        .isEmpty();
  }

  @Test
  void workersThatComeAndGoAreNoProgress() {
    assertThat(news(30, second -> worker("far " + second, 0, "replica 1", "", 0))).hasSize(1);
  }

  @Test
  void theObserversHearOfAStall() throws Exception {
    var kit = ActorTestKit.create(ManualTime.config());
    try {
      var heard = new CopyOnWriteArrayList<ProgressEvent>();
      kit.spawn(ProgressHub.create(List.of(heard::add), watch));
      Barrier.await(
          () -> {
            ManualTime.get(kit.system()).timePasses(Duration.ofSeconds(1));
            return !heard.isEmpty();
          });
      assertThat(((Stalled) heard.get(0)).text())
          .startsWith("no progress for 30 s: no worker is connected");
    } finally {
      kit.shutdownTestKit();
    }
  }
}
