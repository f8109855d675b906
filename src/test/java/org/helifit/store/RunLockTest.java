package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLockTest {
  @TempDir Path directory;

  private static RunDirectory open(Path root, String card) {
    return RunDirectory.open(root, Runs.campaign(card), true, Disk.REAL);
  }

  private void write(RunDirectory run) {
    run.write(directory.resolve("summary.json"), out -> out.write('1'));
  }

  @Test
  void aDirectoryInUseIsRefused() {
    try (var held = open(directory, "")) {
      assertThat(StoredRun.at(held.layout().root()).isActive()).isTrue();
      assertThatThrownBy(() -> open(directory, "")).hasMessageContaining("another helifit process");
    }
    assertThat(StoredRun.at(directory).isActive()).isFalse();
  }

  @Test
  void aDeletedLockIsTakenAgain() throws IOException {
    try (var first = open(directory, "")) {
      Files.delete(directory.resolve("store/lock"));
      write(first);
      assertThat(StoredRun.at(directory).isActive()).isTrue();
    }
  }

  @Test
  void aRunYieldsToOneThatCameInWhileItsLockWasGone(@TempDir Path second) throws IOException {
    open(second, "fit.seed = 2").close();
    try (var first = open(directory, "")) {
      Files.delete(directory.resolve("store/lock"));
      Trees.copy(second, directory);
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> write(first))
            .isInstanceOf(StoreException.class)
            .hasMessageContaining("another run");
      }
    }
    assertThat(Trees.of(directory)).isEqualTo(Trees.of(second));
  }
}
