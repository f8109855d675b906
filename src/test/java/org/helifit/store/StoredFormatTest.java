package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helifit.Card;
import org.helifit.Helifit;
import org.helifit.Reference;
import org.helifit.Trees;
import org.helifit.app.CampaignRun;
import org.helifit.app.Runs;
import org.helifit.app.StoredFit;
import org.helifit.collinear.Charm;
import org.helifit.engine.FaultHooks;
import org.helifit.report.Reports;
import org.helifit.study.result.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored run must open for ever; the fixture of a released format is never written again. */
class StoredFormatTest {

  @TempDir Path run;

  private static Path fixture(int format) {
    return Path.of("src/test/resources/stored-run-" + format);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itOpensWhole(int format) throws IOException {
    Trees.copy(fixture(format), run);
    var results = Helifit.open(run);
    assertThat(results.failures()).isEmpty();
    assertThat(results.studies()).containsExactly("base", "all");
    var summary = Json.MAPPER.readTree(run.resolve("studies/all/summary.json").toFile());
    var fit = results.study("all");
    assertThat(fit.chi2PerPoint()).isEqualTo(summary.get("chi2PerPoint").asDouble());
    assertThat(fit.predict("g1p", 0.01, 10).mean())
        .isCloseTo(summary.at("/g1p/0.01/mean").asDouble(), within(1e-5));
    var firsts = new ArrayList<Double>();
    fit.forEachReplica(parameters -> firsts.add(parameters[0]));
    assertThat(firsts)
        .isEqualTo(
            Reference.rows(run.resolve("studies/all/replicas.csv")).stream()
                .skip(1)
                .map(row -> Double.valueOf(row[1]))
                .toList());
    var stored = StoredRun.at(run.resolve("studies/all")).result();
    assertThat(stored.get(Analyses.CLOSURE).fits()).isEqualTo(2);
    assertThat(stored.get(Analyses.FORECAST).all().g1pErrorRatio())
        .isEqualTo(summary.at("/forecast/all/g1pErrorRatio").asDouble());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itGivesItsReports(int format) throws IOException {
    Trees.copy(fixture(format), run);
    StoredRun stored = StoredRun.at(run);
    try (var directory = RunDirectory.reopen(stored)) {
      Reports.write(directory, stored.campaign());
    }
    assertThat(run.resolve("studies/all/report.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itResumesWithItsOwnReplicasAndExtends(int format) throws IOException {
    Trees.copy(fixture(format), run);
    String card = Files.readString(run.resolve("card.conf"));
    assertThat(Runs.made(run, () -> Runs.campaign(card))).isEmpty();
    assertThat(Runs.made(run, () -> Runs.campaign(card))).isEmpty();
    String rewritten = Files.readString(run.resolve("card.conf"));
    assertThat(Runs.made(run, () -> Runs.campaign(rewritten))).isEmpty();
    assertThat(run.resolve("replicas.csv"))
        .hasSameBinaryContentAs(fixture(format).resolve("replicas.csv"));
    // The first batch is made again, so this also holds today's numerics to the fixture's.
    assertThat(Helifit.run(Card.parse(card).with("fit.replicas", "300"), run).base().replicas())
        .isEqualTo(300);
    assertThat(Files.readString(run.resolve("replicas.csv")))
        .as("code that makes other replicas needs another NumericsVersion")
        .startsWith(Files.readString(fixture(format).resolve("replicas.csv")));
  }

  @Test
  void formatOneKeepsItsMasslessCharm() throws IOException {
    Trees.copy(fixture(1), run);
    assertThat(charm("studies/all")).isEqualTo(Charm.MASSLESS);
    String card = Files.readString(run.resolve("card.conf"));
    assertThatThrownBy(() -> Runs.run(run, card, "collinear.charm=massive"))
        .hasMessageContaining("was massless and is now massive");
    Runs.run(run, card);
    Runs.run(
        run,
        card,
        "studies={ added.fit.seed = 2, auto.collinear.charm = auto, heavy.collinear.charm = massive }");
    assertThat(Stream.of("", "studies/added", "studies/auto").map(this::charm))
        .containsOnly(Charm.MASSLESS);
    assertThat(charm("studies/heavy")).isEqualTo(Charm.MASSIVE);
    var engine = Runs.in(run, 2, FaultHooks.NONE).engine();
    new CampaignRun(run, true, engine, List.of(), Disk.REAL).run(() -> Runs.campaign(card));
    assertThat(charm("")).isEqualTo(Charm.MASSIVE);
  }

  private Charm charm(String folder) {
    return StoredFit.at(run.resolve(folder)).card().collinear().charm();
  }
}
