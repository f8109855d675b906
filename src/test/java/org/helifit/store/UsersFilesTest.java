package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.helifit.error.InputException;
import org.helifit.report.Reports;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces or removes a file that helifit did not write. */
class UsersFilesTest {
  private static final String CARD = "fit.replicas = 5";
  private static final String EXTENDED = CARD + ", studies.late.evolution.x0 = 0.05";

  @TempDir static Path extended;
  @TempDir Path run;

  @BeforeAll
  static void extend() {
    Runs.run(extended, EXTENDED);
  }

  private void assertSpared(Path mine, Runnable command) {
    // Twice, since the first refusal must not make the file count as helifit's.
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(command::run)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(mine + " exists");
      assertThat(mine).hasContent("mine");
    }
  }

  @Test
  void anAddedStudyStopsAtAFileThatItsNewFigureWouldReplace() throws IOException {
    Runs.run(run, CARD);
    Path mine =
        Journal.list(extended).stream()
            .map(file -> run.resolve(file.getFileName()))
            .filter(
                file -> Layout.name(file).startsWith(Layout.FIGURE_PREFIX) && !Files.exists(file))
            .findFirst()
            .orElseThrow();
    Files.writeString(mine, "mine");
    assertSpared(mine, () -> Runs.run(run, EXTENDED));
    assertSpared(mine, this::report);
    Files.delete(mine);
    assertThat(Runs.made(run, () -> Runs.campaign(EXTENDED))).isEmpty();
    assertThat(Trees.results(run)).isEqualTo(Trees.results(extended));
  }

  private void report() {
    StoredRun stored = StoredRun.at(run);
    try (var directory = RunDirectory.reopen(stored)) {
      Reports.write(directory, stored.campaign());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.json", "report.html"})
  void aResumedRunStopsAtAFileThatItHadNotWrittenYet(String name) throws IOException {
    RunDirectory.open(run, Runs.campaign(CARD), false, Disk.REAL).close();
    Path mine = Files.writeString(run.resolve(name), "mine");
    assertSpared(mine, () -> Runs.run(run, CARD));
  }

  @Test
  void aLinkIsNotReplaced(@TempDir Path elsewhere) throws IOException {
    try (var directory = RunDirectory.open(run, Runs.campaign(CARD), false, Disk.REAL)) {
      Path mine =
          Files.createSymbolicLink(
              run.resolve("fig-a.csv"), Files.writeString(elsewhere.resolve("a"), "mine"));
      assertSpared(
          mine,
          () ->
              directory.write(
                  mine, out -> out.write("mine and more".getBytes(StandardCharsets.UTF_8))));
    }
    assertThat(run.resolve("store/scratch")).isEmptyDirectory();
  }

  @Test
  void theCachePrunesOnlyItsOwnFiles() throws IOException {
    Path mine = Files.writeString(run.resolve("a".repeat(64) + ".bin"), "mine");
    Files.setLastModifiedTime(mine, FileTime.fromMillis(0));
    Path large = Files.write(run.resolve("b".repeat(64) + ".bin"), Sealed.SIGNATURE);
    try (var sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(2L << 30);
    }
    new Cache(run).prune();
    assertThat(mine).exists();
    assertThat(large).doesNotExist();
  }
}
