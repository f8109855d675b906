package org.helifit.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.statistics.Estimate;
import org.helifit.store.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** status-format-1.json is what helifit 0.1.0 writes for a state with every field. */
class StatusTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/org/helifit/monitor/status-format-1.json");

  @TempDir private Path folder;

  private Optional<Status> read(String text) throws IOException {
    return Status.read(Files.writeString(folder.resolve("status.json"), text));
  }

  @Test
  void aReleasedFileIsReadWholeAndWrittenTheSame() throws IOException {
    Status status = Status.read(RELEASED).orElseThrow();
    CampaignState state = status.state();
    assertThat(state.phase()).isEqualTo(CampaignState.Phase.FINISHED_WITH_FAILURES);
    assertThat(state.started()).isEqualTo(Instant.parse("2026-01-02T03:04:05.678Z"));
    assertThat(state.progress()).isEqualTo(new Progress(750, 500, 1500, 12.5));
    assertThat(state.studies().get(0).findings().moments())
        .containsEntry("spin", new Estimate(-1.25, Double.NaN));
    assertThat(status.json()).matches("\\p{ASCII}*");
    assertThat(Json.MAPPER.readTree(status.json()))
        .isEqualTo(Json.MAPPER.readTree(RELEASED.toFile()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "formatVersion",
        "state",
        "host",
        "pid",
        "started",
        "done",
        "rate",
        "studies",
        "stage",
        "moments",
        "std",
        "workers",
        "task",
        "retries",
        "failures",
        "reason",
        "warnings"
      })
  void aFileThatLacksAFieldIsNotUsed(String field) throws IOException {
    assertThat(read(Files.readString(RELEASED).replace('"' + field + '"', "\"x\""))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Version\":1|Version\":2",
        "fitting|resting",
        "2026-01-02|today",
        "23395|null",
        "750|null",
        "750|[]",
        "\"failures\":[|\"failures\":[7,",
        "\"studies\":[|\"studies\":[null,"
      })
  void aFileWithAWrongValueIsNotUsed(String right, String wrong) throws IOException {
    assertThat(read(Files.readString(RELEASED).replace(right, wrong))).isEmpty();
  }

  @Test
  void aFieldOfALaterVersionIsIgnored() throws IOException {
    String extended = Files.readString(RELEASED).replace("\"name\"", "\"new\":[1],\"name\"");
    assertThat(read(extended)).isEqualTo(Status.read(RELEASED)).isPresent();
  }
}
