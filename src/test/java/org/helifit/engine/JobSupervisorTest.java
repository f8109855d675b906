package org.helifit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.helifit.model.Extent;
import org.helifit.model.Parton;
import org.helifit.smallx.Bases;
import org.helifit.smallx.SmallXPlan;
import org.helifit.store.Cache;
import org.helifit.study.JobRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobSupervisorTest {
  private static final SmallXPlan PLAN = new SmallXPlan(Bases.DEFAULTS, new Extent(1e-3, 10));
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private static CompletableFuture<List<double[][]>> request(
      ActorRef<JobSupervisor.Command> supervisor) {
    return JobRunner.all(
        PLAN.jobs().stream().map(JobSupervisor.runner(supervisor, null)::run).toList());
  }

  private static <R> void work(WorkQueue.Submit<R> job) {
    job.result().complete(job.task().compute());
  }

  @Test
  void aBasisIsEvolvedOnceForAllStudiesAndLaterRuns(@TempDir Path folder) throws IOException {
    var kit = ActorTestKit.create();
    try {
      var cache = new Cache(folder);
      TestProbe<WorkQueue.Command> queue = kit.createTestProbe();
      TestProbe<StoreWriter.Command> store = kit.createTestProbe();
      var services =
          new Services(
              queue.ref(), store.ref(), kit.system().ignoreRef(), 1, () -> 1, FaultHooks.NONE);
      var supervisor = kit.spawn(JobSupervisor.create(services, cache));
      var first = request(supervisor);
      var second = request(supervisor);
      for (int task = 0; task < 15; task++) {
        work((WorkQueue.Submit<?>) queue.receiveMessage(PATIENCE));
        var entry = store.expectMessageClass(StoreWriter.Remember.class, PATIENCE);
        cache.write(entry.key(), entry.payload());
      }
      assertThat(second).succeedsWithin(PATIENCE).isEqualTo(first.join());

      var later = request(kit.spawn(JobSupervisor.create(services, cache)));
      assertThat(later).succeedsWithin(PATIENCE);
      assertThat(PLAN.assemble(later.join()).at(Parton.GLUON, 1e-3, 10).coefficients())
          .containsExactly(Bases.CONTINUUM.at(Parton.GLUON, 1e-3, 10).coefficients());
      queue.expectNoMessage();
    } finally {
      kit.shutdownTestKit();
    }
  }
}
