package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helifit.Card;
import org.helifit.Helifit;
import org.helifit.allx.Positivity;
import org.helifit.collinear.BuiltinSets;
import org.helifit.engine.FaultHooks;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.Extent;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Quantity;
import org.helifit.report.Comparison;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.store.Json;
import org.helifit.study.card.CampaignCard;
import org.helifit.study.input.Campaign;
import org.helifit.study.input.PartonValues;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.ErrorSources;
import org.helifit.study.result.NodeWeights;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.SpinBudget;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The DGLAP and joint models on the built-in inputs. */
class AllXTest {
  private static final String WORLD =
      "data.sets = [builtin-world, builtin-jets], jets.order = lo\n";

  @TempDir static Path directory;
  private static CampaignResult campaign;

  @BeforeAll
  static void fit() {
    campaign =
        Runs.run(
            directory,
            WORLD
                + """
        model = joint
        fit.replicas = 3000
        studies {
          nodes.overlap.nodes = [17, 9]
          wide.fit.prior.default { sigma = 1000 }
          dglap.model = dglap
          shapes { model = dglap, dglap.input.resolution = 3 }
          # The scale errors of revision 2 would tie the two sides together.
          small-x { model = small-x, data.w2-min = 10, data.revision = 1 }
          apart { overlap { tolerance = 1e6, handover = x0 }, fit.quadratic-terms = 0, theory-errors = none, analysis.small-x-quarks = g1, dglap.sum-rules = false, fit.prior.default = [-10, 10], data.sets = [builtin-world], data.revision = 1 }
          free { model = dglap, dglap.positivity = false, dglap.a8 = [0.586, 0.031], fit.replicas = 20 }
          window { fit.replicas = 100, fit.constraints.g { quantity = g, times-x = true, x = [0.02, 0.3], upper = 0.1 } }
          crossed { fit.replicas = 200, pseudodata.from = dglap }
          too-stiff { model = dglap, fit.replicas = 20, pseudodata.from = base }
          forecast { model = dglap, fit.replicas = 200, data.sets = [builtin-world], forecast.candidates = [builtin-jets] }
        }
        """);
    assertThat(campaign.failures()).isEmpty();
  }

  private static StudyResult study(String name) {
    return campaign.study(name).orElseThrow();
  }

  private static void assertSame(Estimate found, Estimate expected) {
    assertThat(found.mean()).isCloseTo(expected.mean(), within(0.1 * expected.std()));
    assertThat(found.std()).isCloseTo(expected.std(), within(0.1 * expected.std()));
  }

  @Test
  void theJointFitTakesTheSpinFromThePrior() {
    StudyResult joint = study("base");
    assertThat(joint.warnings()).isEmpty();
    assertThat(joint.goodness().points()).isEqualTo(463 + 61);
    assertThat(joint.headline(Headline.SPIN_TOTAL).std()).isCloseTo(0.55, within(0.055));
    assertThat(joint.get(Analyses.PRIOR).dominated()).isEmpty();
    assertThat(joint.get(Analyses.PRIOR).ranked(Headline.SPIN_TOTAL).get(0).getKey())
        .isEqualTo(ErrorSources.OVERLAP);
    assertThat(joint.get(Analyses.NODES).hyperParameters())
        .extracting(NodeWeights.Marginal::fixedBy)
        .startsWith(NodeWeights.Decider.DATA, NodeWeights.Decider.PRIOR);
    AllX allX = joint.get(Analyses.ALL_X);
    assertThat(allX.moment(Quantity.TRIPLET, 1e-5).mean())
        .isCloseTo(allX.charges().get(Quantity.TRIPLET).mean(), within(0.01));
    // 20,000 sweeps on the true forms accept 0.851, and pilots of 400 scatter around that by 0.017.
    assertThat(joint.get(Analyses.DIAGNOSTICS).acceptance()).isCloseTo(0.851, within(3 * 0.017));
    assertThat(study("small-x").get(Analyses.PRIOR).dominated()).contains(Headline.SPIN);
  }

  @ParameterizedTest
  @CsvSource({"nodes, base", "wide, base", "shapes, dglap"})
  void resolutionAndBoundsMoveNothing(String name, String usual) {
    study(usual)
        .get(Analyses.HEADLINES)
        .forEach((headline, expected) -> assertSame(study(name).headline(headline), expected));
  }

  @Test
  void withoutOverlapAndSumRulesTheSmallXFitComesBack() {
    var alone = study("small-x");
    Stream.of(Headline.SPIN, Headline.G1P_3)
        .forEach(
            headline ->
                assertThat(study("apart").headline(headline).std())
                    .isCloseTo(alone.headline(headline).std(), withinPercentage(10)));
    assertSame(study("apart").headline(Headline.SPIN), alone.headline(Headline.SPIN));
  }

