package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.helifit.Card;
import org.helifit.Helifit;
import org.helifit.Reference;
import org.helifit.Trees;
import org.helifit.app.Runs;
import org.helifit.engine.FaultHooks;
import org.helifit.report.Reports;
import org.helifit.study.ReplicaSource;
import org.helifit.study.analysis.Analyses;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that was stored in format 1 must open for ever; the fixture is never written again. */
class StoredFormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/stored-run-1");

  @TempDir Path run;

  @BeforeEach
  void copy() throws IOException {
    Trees.copy(FIXTURE, run);
  }

  @Test
  void itOpensWhole() throws IOException {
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

  @Test
  void itGivesItsReports() {
    StoredRun stored = StoredRun.at(run);
    try (var directory = RunDirectory.reopen(stored)) {
      Reports.write(directory, stored.campaign());
    }
    assertThat(run.resolve("studies/all/report.html")).isNotEmptyFile();
  }

  @Test
  void itResumesWithItsOwnReplicasAndExtends() throws IOException {
    var noWork =
        new FaultHooks() {
          @Override
          public ReplicaSource source(String study, ReplicaSource source) {
            return index -> {
              throw new IllegalStateException("made again");
            };
          }
        };
    String card = Files.readString(run.resolve("card.conf"));
    assertThat(Runs.in(run, 1, noWork).run(() -> Runs.campaign(card)).failures()).isEmpty();
    assertThat(run.resolve("replicas.csv")).hasSameBinaryContentAs(FIXTURE.resolve("replicas.csv"));
    assertThat(Helifit.run(Card.parse(card).with("fit.replicas", "300"), run).base().replicas())
        .isEqualTo(300);
  }
}
