package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.helifit.engine.ProgressEvent;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The fixture is a card with its files, and the manifest and batches of their run in format 1, made
 * in another folder.
 */
class MovedInputsTest {
  @TempDir Path folder;

  private final List<ProgressEvent> events = new CopyOnWriteArrayList<>();

  @BeforeEach
  void copy() throws IOException {
    Trees.copy(Path.of("src/test/resources/stored-run-1-with-files"), folder);
  }

  private Map<String, Integer> made(Path home, String... overrides) {
    return Runs.made(
        home.resolve("run"),
        () -> Campaign.load(CampaignCard.read(home.resolve("my.conf"), List.of(overrides))),
        events::add);
  }

  @Test
  void aMovedRunKeepsItsBatchesInBothFormatsUnlessItsNumericsChanged(@TempDir Path further)
      throws IOException {
    assertThat(made(folder)).isEqualTo(Map.of("future", 4));
    assertThat(events)
        .anyMatch(
            event ->
                event instanceof ProgressEvent.Notice notice
                    && notice.text().contains("computes 'future' differently"));
    Trees.copy(folder, further);
    Path renamed = Files.move(further.resolve("sets/Toy"), further.resolve("a \"set\""));
    assertThat(made(further, "collinear.pdf=" + renamed)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"tables/proton.csv, 0.09, 0.08", "sets/Toy/Toy_0002.dat, 0.01 0.1, 0.02 0.1"})
  void otherBytesInTheNewPlaceAreRefused(String name, String text, String other)
      throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, Files.readString(file).replace(text, other));
    assertThatThrownBy(() -> made(folder))
        .hasMessageContaining("the content of " + file + " has changed");
  }

  @Test
  void theSameBytesInAnotherPartAreRefused() throws IOException {
    assertThatThrownBy(
            () -> made(folder, "studies.one.data.sets=" + folder.resolve("tables/deuteron.csv")))
        .hasMessageContaining("deuteron.csv has changed");
    assertThatThrownBy(() -> made(folder, "studies.one.collinear={ pdf = builtin, members = 0 }"))
        .hasMessageContaining("collinear.pdf was");
    Path set = folder.resolve("sets/Toy");
    Files.move(set.resolve("Toy_0001.dat"), set.resolve("aside"));
    Files.move(set.resolve("Toy_0002.dat"), set.resolve("Toy_0001.dat"));
    Files.move(set.resolve("aside"), set.resolve("Toy_0002.dat"));
    assertThatThrownBy(() -> made(folder)).hasMessageContaining("Toy_0001.dat has changed");
  }
}
