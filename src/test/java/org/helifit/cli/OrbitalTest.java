package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.helifit.Card;
import org.helifit.FitResult;
import org.helifit.Helifit;
import org.helifit.Trees;
import org.helifit.allx.OrbitalForms;
import org.helifit.app.Runs;
import org.helifit.app.StoredFit;
import org.helifit.app.Theory;
import org.helifit.format.CsvWriter;
import org.helifit.model.Extent;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.statistics.Estimate;
import org.helifit.store.Json;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.OrbitalMotion;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Orbital motion of the joint fit with the settings of the first release, in all outputs. */
class OrbitalTest {
  private static final String CARD =
      """
      model = joint, data { sets = [builtin-world, builtin-jets], revision = 1 }
      theory-errors = none, dglap.a8 = [0.586, 0.031], jets.order = lo
      overlap { handover = x0, tolerance = 1 }, analysis.small-x-quarks = g1
      fit { replicas = 1000, quadratic-terms = 0, prior.default = [-40, 40] }
      """;

  @TempDir static Path folder;
  private static Path run;
  private static StoredFit fit;

  @BeforeAll
  static void fit() {
    run = folder.resolve("run");
    Runs.run(run, CARD);
    fit = StoredFit.at(run);
  }

  private static OrbitalMotion.Row above(double from) {
    return fit.result().get(Analyses.ORBITAL).above(from).orElseThrow();
  }

  /**
   * The reference is an independent fit, rounded to this digit. Its mean is met within a quarter of
   * its error, and that error within 15%.
   */
  private static void assertMeets(Estimate found, double mean, double std, double digit) {
    assertThat(found.mean()).isCloseTo(mean, within(std / 4 + digit / 2));
    assertThat(found.std()).isCloseTo(std, within(0.15 * std + digit / 2));
  }

  @Test
  void theBudgetMeetsAnIndependentCalculation() {
    OrbitalMotion.Row large = above(0.1);
    assertMeets(large.helicity(), 0.320, 0.018, 1e-3);
    assertMeets(large.quarks(), 0.021, 0.003, 1e-3);
    assertMeets(large.gluons(), -0.056, 0.012, 1e-3);
    assertMeets(large.total(), 0.285, 0.007, 1e-3);

    Model model = Theory.of(fit.card(), new Extent(1e-5, 10)).observables().model();
    var forms = new OrbitalForms(model, x -> model.partons(x, 10), new double[] {1, 0.1, 1e-5}, 10);
    LinearForm helicity = forms.helicity(2).plus(-1, forms.helicity(1));
    LinearForm quarks = forms.integral(2).quarks().plus(-1, forms.integral(1).quarks());
    LinearForm gluons = forms.integral(2).gluons().plus(-1, forms.integral(1).gluons());
    BiFunction<Function<OrbitalMotion.Row, Estimate>, LinearForm, Estimate> small =
        (which, form) ->
            new Estimate(
                which.apply(above(1e-5)).mean() - which.apply(large).mean(),
                fit.parameters().estimate(form).std());
    assertMeets(small.apply(OrbitalMotion.Row::helicity, helicity), 0.18, 0.36, 1e-2);
    assertMeets(small.apply(OrbitalMotion.Row::quarks, quarks), 0.17, 0.06, 1e-2);
    assertMeets(small.apply(OrbitalMotion.Row::gluons, gluons), -0.13, 0.39, 1e-2);
    Estimate total =
        small.apply(OrbitalMotion.Row::total, helicity.plus(1, quarks).plus(1, gluons));
    assertMeets(total, 0.213, 0.016, 1e-3);
    // Half the weight of the gluon's helicity in its source would not pass.
    assertThat(fit.parameters().estimate(helicity.plus(1, quarks).plus(0.5, gluons)).std())
        .isGreaterThan(5 * total.std());
  }

  @Test
  void theTotalTendsToOneHalfWhateverTheHelicity() {
    OrbitalMotion.Row all = above(1e-7);
    assertThat(all.total().mean()).isCloseTo(0.5, within(0.003));
    assertThat(all.total().std()).isLessThan(all.helicity().std() / 20);
    assertThat(all.correlation()).isBetween(-1.0, -0.999);
    assertThat(above(0.01).total().mean()).isNotCloseTo(0.5, within(0.02));
  }

  @Test
  void thePredictedDensitiesIntegrateToTheMoments() {
    FitResult result = Helifit.open(run).base();
    for (String name : List.of("Lq", "Lg")) {
      for (double[] ends : new double[][] {{1e-3, 0.01}, {0.05, 1}}) {
        double integral =
            Integrals.of(
                    x -> new LinearForm(new double[] {result.predict(name, x, 10).mean()}),
                    ends[0],
                    ends[1])
                .coefficients()[0];
        double beyond = ends[1] == 1 ? 0 : result.truncatedMoments(ends[1]).get(name).mean();
        assertThat(integral)
            .isCloseTo(result.truncatedMoments(ends[0]).get(name).mean() - beyond, within(1e-5));
      }
      assertThat(result.predict(name, 1, 10).mean()).isZero();
    }
  }

  @Test
  void theOutputsGiveItWithItsCaveats() throws IOException {
    var moments =
        Json.MAPPER.readTree(run.resolve("summary.json").toFile()).at("/truncatedMoments/3");
    assertThat(moments.at("/Lq/mean").asDouble()).isEqualTo(above(1e-5).quarks().mean());
    assertThat(moments.at("/Lg/mean").asDouble()).isEqualTo(above(1e-5).gluons().mean());
    assertThat(moments.at("/J/std").asDouble()).isEqualTo(above(1e-5).total().std());
    assertThat(run.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Helicity, orbital motion and their sum", "twist 3", "momentum sum rule");
    Invocation printed =
        Invocation.of("predict", run, "--x", "0.02", "--q2", "4", "--quantity", "g,Lg");
    assertThat(printed.out())
        .contains(
            "Lg,"
                + CsvWriter.format(Helifit.open(run).base().predict("Lg", 0.02, 4).mean())
                    .substring(0, 8));
    assertThat(printed.err()).contains("twist 3");
  }

  @Test
  void itIsRefusedWhereItIsNotDefined() throws IOException {
    assertThatThrownBy(() -> Helifit.open(run).base().predict("Lq", 0.01, 1.2))
        .hasMessageContaining("Q2 must lie between");
    Path smallX = Trees.copy(Path.of("src/test/resources/stored-run-2"), folder.resolve("small-x"));
    assertThatThrownBy(() -> Helifit.open(smallX).base().predict("Lq", 0.01, 10))
        .hasMessageContaining("model = dglap or joint");
    assertThatThrownBy(() -> Helifit.basis(Card.defaults(), 0.01, 10).row("Lg", 0.02, 10))
        .hasMessageContaining("constant term");
  }
}
