package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.engine.FaultHooks;
import org.helifit.model.Quantity;
import org.helifit.process.Denominators;
import org.helifit.process.Probe;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.store.Json;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.WholeMoment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's data and replicas, against an independent implementation. */
class PublishedFitTest {
  /** The reference does not say which fits had more. */
  private static final int REFERENCE_REPLICAS = 2000;

  @TempDir Path directory;

  private static JsonNode reference(String name) throws IOException {
    return Json.MAPPER.readTree(Reference.path("fits.json").toFile()).get(name);
  }

  private StudyResult analyze(String scheme) {
    var card = CampaignCard.defaults(List.of(Runs.jam("evolution.scheme=" + scheme)));
    Path replicas = Outside.path("jam-replicas/replica_params_dis.csv");
    return Runs.in(directory, 2, FaultHooks.NONE)
        .run(() -> Campaign.analysis(card, replicas))
        .base()
        .orElseThrow();
  }

  /** A mean and deviation, each within so many deviations plus the reference's rounding. */
  private static void assertClose(Estimate found, JsonNode expected, double deviations) {
    double tolerance = deviations * expected.get(1).asDouble() + 5.1e-4;
    assertThat(found.mean()).isCloseTo(expected.get(0).asDouble(), within(tolerance));
    assertThat(found.std()).isCloseTo(expected.get(1).asDouble(), within(tolerance));
  }

  private static void assertEstimates(
      StudyResult fit, JsonNode expected, DoubleUnaryOperator toleranceOfShare) {
    double tolerance = toleranceOfShare.applyAsDouble(1);
    for (Headline moment : Headline.CHARGES) {
      assertClose(fit.headline(moment), expected.get(moment.label()), tolerance);
    }
    assertClose(fit.headline(Headline.G1P_2), expected.get("g1p_1e_2"), tolerance);
    assertClose(fit.headline(Headline.G1P_3), expected.get("g1p_1e_3"), tolerance);
    var bands = fit.bands();
    assertClose(
        bands.all().estimate(Coefficient.A.primed(fit.setup().parameters(), "G2")),
        expected.get("G2_aprime"),
        tolerance);
    for (MeanAndCovariance cloud : List.of(bands.positive(), bands.negative())) {
      JsonNode primed = expected.get(cloud == bands.positive() ? "Gt_aprime_pos" : "Gt_aprime_neg");
      if (!primed.isNull()) {
        double share = cloud.count() / (double) fit.replicas();
        assertClose(
            cloud.estimate(Coefficient.A.primed(fit.setup().parameters(), "Gt")),
            primed,
            toleranceOfShare.applyAsDouble(share));
      }
    }
  }

  /** The same replicas leave no Monte Carlo error; 2% of a deviation allows for the quadrature. */
  @ParameterizedTest
  @ValueSource(strings = {"lattice", "continuum"})
  void publishedReplicasGiveTheReferenceNumbers(String scheme) throws IOException {
    StudyResult fit = analyze(scheme);
    JsonNode expected = reference("published-replicas " + scheme);
    assertThat(fit.goodness().points()).isEqualTo(226);
    assertThat(fit.goodness().chi2PerPoint())
        .isCloseTo(expected.get("chi2").asDouble(), within(1e-3));
    assertThat(fit.positiveFraction()).isEqualTo(expected.get("positive").asDouble());
    var ambiguity = fit.get(Analyses.AMBIGUITY);
    assertThat(ambiguity.unambiguousFraction()).isEqualTo(expected.get("unambiguous").asDouble());
    double[] fractions = {0.1, 0.05, 0.01};
    for (int i = 0; i < fractions.length; i++) {
      assertThat(ambiguity.resolvedAt(fractions[i]) / expected.get("x10_5_1").get(i).asDouble())
          .isCloseTo(1, within(0.03));
    }
    assertEstimates(fit, expected, share -> 0.02);
  }

  /**
   * Two kaon points just above the charm threshold miss, through their F1 alone: the reference
   * interpolates the FF by a spline, not as LHAPDF does (see JamDenominatorsTest).
   */
  @Test
  void predictionsAtThePublishedMeanMeetTheReference() {
    var expected = Reference.rows(Reference.path("jam-predictions.csv"));
    var points =
        analyze("continuum").sets().stream().flatMap(set -> set.points().stream()).toList();
    assertThat(points).hasSize(expected.size() - 1);
    var f1 = new HashMap<Probe, Double>();
    Denominators.of(Runs.campaign("", Runs.jam()).base().predictor().groups().get(0))
        .forEach((probe, denominator) -> f1.put(probe, denominator.f1()));
    var misses = new ArrayList<String>();
    for (int i = 0; i < points.size(); i++) {
      String[] row = expected.get(i + 1);
      double value = Double.parseDouble(row[4]);
      double tolerance = Math.max(2e-4, 0.01 * Math.abs(value));
      double prediction = points.get(i).prediction();
      assertThat(prediction * f1.get(points.get(i).probe()) / Double.parseDouble(row[3]))
          .isCloseTo(value, within(tolerance));
      if (Math.abs(prediction - value) > tolerance) {
        misses.add(row[0] + " at Q2 = " + row[2]);
      }
    }
    assertThat(misses).containsExactly("20013 at Q2 = 1.86", "20014 at Q2 = 1.87");
  }

