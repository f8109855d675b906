package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.helifit.Launched;
import org.helifit.engine.Reasons;
import org.helifit.store.StoredRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real process, since a heap cannot be limited otherwise. */
class SmallHeapTest {
  private static final String MESSAGE = "helifit: " + Reasons.OUT_OF_MEMORY;

  @TempDir Path folder;

  /** Runs helifit, and takes all of its heap once the first batch is stored. */
  static final class Squeezed {
    private static final List<byte[]> BALLAST = new ArrayList<>(1 << 16);

    private Squeezed() {}

    public static void main(String[] arguments) {
      new Thread(Squeezed::squeeze).start();
      Main.main(arguments);
    }

    private static void squeeze() {
      while (!Files.exists(Path.of("run/store/fits"))) {
        LockSupport.parkNanos(10_000_000);
      }
      try {
        while (true) {
          BALLAST.add(new byte[2000]);
        }
      } catch (OutOfMemoryError full) {
        // helifit must find that out by itself.
        return;
      }
    }
  }

  private Launched run(String card) throws IOException {
    Files.writeString(folder.resolve("my.conf"), card);
    return Launched.start(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        folder,
        Map.of("CLASSPATH", System.getProperty("java.class.path")),
        "-Xmx36m",
        "-XX:TieredStopAtLevel=1",
        Squeezed.class.getName(),
        "run",
        "my.conf",
        "--out",
        "run",
        "--workers",
        "2");
  }

  @Test
  void aFullHeapEndsTheProcessWithOneLine() throws Exception {
    try (Launched run = run("fit.replicas = 10000000")) {
      assertThat(run.ends(1).err().lines())
          .containsOnlyOnce(MESSAGE)
          .noneMatch(line -> line.contains("\tat ") || line.contains("Error"));
    }
    assertThat(StoredRun.at(folder.resolve("run")).isActive()).isFalse();
  }
}
