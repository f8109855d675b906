package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.helifit.Launched;
import org.helifit.monitor.Barrier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchingIT {
  private static final int ENDED_BY_SIGTERM = 143;

  @TempDir private Path folder;

  private String status() throws Exception {
    return Launched.start(folder, "status", "out").ends(0).out();
  }

  @Test
  void anotherProcessSeesARunAndThenItsInterruption() throws Exception {
    Path classes = folder.resolve("classes.log");
    try (Launched run =
        Launched.start(
            Launched.SCRIPT,
            folder,
            Map.of("HELIFIT_JAVA_OPTS", "-Xlog:class+load:file=classes.log"),
            "run --out out --overwrite --workers 1 --set fit.replicas=5000000".split(" "))) {
      Barrier.await(
          () -> Files.exists(folder.resolve("out/status.json")) || !run.process().isAlive());
      assertThat(status()).startsWith("Running: ").contains("Process " + run.process().pid());
      run.process().destroy();
      assertThat(run.ends(ENDED_BY_SIGTERM).err().lines())
          .containsExactly("helifit: interrupted; the same command without --overwrite resumes");
    }
    assertThat(status()).startsWith("Interrupted: ");
    assertThat(Files.readString(classes))
        .contains("org.helifit.monitor.StatusFile")
        .doesNotContain("monitor.LivePage", "pekko.http", "org.jline");
  }
}