  @Test
  void newFitsMeetTheReferenceWithinMonteCarloError() throws IOException {
    var campaign =
        Runs.run(
            directory,
            """
            fit.replicas = 4000
            studies {
              optimizer.fit.method = optimizer
              "posterior Gt<=0".fit.prior.Gt = [-10, 0]
              "posterior Gt>=0".fit.prior.Gt = [0, 10]
              "posterior Gt=0 G2<=0".fit.prior { Gt = [0, 0], G2 = [-10, 0] }
              "posterior Gt=0 G2>=0".fit.prior { Gt = [0, 0], G2 = [0, 10] }
            }
            """,
            Runs.jam());
    assertThat(campaign.studies()).hasSize(6);
    double error = 4 * Math.sqrt(1.0 / 4000 + 1.0 / REFERENCE_REPLICAS);
    for (StudyResult fit : campaign.studies()) {
      JsonNode expected = reference("jam-data " + fit.name().replace("base", "posterior"));
      assertThat(fit.goodness().points()).isEqualTo(226);
      assertThat(fit.goodness().chi2PerPoint())
          .isCloseTo(expected.get("chi2").asDouble(), within(0.003));
      assertFraction(fit.positiveFraction(), expected.get("positive").asDouble(), error);
      assertFraction(
          fit.get(Analyses.AMBIGUITY).unambiguousFraction(),
          expected.get("unambiguous").asDouble(),
          error);
      assertEstimates(fit, expected, share -> error / Math.sqrt(share));
    }
  }

  private static void assertFraction(double found, double expected, double error) {
    double pooled = (found + expected) / 2;
    assertThat(found).isCloseTo(expected, within(error * Math.sqrt(pooled * (1 - pooled)) + 5e-4));
  }

  @Test
  void influenceFindsThatTheSignRestsOnSmcSidis() {
    var campaign =
        Runs.run(
            directory,
            "fit.replicas = 1000, studies.influence.leave-out = experiments",
            Runs.jam());
    var lowering =
        Comparisons.influence(campaign).stream()
            .min(Comparator.comparingDouble(Comparisons.Influence::positiveFraction))
            .orElseThrow();
    assertThat(lowering.leftOut()).isEqualTo("SMC SIDIS");
    assertThat(lowering.points()).isEqualTo(28);
    assertThat(lowering.positiveFraction()).isCloseTo(0.30, within(0.06));
    assertThat(campaign.study("influence").orElseThrow().positiveFraction())
        .isCloseTo(0.67, within(0.06));
  }

  @Test
  void matchingBringsDeltaGToTheDglapFitAndCompletesTheSpin() {
    var campaign =
        Runs.run(
            directory,
            "studies.matched.dglap.match = [g]",
            Runs.jam("dglap.set=" + Outside.path("lhapdf/JAMpol25-PPDF_proton_nlo")));
    StudyResult matched = campaign.study("matched").orElseThrow();
    var theirs = matched.get(Analyses.REFERENCE).curves().get(Quantity.GLUON);
    var ours = matched.bands().curves().get(Quantity.GLUON);
    var free = campaign.base().orElseThrow().bands().curves().get(Quantity.GLUON);
    for (int i = 0; matched.get(Analyses.REFERENCE).x()[i] >= 0.05; i++) {
      assertThat(ours.mean()[i]).isCloseTo(theirs.mean()[i], within(theirs.std()[i]));
      assertThat(ours.std()[i]).isLessThan(1.1 * theirs.std()[i]).isLessThan(free.std()[i] / 10);
    }
    var whole = WholeMoment.of(matched.get(Analyses.MOMENTS), matched.get(Analyses.REFERENCE));
    assertThat(whole.get(Quantity.TRIPLET).total().mean())
        .isCloseTo(1.269, within(2 * whole.get(Quantity.TRIPLET).total().std()));
    assertThat(whole.get(Quantity.SPIN).total().mean())
        .isCloseTo(
            whole.get(Quantity.SIGMA).total().mean() / 2 + whole.get(Quantity.GLUON).total().mean(),
            within(1e-12));
  }

  /** The replicas of arXiv:2503.21006 were fitted with this kernel. */
  @Test
  void thePublishedPpReplicasNeedTheKernelWithoutQuarkLoops() {
    Path replicas = Outside.path("jam-replicas/replica_params_pp.csv");
    var fits =
        Stream.of("kps-ctt-nf0", "kps-ctt")
            .map(
                kernel -> {
                  var card =
                      CampaignCard.defaults(
                          List.of(
                              Runs.jam("evolution.scheme=lattice", "evolution.kernel=" + kernel)));
                  return Runs.in(directory.resolve(kernel), 2, FaultHooks.NONE)
                      .run(() -> Campaign.analysis(card, replicas))
                      .base()
                      .orElseThrow();
                })
            .toList();
    assertThat(fits.get(0).goodness().chi2PerPoint()).isCloseTo(0.908, within(1e-3));
    assertThat(fits.get(0).headline(Headline.SPIN).mean()).isCloseTo(-0.14, within(0.005));
    assertThat(fits.get(0).headline(Headline.SPIN).std()).isCloseTo(0.57, within(0.005));
    assertThat(fits.get(0).positiveFraction()).isCloseTo(0.54, within(0.005));
    assertThat(fits.get(1).positiveFraction()).isCloseTo(0.72, within(0.005));
  }
}
