package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.helifit.Helifit;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.process.Denominators;
import org.helifit.report.page.Digits;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.SpinBudget;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What dglap.order = nnlo does to a fit, its warnings, its report and its export. */
class NnloFitTest {
  private static final String TOYS = "src/test/resources/cases/lhapdf/";
  private static final String NNLO = "model = dglap, dglap.order = nnlo";
  private static final double BOTTOM = 4.18 * 4.18;

  @TempDir static Path directory;

  private static CampaignResult campaign;

  @BeforeAll
  static void fit() {
    campaign =
        Runs.run(
            directory,
            """
            model = dglap
            data.sets = [builtin-world]
            fit.replicas = 25
            studies {
              nnlo.dglap.order = nnlo
              joint { model = joint, dglap.order = nnlo, theory-errors = none, overlap.tolerance = 1, fit.quadratic-terms = 1 }
            }
            """);
    assertThat(campaign.failures()).isEmpty();
  }

  private static StudyResult study(String name) {
    return campaign.study(name).orElseThrow();
  }

  @Test
  void theReportSetsTheShiftBesideTheScaleErrors() {
    StudyResult nlo = study("base");
    Headline spin = Headline.SPIN_TOTAL;
    Map<String, Double> budget = nlo.get(Analyses.PRIOR).budgets().get(spin);
    double share =
        Stream.of("dis", "sidis", "evolution")
            .mapToDouble(scale -> budget.get("theory.scales." + scale))
            .sum();
    double shift = study("nnlo").headline(spin).mean() - nlo.headline(spin).mean();
    double noise = Math.hypot(study("nnlo").headline(spin).std(), nlo.headline(spin).std()) / 5;
    assertThat(directory.resolve("report.html"))
        .content()
        .containsSubsequence(
            "From NLO to NNLO",
            "scale error at NLO",
            Digits.withError(shift, noise).plain(),
            Digits.brief(nlo.headline(spin).std() * Math.sqrt(share), 2).plain());
    assertThat(directory.resolve("studies/nnlo/report.html"))
        .content()
        .contains("with NNLO DGLAP evolution");
    assertThat(String.join(" ", SpinBudget.caveats(study("nnlo"))))
        .contains("Massive charm", "only an approximate second-order term");
    assertThat(SpinBudget.caveats(nlo)).noneMatch(text -> text.contains("order"));
  }

  /** With the first-order factor in the sum rule, the triplet would come out 2% too large. */
  @Test
  void theJointModelsSumRuleDividesByTheSecondOrderFactor() {
    assertThat(study("joint").get(Analyses.ALL_X).moment(Quantity.TRIPLET, 1e-5).mean())
        .isCloseTo(1.269, withinPercentage(1));
  }

  @Test
  void denominatorsTakeTheOrderUnlessTheModelIsSmallX() {
    double[] nlo = denominators("model = dglap");
    double[] nnlo = denominators(NNLO);
    assertThat(Vectors.of(nlo.length, i -> Math.abs(nnlo[i] / nlo[i] - 1)))
        .doesNotContain(0)
        .satisfies(
            change -> assertThat(Arrays.stream(change).max().orElseThrow()).isBetween(0.02, 0.3));
    assertThat(denominators("dglap.order = nnlo")).isEqualTo(denominators(""));
  }

  private static double[] denominators(String card) {
    return Denominators.of(Runs.campaign(card).base().predictor().groups().get(0))
        .entrySet()
        .stream()
        .sorted(Comparator.comparing(point -> point.getKey().toString()))
        .mapToDouble(point -> point.getValue().f1())
        .toArray();
  }

