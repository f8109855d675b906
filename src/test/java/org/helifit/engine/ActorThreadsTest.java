package org.helifit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.pekko.actor.ActorSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.concurrent.ExecutionContext;

class ActorThreadsTest {
  private static void assertHeard(BiConsumer<ActorSystem, Runnable> start) throws Exception {
    var before = Thread.getDefaultUncaughtExceptionHandler();
    var heard = new CompletableFuture<Throwable>();
    var full = new OutOfMemoryError("pretended");
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> heard.complete(failure));
    ActorSystem system = ActorSystem.create("threads", ActorConfiguration.local(2));
    // Pekko prints the error's stack trace before it shuts the system down.
    PrintStream err = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      start.accept(
          system,
          () -> {
            throw full;
          });
      assertThat(heard.get(20, TimeUnit.SECONDS)).isSameAs(full);
      system.getWhenTerminated().toCompletableFuture().get(20, TimeUnit.SECONDS);
    } finally {
      Thread.setDefaultUncaughtExceptionHandler(before);
      System.setErr(err);
      system.terminate();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pekko.actor.default-dispatcher",
        "pekko.actor.internal-dispatcher",
        "helifit.numerics",
        "helifit.disk",
        "helifit.blocking"
      })
  void aFullHeapInADispatcherReachesTheProcess(String dispatcher) throws Exception {
    assertHeard((system, task) -> system.dispatchers().lookup(dispatcher).execute(task));
  }

  @Test
  void aFullHeapInTheSchedulerReachesTheProcess() throws Exception {
    var sameThread = ExecutionContext.fromExecutor(Runnable::run);
    assertHeard(
        (system, task) -> system.scheduler().scheduleOnce(Duration.ofMillis(20), task, sameThread));
  }
}
