package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.helifit.app.Runs;
import org.helifit.engine.ProgressEvent;
import org.helifit.monitor.Barrier;
import org.helifit.monitor.CampaignState;
import org.helifit.monitor.Events;
import org.helifit.monitor.Inspection;
import org.helifit.monitor.StatusFile;
import org.helifit.statistics.Headline;
import org.helifit.store.Disk;
import org.helifit.store.Json;
import org.helifit.store.RunDirectory;
import org.helifit.store.StoredRun;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class StatusCommandTest {
  @TempDir private Path folder;

  private String status(String... options) {
    StringWriter out = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(folder.toString()), Stream.of(options)).toArray(String[]::new);
    assertThat(new CommandLine(new StatusCommand()).setOut(new PrintWriter(out)).execute(arguments))
        .isZero();
    return out.toString();
  }

  private JsonNode json() throws IOException {
    return Json.MAPPER.readTree(status("--json"));
  }

  private Path file() {
    return folder.resolve("status.json");
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(path -> path + " " + path.toFile().lastModified()).sorted().toList();
    }
  }

  private RunDirectory open(int replicas, Disk disk) {
    return RunDirectory.open(folder, Runs.campaign("fit.replicas = " + replicas), false, disk);
  }

  @Test
  void followsARunToItsEndAndNeedsNoStatusFileThen() throws Exception {
    CampaignResult result;
    try (Barrier gate = new Barrier(250, 3)) {
      CompletableFuture<CampaignResult> run =
          CompletableFuture.supplyAsync(
              () -> Runs.in(folder, 2, gate).run(() -> Runs.campaign("")));
      Barrier.await(() -> run.isDone() || Files.exists(file()) && status().contains("%"));
      assertThat(status())
          .startsWith("Running: ")
          .contains("fitting", "Workers: 2", Barrier.REASON);

      CampaignState later =
          Inspection.of(StoredRun.at(folder), Instant.now().plusSeconds(60)).state();
      assertThat(later.phase()).isEqualTo(CampaignState.Phase.RUNNING);
      assertThat(later.workers()).as("from a stale file").isEmpty();
      gate.open();
      result = run.join();
    }
    StudyResult base = result.base().orElseThrow();
    String gA = String.format(Locale.ROOT, "%.3f +-", base.headline(Headline.G_A).mean());
    List<String> before = listing();
    assertThat(status()).startsWith("Finished with failures: 500 of 500").contains(gA, "replica 4");
    assertThat(json().at("/studies/0/positiveFraction").asDouble())
        .isEqualTo(base.positiveFraction());
    assertThat(listing()).isEqualTo(before);

    String intact = Files.readString(file());
    for (String damaged :
        List.of("", "null", "[]", intact.substring(0, 99), intact.replace("\"done\"", "\"x\""))) {
      Files.writeString(file(), damaged);
      assertThat(status())
          .startsWith("Finished with failures")
          .contains("No usable status.json", gA, Barrier.REASON);
    }

    // Extended, and killed before its first status.
    Files.writeString(file(), intact);
    open(1000, Disk.REAL).close();
    assertThat(status()).startsWith("Interrupted: 499 of 1000");
  }

  @Test
  void eachStudyShowsItsOwnHeadlineUnderItsRange() throws IOException {
    var result =
        Runs.run(
            folder,
            "fit.replicas = 5, studies { narrow.analysis.moment-range = [1e-3, 0.05], all.model = dglap }");
    var all = result.study("all").orElseThrow();
    Headline first = all.leading().get(0);
    String value = String.format(Locale.ROOT, "%.3f +-", all.headline(first).mean());
    String intact = Files.readString(file());
    // As it is, as an older version wrote it, and lost.
    for (String text :
        List.of(intact, intact.replace("\"headline\"", "\"x\"").replace("momentRange", "y"), "")) {
      Files.writeString(file(), text);
      String[] tables = status().split("\\R\\R");
      assertThat(tables)
          .anySatisfy(
              table ->
                  assertThat(table)
                      .contains("base ", "g_A", "1e-5 < x < 0.1", "Q2 = 10 ")
                      .doesNotContain("narrow"))
          .anySatisfy(table -> assertThat(table).contains("narrow ", "0.001 < x < 0.05"))
          .anySatisfy(
              table ->
                  assertThat(table).contains("all ", " < x < 1 ", value).doesNotContain("g_A"));
      JsonNode study =
          StreamSupport.stream(json().get("studies").spliterator(), false)
              .filter(one -> one.get("name").asText().equals("all"))
              .findFirst()
              .orElseThrow();
      assertThat(study.at("/headline/0/mean").asDouble()).isEqualTo(all.headline(first).mean());
      assertThat(study.at("/headline/0/to").asDouble()).isEqualTo(1);
      assertThat(study.at("/moments/gA/mean").asDouble())
          .isCloseTo(all.headline(Headline.G_A).mean(), within(1e-9));
      assertThat(study.at("/momentRange/1").asDouble()).isEqualTo(0.1);
    }
  }

  @Test
  void withoutItsLockARunIsInterruptedWhateverItsFileSays() throws Exception {
    try (RunDirectory directory = open(1000, Disk.REAL)) {
      assertThat(status()).startsWith("Running: 0 of 1000").contains("waiting");
      StatusFile writer = new StatusFile(directory);
      writer.onEvent(Events.started(1000, "base"));
      writer.onEvent(Events.fitting("base"));
      writer.onEvent(Events.advanced("base", 750, 500, 1000));
      Barrier.await(() -> json().get("rate").isNumber());
      assertThat(status())
          .startsWith("Running: 750 of 1000 replicas (500 restored)")
          .contains("left");
    }
    assertThat(Files.readString(file())).contains("\"state\":\"running\"");
    assertThat(status()).startsWith("Interrupted: 750 of 1000").doesNotContain("left");
    assertThat(json().get("state").asText()).isEqualTo("interrupted");
    Files.delete(file());
    assertThat(status()).startsWith("Interrupted: 0 of 1000");
  }

  @Test
  void aStallAndAPilotAreShownWhileTheRunLives() throws Exception {
    try (RunDirectory directory = open(1000, Disk.REAL)) {
      StatusFile writer = new StatusFile(directory);
      writer.onEvent(Events.piloting());
      writer.onEvent(new ProgressEvent.Stalled("no progress for 31 s", false));
      writer.onEvent(Events.started(1000, "base"));
      Barrier.await(() -> Files.exists(file()));
      assertThat(status()).contains("Warning: no progress for 31 s", "now fit (pilot chain: 45%)");
      assertThat(json().get("stall").asText()).isEqualTo("no progress for 31 s");
      assertThat(json().at("/workers/0/fraction").asDouble()).isEqualTo(0.45);
    }
    assertThat(status()).doesNotContain("no progress", "pilot");
  }

  @Test
  void aFailedWriteIsMendedByTheNext() throws Exception {
    CompletableFuture<Boolean> full = new CompletableFuture<>();
    CompletableFuture<Boolean> refused = new CompletableFuture<>();
    Disk disk =
        path -> {
          if (full.isDone() && refused.complete(true)) {
            throw new IOException("No space left on device");
          }
          return Disk.REAL.open(path);
        };
    try (RunDirectory directory = open(500, disk)) {
      full.complete(true);
      StatusFile writer = new StatusFile(directory);
      writer.onEvent(Events.started(500, "base"));
      Barrier.await(() -> refused.isDone() && Files.exists(file()));
      writer.onEvent(new ProgressEvent.CampaignFinished(0, "a disk is full"));
    }
    assertThat(status()).startsWith("Interrupted").contains("a disk is full");
  }
}