  @Test
  void anExportedSetGivesThePredictionsAtQ0AndOnBothSidesOfTheBottomMass(@TempDir Path sets) {
    var export = export(sets, null, 30.0);
    assertThat(export.warnings()).isEmpty();
    LhapdfSet set = LhapdfSet.open(export.folder().toString());
    assertThat(set.order()).isEqualTo(2);
    PartonSet mean = set.member(0);
    double below = BOTTOM * (1 - 1e-9);
    for (double q2 : new double[] {1.6384, below, BOTTOM, 17.4724, 25}) {
      assertGivesThePredictions(mean, q2);
    }
    // The gluon's jump is more than the tolerance above, so a set without it would fail there.
    assertThat(Math.abs(mean.xf(21, 0.1, BOTTOM) - mean.xf(21, 0.1, below))).isGreaterThan(2e-4);
    assertThat(mean.xf(4, 0.01, 1.6384)).isNotZero();
    assertThat(mean.xf(5, 0.01, below)).isZero();
    assertThat(mean.xf(5, 0.01, BOTTOM)).isNotZero();
    assertThat(mean.alphaS(below)).isCloseTo(0.224007, within(1e-6));
    assertThat(mean.alphaS(BOTTOM)).isCloseTo(0.224340, within(1e-6));
    assertThat(DoubleStream.of(1.6384, below, BOTTOM).mapToObj(mean::flavours))
        .containsExactly(4, 4, 5);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"17, 17.4724, 17.4", "17.47239999999, 18, 17.5"})
  void anExportedSetMayEndAtTheBottomMass(
      double least, double most, double inside, @TempDir Path sets) {
    var export = export(sets, least, most);
    assertThat(export.warnings()).isEmpty();
    assertGivesThePredictions(LhapdfSet.open(export.folder().toString()).member(0), inside);
  }

  private static LhapdfExport export(Path sets, Double leastQ2, Double mostQ2) {
    return LhapdfExport.write(
        StoredFit.at(directory.resolve("studies/nnlo")),
        "Nnlo",
        sets,
        0,
        new LhapdfExport.Ends(null, 0.01, 0.5, leastQ2, mostQ2));
  }

  private static void assertGivesThePredictions(PartonSet mean, double q2) {
    var fit = Helifit.open(directory).study("nnlo");
    for (double x : new double[] {0.013, 0.1, 0.4}) {
      Map.of(2, "u", -1, "dbar", 3, "s", -3, "sbar", 21, "g")
          .forEach(
              (id, name) -> {
                var expected = fit.predict(name, x, q2);
                assertThat(mean.xf(id, x, q2))
                    .as("%s at x = %s, Q2 = %s", name, x, q2)
                    .isCloseTo(
                        x * expected.mean(), within(1e-3 * Math.max(0.03, x * expected.std())));
              });
    }
  }

  @Test
  void aSetOfAnotherOrderGetsAWarning() {
    String[] sets = {"collinear.pdf=" + TOYS + "unpol", "collinear.pion=" + TOYS + "piplus"};
    assertThat(Runs.campaign(NNLO, sets).base().warnings())
        .filteredOn(
            text ->
                text.endsWith(
                    "is a set of NLO (OrderQCD), but is used with NNLO coefficient functions"))
        .hasSize(2);
    assertThat(Runs.campaign("dglap.order = nnlo", sets).base().warnings())
        .noneMatch(text -> text.contains("OrderQCD"));
  }

  @Test
  void aPdfWithoutTheBottomMassIsRefusedAtNnloAlone(@TempDir Path sets) throws IOException {
    Path copy = sets.resolve("unpol");
    PathUtils.copyDirectory(Path.of(TOYS, "unpol"), copy);
    Path info = copy.resolve("unpol.info");
    Files.writeString(info, Files.readString(info).replace("MBottom: 4.75\n", ""));
    assertThat(denominators("model = dglap, collinear.pdf = \"" + copy + "\"")).isNotEmpty();
    assertThatThrownBy(() -> Runs.campaign(NNLO, "collinear.pdf=" + copy))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("dglap.order = nnlo", "MBottom is missing");
  }

  @Test
  void dataBelowWhereTheBuiltInPdfIsCheckedGetAWarning() {
    String collider = "forecast.candidates=[collider]";
    Predicate<String> unchecked = text -> text.contains("checked only above x = 0.004");
    assertThat(Runs.campaign(NNLO, collider).base().warnings()).anyMatch(unchecked);
    assertThat(Runs.campaign(NNLO, collider, "collider.x-range=[0.005, 0.1]").base().warnings())
        .noneMatch(unchecked);
    assertThat(Runs.campaign(NNLO, collider, "collinear.pdf=" + TOYS + "unpol").base().warnings())
        .noneMatch(unchecked);
    assertThat(Runs.campaign("model = dglap", collider).base().warnings()).noneMatch(unchecked);
  }

  @Test
  void anotherOrderIsRefused() {
    assertThatThrownBy(() -> Runs.campaign("model = dglap, dglap.order = lo"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("dglap.order", "nlo", "nnlo");
  }
}
