package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.helifit.Trees;
import org.helifit.app.CampaignRun;
import org.helifit.app.Runs;
import org.helifit.engine.FaultHooks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerCutTest {
  private static final String CARD = "fit.replicas = 5, studies.eic.pseudodata.from = base";

  /** Remembers what each file held, and which names each folder had, when it was last synced. */
  private static final class ForgetfulDisk implements Disk {
    private final Map<Path, byte[]> contents = new ConcurrentHashMap<>();
    private final Set<Path> names = ConcurrentHashMap.newKeySet();

    @Override
    public OutputStream open(Path file) throws IOException {
      return REAL.open(file);
    }

    @Override
    public void sync(Path path) throws IOException {
      if (Files.isDirectory(path)) {
        names.addAll(Journal.list(path));
      } else {
        contents.put(path, Files.readAllBytes(path));
      }
    }

    /** What a power cut would leave of a folder. */
    void copySynced(Path from, Path to) throws IOException {
      Files.createDirectories(to);
      for (Path path : Journal.list(from)) {
        Path copy = to.resolve(path.getFileName());
        if (names.contains(path) && Files.isDirectory(path)) {
          copySynced(path, copy);
        } else if (names.contains(path)) {
          Files.write(copy, contents.getOrDefault(path, new byte[0]));
        }
      }
    }
  }

  private static final ForgetfulDisk DISK = new ForgetfulDisk();

  @TempDir static Path finished;
  @TempDir Path run;

  @BeforeAll
  static void finish() {
    new CampaignRun(
            finished, false, Runs.in(finished, 2, FaultHooks.NONE).engine(), List.of(), DISK)
        .run(() -> Runs.campaign(CARD));
  }

  @Test
  void aFinishedRunLosesOnlyBatchesWhichTheNextRunMakesAgain() throws IOException {
    DISK.copySynced(finished, run);
    var lost = Trees.of(finished);
    lost.entrySet().removeAll(Trees.of(run).entrySet());
    assertThat(lost.keySet())
        .containsExactly(
            "store/fits/base/replicas-0000000.bin", "store/fits/eic/replicas-0000000.bin");
    Runs.run(run, CARD);
    assertThat(Trees.results(run)).isEqualTo(Trees.results(finished));
  }

  /** As after a cut just before the end, or in a run that a version without syncs has stored. */
  @ParameterizedTest
  @CsvSource({"0, false", "0.5, false", "0.5, true"})
  void theNextRunMendsEveryFile(double kept, boolean zeros) throws IOException {
    Trees.copy(finished, run);
    for (String name : Trees.of(run).keySet()) {
      byte[] whole = Files.readAllBytes(run.resolve(name));
      byte[] start = Arrays.copyOf(whole, (int) (kept * whole.length));
      Files.write(run.resolve(name), zeros ? Arrays.copyOf(start, whole.length) : start);
    }
    Runs.run(run, CARD);
    assertThat(Trees.results(run)).isEqualTo(Trees.results(finished));
  }

  @Test
  void aRunWhoseJournalIsEmptyStillKnowsItsFiles() throws IOException {
    Trees.copy(finished, run);
    Files.writeString(run.resolve("store/written.txt"), "");
    assertThat(Runs.run(run, CARD, "fit.replicas=6").failures()).isEmpty();
    assertThat(Files.readAllLines(run.resolve("replicas.csv"))).hasSize(7);
  }

  @Test
  void withBothListsLostItsFiguresAreKnownByTheirHeadersAndAUsersFileIsNot() throws IOException {
    Trees.copy(finished, run);
    Files.writeString(run.resolve("store/written.txt"), "");
    Files.delete(run.resolve("store/written.bin"));
    Path mine = Files.writeString(run.resolve("fig-g1p.csv"), "x,mine\n");
    Path other = run.resolve("fig-moments.csv");
    String before = Files.readString(other);
    assertThatThrownBy(() -> Runs.run(run, CARD, "fit.replicas=6"))
        .hasMessageContaining(mine + " exists");
    assertThat(mine).hasContent("x,mine");
    assertThat(Files.readString(other)).isNotEqualTo(before);
    Files.delete(mine);
    assertThat(Runs.run(run, CARD, "fit.replicas=6").failures()).isEmpty();
  }
}
