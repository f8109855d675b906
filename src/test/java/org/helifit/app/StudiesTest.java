package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.helifit.collinear.BuiltinSets;
import org.helifit.engine.FaultHooks;
import org.helifit.format.data.DataReader;
import org.helifit.measurement.DataSet;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.Bases;
import org.helifit.statistics.Headline;
import org.helifit.store.StoredRun;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** conf/paper.conf on the built-in data. */
class StudiesTest {
  @TempDir static Path directory;
  private static CampaignResult paper;

  @BeforeAll
  static void runThePaper() {
    var overrides =
        List.of(
            "forecast.candidates=[collider]",
            "studies.one-beam={ pseudodata.from = base, collider.beams { p = null, He3 = null, sidis = null } }",
            "studies.long-chains={ fit.sweeps = 400, fit.prior { Gt = [0, 0], G2 = [0, 10] } }");
    paper =
        Runs.in(directory, 2, FaultHooks.NONE)
            .run(() -> Campaign.load(CampaignCard.read(Path.of("conf/paper.conf"), overrides)));
    assertThat(paper.failures()).isEmpty();
  }

  private static StudyResult study(String name) {
    return paper.study(name).orElseThrow();
  }

  private static void assertEveryReplica(
      String study, Quantity quantity, double x, double lower, double upper) {
    double[] row = Bases.CONTINUUM.at(quantity, x, 10).coefficients();
    var values = new DoubleSummaryStatistics();
    StoredRun.at(directory)
        .study(study)
        .replicas(Long.MAX_VALUE)
        .forEachRemaining(replica -> values.accept(Vectors.dot(row, replica.parameters())));
    assertThat(values.getCount()).isEqualTo(2000);
    assertThat(values.getMin()).isGreaterThanOrEqualTo(lower);
    assertThat(values.getMax()).isLessThanOrEqualTo(upper);
  }

  @Test
  void baselineHasTheExpectedNumbers() {
    StudyResult base = study("base");
    assertThat(base.goodness().points()).isEqualTo(172);
    assertThat(base.goodness().chi2PerPoint()).isCloseTo(0.888, within(0.005));
    assertThat(base.headline(Headline.G_A).mean()).isCloseTo(0.516, within(0.006));
    assertThat(base.headline(Headline.G_A).std()).isCloseTo(0.061, within(0.004));
    assertThat(base.positiveFraction()).isCloseTo(0.285, within(0.04));
    assertThat(base.get(Analyses.PRIOR).dominated())
        .contains(Headline.SPIN, Headline.GLUON)
        .doesNotContain(Headline.G_A, Headline.G1P_2);
    assertThat(study("x0-0.05").goodness().points())
        .isLessThan(study("x0-0.08").goodness().points());
  }

  @Test
  void everyReplicaObeysItsConstraints() {
    assertEveryReplica("g1-bounded", Quantity.G1_PROTON, 1e-4, -100, 100);
    for (double x : Vectors.logSpaced(0.1, Math.pow(10, -1.3), 7)) {
      assertEveryReplica("matching", Quantity.GLUON, x, 0.05 / x, 0.2 / x);
    }
    for (double x : Vectors.logSpaced(0.1, 1e-6, 26)) {
      double gluon = BuiltinSets.proton().xf(21, x, 10) / x;
      assertEveryReplica("positivity", Quantity.GLUON, x, -gluon, gluon);
    }
  }

  @Test
  void zeroStrangenessLeavesNoneAndCostsTheKaons() {
    StudyResult zero = study("zero-strangeness");
    for (Quantity parton : List.of(Quantity.S_PLUS, Quantity.S_MINUS)) {
      assertThat(zero.bands().curves().get(parton).mean()).containsOnly(0);
    }
    assertThat(
            zero.bands().all().parameter(zero.setup().parameters().labels().indexOf("Qs.a")).std())
        .isZero();
    assertThat(Goodness.Group.labelled("kaons").of(zero.sets()).chi2PerPoint())
        .isGreaterThan(Goodness.Group.labelled("kaons").of(study("base").sets()).chi2PerPoint());
  }

  @ParameterizedTest
  @ValueSource(strings = {"eic-high", "eic-low", "eic-mid"})
  void eicRecoversItsTruthWithATenthOfTheError(String name) {
    StudyResult eic = study(name);
    double[] truth =
        Vectors.times(
            eic.get(Analyses.BASIS_CURVES).get(Quantity.G1_PROTON), eic.get(Analyses.TRUTH));
    var band = eic.bands().curves().get(Quantity.G1_PROTON);
    for (int i = 0; i < truth.length; i++) {
      assertThat(band.mean()[i]).isCloseTo(truth[i], within(band.std()[i]));
    }
    assertThat(eic.headline(Headline.G1P_4).std())
        .isLessThan(study("base").headline(Headline.G1P_4).std() / 10);
    var saved =
        DataReader.read(
            Runs.campaign(
                    "", "data.sets=" + directory.resolve("studies/" + name + "/pseudodata.csv"))
                .base()
                .card()
                .data()
                .sources(),
            anyProbe -> true);
    assertThat(DataSet.probes(saved.sets()))
        .hasSize(Goodness.Group.labelled("pseudodata").of(eic.sets()).points());
  }

  @Test
  void scenariosComeFromTheirReplicas() {
    assertThat(study("eic-high").get(Analyses.TRUTH))
        .containsExactly(study("base").bands().positive().mean());
    assertThat(study("eic-low").get(Analyses.TRUTH))
        .containsExactly(study("base").bands().negative().mean());
    assertThat(study("eic-mid").get(Analyses.TRUTH))
        .containsExactly(study("g1-bounded").bands().all().mean());
  }

  @Test
  void forecastAgreesWithARefit() {
    StudyResult base = study("base");
    var gain =
        base.get(Analyses.FORECAST).candidates().stream()
            .filter(it -> it.name().equals("EIC d"))
            .findFirst()
            .orElseThrow()
            .gain();
    StudyResult refit = study("one-beam");
    assertThat(gain.points()).isEqualTo(refit.goodness().points() - 172);
    assertThat(gain.g1pErrorRatio() * base.headline(Headline.G1P_4).std())
        .isCloseTo(refit.headline(Headline.G1P_4).std(), withinPercentage(20));
    assertThat(gain.spinErrorRatio() * base.headline(Headline.SPIN).std())
        .isCloseTo(refit.headline(Headline.SPIN).std(), withinPercentage(20));
  }

  /** In the corner Gt = 0, G2 >= 0, which the data press against. */
  @Test
  void farLongerChainsChangeNothing() {
    StudyResult usual = study("g2-positive");
    assertThat(usual.get(Analyses.DIAGNOSTICS).sweeps())
        .isLessThan(study("long-chains").get(Analyses.DIAGNOSTICS).sweeps() / 10);
    double error = 4 * Math.sqrt(2.0 / 2000);
    for (int i = 0; i < 24; i++) {
      var expected = study("long-chains").bands().all().parameter(i);
      var found = usual.bands().all().parameter(i);
      assertThat(found.mean()).isCloseTo(expected.mean(), within(error * expected.std()));
      assertThat(found.std()).isCloseTo(expected.std(), within(error * expected.std()));
    }
  }
}
