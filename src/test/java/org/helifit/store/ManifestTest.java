package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a manifest notices, and what it lets pass. */
class ManifestTest {
  private static final String CARD = "fit.replicas = 5";

  @TempDir static Path finished;
  @TempDir Path directory;

  @BeforeAll
  static void finish() {
    Runs.run(finished, CARD);
  }

  @BeforeEach
  void copy() throws IOException {
    Trees.copy(finished, directory);
  }

  /** Leaves the manifest as another version of helifit would have written it. */
  private void store(int format, int numerics, Consumer<Map<String, String>> change)
      throws IOException {
    Manifest old = StoredRun.at(directory).manifest();
    Manifest.Study base = old.study("base");
    var settings = new TreeMap<>(base.settings());
    change.accept(settings);
    var studies =
        Map.of(
            "base",
            new Manifest.Study(5, numerics, numerics == 0 ? "older" : base.identity(), settings));
    var manifest =
        new Manifest(
            format,
            "run",
            old.builds(),
            old.card(),
            old.defaults(),
            old.auto(),
            old.inputs(),
            studies);
    for (Path file : new Layout(directory).manifests()) {
      Files.write(file, ManifestJson.write(manifest));
    }
  }

  private Map<String, Integer> made() {
    return Runs.made(directory, () -> Runs.campaign(CARD));
  }

  @Test
  void aChangedDefaultIsNoticed() throws IOException {
    assertThat(StoredRun.at(directory).manifest().study("base").settings())
        .containsEntry("evolution.x0", "0.1")
        .containsEntry("collinear.charm", "auto");
    store(Sealed.FORMAT_VERSION, 1, settings -> settings.put("evolution.x0", "0.2"));
    assertThatThrownBy(this::made).hasMessageContaining("evolution.x0 was 0.2 and is now 0.1");
  }

  @Test
  void aKeyThatCameLaterHasItsDefaultAndVoidsNothing() throws IOException {
    store(Sealed.FORMAT_VERSION, 1, settings -> settings.remove("fit.zero-strangeness"));
    assertThatThrownBy(() -> Runs.run(directory, CARD, "fit.zero-strangeness=true"))
        .hasMessageContaining("was false and is now true");
    assertThat(made()).isEmpty();
  }

  @Test
  void theResultsOfOlderNumericsAreWithdrawnAndThoseOfNewerOnesLeftAlone() throws IOException {
    store(Sealed.FORMAT_VERSION, 99, settings -> {});
    assertThatThrownBy(this::made).hasMessageContaining("only a newer helifit");
    store(Sealed.FORMAT_VERSION, 0, settings -> {});
    try (var run = RunDirectory.open(directory, Runs.campaign(CARD), false, Disk.REAL)) {
      assertThat(run.notes()).singleElement().asString().contains("'base'", "made again");
    }
    assertThatThrownBy(() -> StoredRun.at(directory).result()).hasMessageContaining("out of date");
    assertThat(directory.resolve("summary.json")).doesNotExist();
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    store(Sealed.FORMAT_VERSION + 1, 1, settings -> {});
    var before = Trees.of(directory);
    assertThatThrownBy(this::made).hasMessageContaining("format version 4, newer than");
    assertThat(Trees.of(directory)).isEqualTo(before);
    // A later format may have another checksum.
    for (Path file : new Layout(directory).manifests()) {
      Files.writeString(file, "{\"formatVersion\": 4}");
    }
    assertThatThrownBy(() -> StoredRun.at(directory)).hasMessageContaining("upgrade helifit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"store/manifest.json", "provenance.json"})
  void aFlippedBitInTheVersionOfOneCopyIsDamage(String copy) throws IOException {
    Path file = directory.resolve(copy);
    Files.writeString(
        file, Files.readString(file).replace("\"formatVersion\": 2", "\"formatVersion\": 3"));
    assertThat(made()).isEmpty();
    assertThat(file).hasSameBinaryContentAs(finished.resolve(copy));
  }
}