  @Test
  void theIntervalsAreThoseOfTheSortedReplicas() {
    StoredFit stored = StoredFit.at(directory);
    var spin =
        new AllXGrid(stored.card().plan(new Extent(1e-7, 10)).solve(), 0.1, 10)
            .moment(Quantity.SPIN, 1e-5);
    var values = DoubleStream.builder();
    stored
        .run()
        .replicas(3000)
        .forEachRemaining(replica -> values.add(spin.at(replica.parameters())));
    double[] sorted = values.build().sorted().toArray();
    var found = SpinBudget.spinIntervals(study("base"), 1e-5).orElseThrow();
    assertThat(
            new double[] {
              found.central95().lower(),
              found.central68().lower(),
              found.median(),
              found.central68().upper(),
              found.central95().upper()
            })
        .containsExactly(
            new double[] {sorted[75], sorted[480], sorted[1500], sorted[2520], sorted[2925]},
            within(0.02));
  }

  @Test
  void theNegativeGluonIsFoundAndDoesNotMatter() {
    assertThat(study("free").get(Analyses.DIAGNOSTICS).otherModes())
        .singleElement()
        .matches(worse -> worse > 50);
    assertThat(study("free").warnings()).isEmpty();
  }

  @Test
  void everyReplicaObeysPositivityAndItsConstraints() {
    var card = StoredFit.at(directory.resolve("studies/window")).card();
    var bounds = Positivity.of(card.model().shapes(), BuiltinSets.proton());
    assertThat(bounds).hasSize(228 / 2);
    var basis = Helifit.basis(Card.parse("model = joint"), 0.01, 10);
    Helifit.open(directory)
        .study("window")
        .forEachReplica(
            parameters -> {
              assertThat(bounds)
                  .allMatch(
                      one -> Math.abs(one.form().within(132, 24).at(parameters)) <= one.bound());
              DoubleStream.of(0.02, 0.3)
                  .forEach(
                      x ->
                          assertThat(x * basis.value("g", x, 10, parameters))
                              .isLessThanOrEqualTo(0.1));
            });
  }

  @Test
  void pseudodataOfAnotherModelAreFittedNearTheirTruth() {
    var crossed = study("crossed");
    int point = 40;
    assertThat(crossed.bands().x()[point]).isCloseTo(1e-3, withinPercentage(1e-6));
    double truth = study("dglap").headline(Headline.G1P_3).mean();
    assertThat(crossed.get(Analyses.TRUE_G1)[point]).isCloseTo(truth, within(1e-9));
    assertThat(crossed.headline(Headline.G1P_3).mean())
        .isCloseTo(truth, within(0.1 * study("base").headline(Headline.G1P_3).std()));
    assertThat(crossed.warnings()).isEmpty();
  }

  /** Below the handover, the joint fit's mean does not depend on Q2 as DGLAP evolution does. */
  @Test
  void pseudodataThatAModelCannotFollowGetAWarning() {
    assertThat(study("too-stiff").warnings()).anyMatch(text -> text.contains("far outside"));
  }

  @Test
  void aForecastOfJetsShrinksTheErrorOfTheSpin() {
    assertThat(study("forecast").get(Analyses.FORECAST).all().spinErrorRatio())
        .isBetween(0.4, 0.95);
  }

  @Test
  void predictionsOfDataAreThoseOfTheFit() {
    StoredFit stored = StoredFit.at(directory);
    assertThat(DataPrediction.of(stored, stored.card().data().sources()).band().mean())
        .containsExactly(
            study("base").sets().stream()
                .flatMap(set -> set.points().stream())
                .mapToDouble(SetFit.Point::prediction)
                .toArray(),
            within(1e-10));
  }

