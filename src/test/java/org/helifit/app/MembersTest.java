package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.helifit.Reference;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.Task;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MembersTest {
  @TempDir Path ensembles;

  @Test
  void eachReplicaDrawsItsMemberAndEachMemberIsComputedOnce(@TempDir Path directory)
      throws IOException {
    var denominators = new AtomicInteger();
    var counting =
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            denominators.addAndGet(task.description().equals("denominators") ? 1 : 0);
            return task.compute();
          }
        };
    String[] sets = {
      "collinear.pdf=" + ToyEnsemble.proton(ensembles),
      "collinear.kaon=" + ToyEnsemble.kaon(ensembles)
    };
    String card =
        "collinear.members = random, studies { mean.collinear.members = mean, zero.collinear.members = 0, again.fit.seed = 2 }";
    var campaign = Runs.in(directory, 2, counting).run(() -> Runs.campaign(card, sets));
    // Ten members, of which 0 is also asked for by number, and the mean; DIS, pions and kaons.
    assertThat(denominators).hasValue(11 * 3);
    StudyResult random = campaign.base().orElseThrow();
    assertThat(random.get(Analyses.DIAGNOSTICS).variants()).isEqualTo(10);
    assertThat(
            Reference.rows(directory.resolve("replicas.csv")).stream()
                .skip(1)
                .map(row -> row[25])
                .distinct())
        .hasSize(10);
    StudyResult mean = campaign.study("mean").orElseThrow();
    assertThat(random.headline(Headline.G_A).mean())
        .isCloseTo(mean.headline(Headline.G_A).mean(), within(0.02));
    assertThat(mean.warnings())
        .hasSize(2)
        .allMatch(text -> text.startsWith("only 10 of the 196 replicas"));
    assertThat(campaign.study("zero").orElseThrow().warnings())
        .hasSize(2)
        .allMatch(text -> text.contains("not the mean"));

    StoredFit stored = StoredFit.at(directory);
    double[] fitted =
        random.sets().stream()
            .flatMap(set -> set.points().stream())
            .mapToDouble(point -> point.prediction())
            .toArray();
    assertThat(DataPrediction.of(stored, stored.card().data().sources()).band().mean())
        .containsExactly(fitted, within(1e-12));
  }

  @Test
  void pseudodataAreTheMeanOverTheMembers(@TempDir Path directory) throws IOException {
    var eic =
        Runs.run(
                directory,
                "collinear { members = random, charm = massive }, fit.replicas = 2000, studies.eic.pseudodata.from = base",
                "collinear.pdf=" + ToyEnsemble.proton(ensembles))
            .study("eic")
            .orElseThrow();
    double[] truth =
        Vectors.times(
            eic.get(Analyses.BASIS_CURVES).get(Quantity.G1_PROTON), eic.get(Analyses.TRUTH));
    var band = eic.bands().curve(Quantity.G1_PROTON);
    for (int i = 0; eic.bands().x()[i] > 1e-4; i++) {
      assertThat(band.mean()[i]).isCloseTo(truth[i], within(0.2 * band.std()[i]));
    }
  }
}
