package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.helifit.Helifit;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.helifit.store.Disk;
import org.helifit.store.RunDirectory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command serves a result that the run's card has outgrown, or writes a report without one. */
class StaleResultsTest {
  private static final String CARD =
      """
      fit.replicas = 10
      collider { bins-per-decade = 1, beams { d = null, He3 = null, sidis = null } }
      studies { eic { pseudodata.from = base, fit.replicas = 5 }, other.fit.replicas = 5 }
      """;

  @TempDir static Path finished;
  @TempDir Path run;

  @BeforeAll
  static void finish() {
    Runs.run(finished, CARD);
  }

  @BeforeEach
  void copy() throws IOException {
    Trees.copy(finished, run);
  }

  private int predict(String folder) {
    return Invocation.of("predict", run.resolve(folder), "--x", "0.01", "--q2", "10").code();
  }

  private void begin(String override) {
    RunDirectory.open(run, Runs.campaign(CARD, override), false, Disk.REAL).close();
  }

  private void assertReportRefused(String study) throws IOException {
    var before = Trees.of(run);
    Invocation report = Invocation.of("report", run);
    assertThat(report.code()).isEqualTo(2);
    assertThat(report.err()).contains("'" + study + "'", "damaged or out of date");
    assertThat(Trees.of(run)).isEqualTo(before);
  }

  @Test
  void anExtensionThatIsCutShortLeavesNothingStale() throws IOException {
    begin("fit.replicas=20");
    assertThat(Stream.of("", "studies/eic", "studies/other").map(this::predict))
        .containsExactly(2, 2, 0);
    assertThat(run.resolve("studies/eic/summary.json")).doesNotExist();
    assertReportRefused("base");
  }

  /** So format 1 left a run that was killed between the two fits. */
  @Test
  void aResultFromEarlierPseudodataIsNotServed() throws IOException {
    Runs.run(run, CARD, "fit.replicas=20");
    assertThat(predict("studies/eic")).isZero();
    Trees.copy(finished.resolve("store/fits/eic"), run.resolve("store/fits/eic"));
    assertThat(predict("studies/eic")).isEqualTo(2);
    assertThat(Helifit.open(run).studies()).containsExactly("base", "other");
    assertReportRefused("eic");
  }

  @ParameterizedTest
  @ValueSource(strings = {"base", "other"})
  void aDamagedResultCostsNoReport(String study) throws IOException {
    Path result = run.resolve("store/fits/" + study + "/result.bin");
    Files.writeString(result, "damaged");
    assertReportRefused(study);
    Files.delete(result);
    assertReportRefused(study);
  }

  @Test
  void aReportWarnsOfAStudyThatHasYetToFinish() {
    begin("studies.added.fit.seed=2");
    Invocation report = Invocation.of("report", run);
    assertThat(report.code()).isZero();
    assertThat(report.err()).contains("warning: 'added' has not finished");
  }
}