  @Test
  void anExportedSetGivesThePredictionsAndTheSumRules(@TempDir Path sets) {
    var export =
        LhapdfExport.write(
            StoredFit.at(directory.resolve("studies/free")),
            "All",
            sets,
            0,
            new LhapdfExport.Ends(null, null, null, null, null));
    assertThat(export.error()).isLessThan(LhapdfExport.PROMISED_ERROR);
    assertThat(export.warnings()).isEmpty();
    var mean = LhapdfSet.open(export.folder().toString()).member(0);
    var fit = Helifit.open(directory).study("free");
    var random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double x =
          trial % 2 == 0 ? random.nextDouble(0.1, 1) : Math.pow(10, random.nextDouble(-6, -1));
      double q2 = 1.6384 * Math.pow(6e4, random.nextDouble());
      Map.of(2, "u", -1, "dbar", 3, "s", 21, "g")
          .forEach(
              (id, name) -> {
                var expected = fit.predict(name, x, q2);
                assertThat(mean.xf(id, x, q2))
                    .isCloseTo(
                        x * expected.mean(), within(1e-3 * Math.max(0.03, x * expected.std())));
              });
    }
    assertThat(mean.xf(5, 0.01, 17)).isZero();
    assertThat(mean.xf(5, 0.01, 100)).isNotZero();
    assertThat(mean.alphaS(91.1876 * 91.1876)).isCloseTo(0.118, within(1e-5));
    var charges =
        Integrals.of(
            x -> new LinearForm(PartonValues.at(mean.at(1.6384), x).timesX()).times(1 / x),
            1e-6,
            1);
    assertThat(charges.at(Quantity.TRIPLET.weights())).isCloseTo(1.269, within(0.003));
    assertThat(charges.at(Quantity.OCTET.weights())).isCloseTo(0.586, within(0.031));
  }

  @Test
  void aJointFitIsExportedOnePartAtATime(@TempDir Path sets) {
    var joint = StoredFit.at(directory);
    assertThatThrownBy(
            () ->
                LhapdfExport.write(
                    joint, "Both", sets, 1, new LhapdfExport.Ends(null, null, null, null, null)))
        .hasMessageContaining("--part");
    double[] first = joint.run().replicas(1).next().parameters();
    var basis = Helifit.basis(Card.parse("model = joint"), 0.005, 10);
    Map.of("small-x", 0.01, "dglap", 0.3)
        .forEach(
            (part, x) -> {
              var set =
                  LhapdfExport.write(
                      joint, part, sets, 1, new LhapdfExport.Ends(part, 0.005, null, 5.0, 20.0));
              assertThat(LhapdfSet.open(set.folder().toString()).member(1).xf(21, x, 10))
                  .isCloseTo(x * basis.value("g", x, 10, first), within(1e-4));
            });
  }

  @Test
  void summariesHoldWhatHasAMeaning() throws IOException {
    var joint = Json.MAPPER.readTree(directory.resolve("summary.json").toFile());
    assertThat(joint.get("model").asText()).isEqualTo("joint");
    assertThat(joint.at("/groups/jets/points").asInt()).isEqualTo(61);
    assertThat(joint.get("truncatedMoments"))
        .extracting(row -> row.get("from").asDouble())
        .containsExactly(0.05, 0.01, 1e-3, 1e-5, 1e-7);
    assertThat(joint.at("/overlap").fieldNames())
        .toIterable()
        .containsExactly("chi2", "lnEvidence");
    assertThat(
            Json.MAPPER
                .readTree(directory.resolve("studies/dglap/summary.json").toFile())
                .fieldNames())
        .toIterable()
        .contains("truncatedMoments")
        .doesNotContain("sign", "primed", "overlap");
    assertThat(directory.resolve("report.html"))
        .content()
        .contains("Jets are taken at LO, times a K factor", "stays open");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dglap.input.g.alpha=0 | dglap.input.g.alpha must be in (0, 20], or the envelope is not integrable",
        "data.q2-min=1 | lies below Q0^2 = 1.6384, where the DGLAP model begins; raise data.q2-min",
        "analysis.q2=1.2 | analysis.q2 must be between the DGLAP model's Q0 squared",
        "dglap={ g-a = [4, 0.003], input { width = 5, uv.alpha = 3, dv.alpha = 3, ubar.alpha = 3, dbar.alpha = 3 } } | excluded by positivity",
        "dglap.input.width=0.01 | excluded by the prior",
        "jets={ order = lo, k-factor.510 = null } | have no K factor; set jets.k-factor.",
        "fit.zero-strangeness=true | is for model = small-x",
        "studies.eic.pseudodata={ from = base, replicas = positive } | no asymptotic sign",
        "studies.late={ model = joint, overlap.x-min = 0.2 } | overlap.x-min must lie below evolution.x0"
      })
  void badSettingsAreRefusedBeforeAnyWork(String setting, String cause) {
    assertThatThrownBy(() -> Runs.campaign(WORLD + "model = dglap", setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void replicasFromAFileGiveTheSameResults(@TempDir Path out) throws IOException {
    Path file = directory.resolve("studies/free/replicas.csv");
    var card =
        CampaignCard.defaults(
            List.of(
                "model=dglap",
                "data.sets=[builtin-world, builtin-jets]",
                "jets.order=lo",
                "dglap.positivity=false"));
    var again =
        Runs.in(out, 2, FaultHooks.NONE)
            .run(() -> Campaign.analysis(card, file))
            .base()
            .orElseThrow();
    assertThat(again.get(Analyses.HEADLINES)).isEqualTo(study("free").get(Analyses.HEADLINES));
    assertThat(out.resolve("replicas.csv")).hasSameBinaryContentAs(file);
  }

  @Test
  void aComparisonNamesWhatOnlyOneFitSets(@TempDir Path out) {
    var comparison =
        new Comparison(
            List.of("a", "b", "c"),
            Stream.of("base", "window", "dglap").map(AllXTest::study).toList());
    assertThat(comparison.differingSettings())
        .containsEntry("fit.constraints.g.upper", List.of("not set", "0.1", "not set"));
    comparison.write(out.resolve("page.html"));
    assertThat(out.resolve("page.html")).content().doesNotContain("has other analysis settings");
  }
}
