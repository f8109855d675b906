package org.helifit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.helifit.model.Extent;
import org.helifit.model.Parton;
import org.helifit.smallx.Bases;
import org.helifit.smallx.SmallXPlan;
import org.helifit.store.Cache;
import org.helifit.study.JobRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
  private static final SmallXPlan PLAN = new SmallXPlan(Bases.DEFAULTS, new Extent(1e-3, 10));
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private static CompletableFuture<List<double[][]>> request(Jobs jobs) {
    return JobRunner.all(PLAN.jobs().stream().map(jobs::run).toList());
  }

  private static <R> void work(WorkQueue.Submit<R> job) {
    job.result().complete(job.task().compute());
  }

  @Test
  void aBasisIsEvolvedOnceForAllStudiesAndLaterRuns(@TempDir Path folder) {
    var kit = ActorTestKit.create();
    try {
      var cache = new Cache(folder);
      TestProbe<WorkQueue.Command> queue = kit.createTestProbe();

      var services =
          new Services(
              queue.ref(), Runnable::run, kit.system().ignoreRef(), 1, () -> 1, FaultHooks.NONE);
      var jobs = new Jobs(services, cache);
      var first = request(jobs);
      var second = request(jobs);
      for (int task = 0; task < 15; task++) {
        work((WorkQueue.Submit<?>) queue.receiveMessage(PATIENCE));
      }
      assertThat(second).succeedsWithin(PATIENCE).isEqualTo(first.join());

      var later = request(new Jobs(services, cache));
      assertThat(later).succeedsWithin(PATIENCE);
      assertThat(PLAN.assemble(later.join()).at(Parton.GLUON, 1e-3, 10).coefficients())
          .containsExactly(Bases.CONTINUUM.at(Parton.GLUON, 1e-3, 10).coefficients());
      queue.expectNoMessage();
    } finally {
      kit.shutdownTestKit();
    }
  }
}
