package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.helifit.Trees;
import org.helifit.app.CampaignRun;
import org.helifit.app.Runs;
import org.helifit.engine.FaultHooks;
import org.helifit.error.InputException;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.StudyInputs;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final String CARD =
      "fit.replicas = 600, studies.quick.fit { method = optimizer, replicas = 10 }";

  @TempDir static Path finished;
  @TempDir Path directory;

  @BeforeAll
  static void finish() {
    Runs.run(finished, CARD);
  }

  /** Runs a card, and counts the replicas that it had to make. */
  private int made(String card, String... overrides) {
    return Runs.made(directory, () -> Runs.campaign(card, overrides)).values().stream()
        .mapToInt(count -> count)
        .sum();
  }

  private CampaignRun with(boolean overwrite, Disk disk) {
    return new CampaignRun(
        directory, overwrite, Runs.in(directory, 2, FaultHooks.NONE).engine(), List.of(), disk);
  }

  private void assertRefused(String message, String card, String... overrides) throws IOException {
    var before = Trees.of(directory);
    assertThatThrownBy(() -> Runs.run(directory, card, overrides))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(Trees.of(directory)).isEqualTo(before);
  }

  @Test
  void aFinishedRunIsNotRepeatedEvenWithOtherWorkersOrElsewhere() throws IOException {
    Trees.copy(finished, directory);
    assertThat(made(CARD)).isZero();
    assertThat(Trees.results(directory)).isEqualTo(Trees.results(finished));
  }

  @Test
  void anExtendedCampaignEqualsOneThatWasPlannedSo(@TempDir Path planned) throws IOException {
    String larger =
        "fit.replicas = 750, studies { eic { pseudodata.from = base, fit.replicas = 20 }, added.fit.replicas = 7 }";
    made(larger.replace("750", "500").replace(", added.fit.replicas = 7", ""));
    // More replicas of the base fit move the pseudodata, so that study is made again.
    assertThat(made(larger)).isEqualTo(250 + 20 + 7);
    Runs.run(planned, larger);
    assertThat(Trees.results(directory)).isEqualTo(Trees.results(planned));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit.seed=2 | fit.seed was 1 and is now 2",
        "fit.replicas=599 | can only be raised",
        "fit.prior.Gt.a=[0,1] | fit.prior.Gt.a was not set and is now [0, 1]",
        "studies.quick.fit.method=posterior | was optimizer and is now posterior in study 'quick'",
        "studies.quick=null | the study 'quick' is no longer"
      })
  void anyOtherChangeIsRefusedAndChangesNoFile(String override, String message) throws IOException {
    Trees.copy(finished, directory);
    Files.writeString(directory.resolve("store/manifest.json"), "{\"formatVer");
    assertRefused(message, CARD, override);
  }

  @Test
  void aChangedOrAddedInputFileIsRefused(@TempDir Path tables) throws IOException {
    String table = "x,Q2,obs,target,value,stat_u\n0.01,3,A1,p,0.05,0.01\n";
    Path file = Files.writeString(tables.resolve("mine.csv"), table);
    made("fit.replicas = 3", "data.sets=" + tables);
    Files.writeString(file, table.replace("0.05", "0.06"));
    assertRefused(
        "the content of " + file + " has changed", "fit.replicas = 3", "data.sets=" + tables);
    Files.writeString(file, table);
    Files.writeString(tables.resolve("more.csv"), table.replace("0.05", "0.07"));
    assertRefused("now come from other files", "fit.replicas = 3", "data.sets=" + tables);
  }

  /** The digest is that which the first release stored for this folder. */
  @Test
  void setsWithOnlyCorrelatedErrorsKeepTheirReleasedDigest() {
    Path folder = Path.of("src/test/resources/cases/only-correlated").toAbsolutePath();
    assertThat(Runs.campaign("fit.replicas = 3", "data.sets=" + folder).base().hashes())
        .containsValue("f1f0b47468c5d73bcc863d33a67bc5c16dda6cdbd2b34bddd03c682e59a3a475");
  }

  @Test
  void pointsThatThisVersionReadsDifferentlyAreNotBlamedOnTheirFile(@TempDir Path tables)
      throws IOException {
    Files.writeString(tables.resolve("mine.csv"), "x,Q2,A1p,stat\n0.01,3,0.05,0.01\n");
    Campaign campaign = Runs.campaign("fit.replicas = 3", "data.sets=" + tables);
    Manifest now = Manifest.of(campaign);
    Map<String, String> inputs = new TreeMap<>(now.inputs());
    inputs.replaceAll(
        (input, digest) -> input.startsWith(StudyInputs.POINTS + "[") ? "other" : digest);
    Manifest stored =
        new Manifest(
            now.formatVersion(),
            now.command(),
            now.builds(),
            now.card(),
            now.defaults(),
            now.auto(),
            inputs,
            now.studies());
    assertThat(new Continuation(stored, campaign).obstacles())
        .singleElement()
        .asString()
        .startsWith("no file has changed, but this helifit reads the points of");
  }

  @Test
  void damagedAndMissingFilesAreRecomputedAndNoOthers() throws IOException {
    Trees.copy(finished, directory);
    Path fit = directory.resolve("store/fits/base");
    byte[] last = Files.readAllBytes(fit.resolve("replicas-0000002.bin"));
    Files.write(fit.resolve("replicas-0000002.bin"), Arrays.copyOf(last, last.length - 100));
    byte[] first = Files.readAllBytes(fit.resolve("replicas-0000000.bin"));
    first[5000] ^= 1;
    Files.write(fit.resolve("replicas-0000000.bin"), first);
    Files.delete(directory.resolve("store/fits/quick/replicas-0000000.bin"));
    for (String file :
        List.of(
            "provenance.json",
            "replicas.csv",
            "store/fits/base/result.bin",
            "store/scratch/1.part")) {
      Files.createDirectories(directory.resolve(file).getParent());
      Files.writeString(directory.resolve(file), "half writ");
    }
    assertThatThrownBy(() -> StoredRun.at(directory).result()).hasMessageContaining("damaged");
    assertThat(made(CARD)).isEqualTo(100 + 250 + 10);
    assertThat(Trees.results(directory)).isEqualTo(Trees.results(finished));
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 80_000, 400_000, 900_000})
  void aFullDiskLosesNothing(long capacity) throws IOException {
    var space = new AtomicLong(capacity);
    Disk small =
        file ->
            new FilterOutputStream(Files.newOutputStream(file)) {
              @Override
              public void write(byte[] bytes, int offset, int length) throws IOException {
                long free = space.getAndAdd(-length);
                out.write(bytes, offset, (int) Math.max(0, Math.min(length, free)));
                if (free < length) {
                  throw new IOException("No space left on device");
                }
              }
            };
    assertThatThrownBy(() -> with(false, small).run(() -> Runs.campaign(CARD)))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("No space left");
    var sizes =
        Map.of(
            "base/replicas-0000000",
            250,
            "base/replicas-0000001",
            250,
            "base/replicas-0000002",
            100,
            "quick/replicas-0000000",
            10);
    int missing =
        sizes.keySet().stream()
            .filter(batch -> !Files.exists(directory.resolve("store/fits/" + batch + ".bin")))
            .mapToInt(sizes::get)
            .sum();
    assertThat(made(CARD)).isEqualTo(missing);
    assertThat(Trees.results(directory)).isEqualTo(Trees.results(finished));
  }

  @Test
  void overwriteRemovesOnlyWhatHelifitWrote(@TempDir Path elsewhere) throws IOException {
    Trees.copy(finished, directory);
    var mine = List.of("notes.txt", "fig-mine.csv", "studies/quick/plot.py", "store/mine.bin");
    for (String file : mine) {
      Files.writeString(directory.resolve(file), "mine");
    }
    Path outside = Files.writeString(elsewhere.resolve("precious"), "mine");
    Files.writeString(
        directory.resolve("store/written.txt"),
        "\n" + directory.relativize(outside) + "\t.",
        StandardOpenOption.APPEND);
    with(true, Disk.REAL).run(() -> Runs.campaign("fit { seed = 9, replicas = 3 }"));
    mine.forEach(file -> assertThat(directory.resolve(file)).hasContent("mine"));
    assertThat(outside).exists();
    assertThat(Trees.of(directory).keySet())
        .filteredOn(file -> file.contains("quick"))
        .containsExactly("studies/quick/plot.py");
    assertThat(Files.readAllLines(directory.resolve("replicas.csv"))).hasSize(4);
  }

  @Test
  void otherPeoplesFilesAreNeverOverwritten() throws IOException {
    Files.writeString(directory.resolve("summary.json"), "mine");
    assertRefused("summary.json exists", CARD);
    assertThatThrownBy(() -> with(true, Disk.REAL).run(() -> Runs.campaign(CARD)))
        .isInstanceOf(InputException.class);
    assertThat(directory.resolve("summary.json")).hasContent("mine");
  }

  @Test
  void overwriteSparesAUsersFilesWhereANewStudyWouldWrite() throws IOException {
    Trees.copy(finished, directory);
    for (String name : List.of("card.conf", "summary.json", "pseudodata.csv")) {
      Path mine = Files.createDirectories(directory.resolve("studies/new")).resolve(name);
      Files.writeString(mine, "mine");
      var before = Trees.of(directory);
      assertThatThrownBy(
              () -> with(true, Disk.REAL).run(() -> Runs.campaign(CARD, "studies.new.fit.seed=2")))
          .hasMessageContaining(mine + " exists");
      assertThat(Trees.of(directory)).isEqualTo(before);
      Files.delete(mine);
    }
  }

  @Test
  void theStoreMayLieOnAnotherFileSystem() throws IOException {
    Path memory = Path.of("/dev/shm");
    Assumptions.assumeTrue(
        Files.isWritable(memory)
            && !Files.getFileStore(memory).equals(Files.getFileStore(directory)),
        "no second file system");
    Path store = Files.createTempDirectory(memory, "helifit");
    try {
      Files.createSymbolicLink(directory.resolve("store"), store);
      Runs.run(directory, CARD);
      var outside = Trees.results(finished);
      outside.keySet().removeIf(file -> file.startsWith("store/"));
      assertThat(Trees.results(directory)).isEqualTo(outside);
      with(true, Disk.REAL).run(() -> Runs.campaign("fit.replicas = 3"));
      assertThat(store.resolve("fits").toFile().list()).containsExactly("base");
    } finally {
      try (var paths = Files.walk(store)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  @Test
  void aFolderThatCannotBeWrittenIsNotToldToTryAgain() {
    // Permissions would not stop root, but nobody can make a folder in /proc.
    Assumptions.assumeTrue(Files.isDirectory(Path.of("/proc/self")));
    assertThatThrownBy(() -> Runs.run(Path.of("/proc/self/run"), CARD))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("choose another --out");
    Disk forbidden =
        file -> {
          throw new AccessDeniedException(file.toString());
        };
    assertThatThrownBy(() -> with(false, forbidden).run(() -> Runs.campaign(CARD)))
        .hasMessageContainingAll("no permission", "writable");
  }

  @Test
  void anInfeasibleStudyMayBeMendedWithoutLosingTheOthers() {
    String card =
        "fit.replicas = 5, studies.s.fit.constraints.huge { quantity = g, x = 0.05, lower = 1e6 }";
    assertThat(Runs.run(directory, card).failures())
        .singleElement()
        .satisfies(failure -> assertThat(failure.reason()).contains("'huge' is infeasible"));
    assertThat(made(card.replace("1e6", "1"))).isEqualTo(5);
  }

  @net.jqwik.api.Property(seed = "1")
  void anyNameIsOneFolderInsideTheRun(
      @net.jqwik.api.ForAll String text, @net.jqwik.api.ForAll boolean climbing) {
    String name = climbing ? "../" + text + "/.." : "." + text;
    Path studies = Path.of("/run/studies");
    assertThat(new Layout(Path.of("/run")).folder(name).normalize().getParent()).isEqualTo(studies);
    assertThat(Layout.folderName(name))
        .hasSizeLessThan(128)
        .isNotEqualTo(Layout.folderName(name + "x"));
  }
}
