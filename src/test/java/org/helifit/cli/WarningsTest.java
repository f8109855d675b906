package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.Helifit;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.smallx.Bases;
import org.helifit.store.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No number that is unconverged or outside the theory's range comes without a word. */
class WarningsTest {
  @TempDir static Path base;
  @TempDir Path directory;

  @BeforeAll
  static void fit() {
    assertThat(Invocation.of("run", "--out", base, "--set", "fit.replicas=20").err()).isEmpty();
  }

  private Invocation run(String... settings) {
    var arguments =
        new ArrayList<Object>(List.of("run", "--out", directory, "--set", "fit.replicas=20"));
    Arrays.stream(settings).forEach(setting -> arguments.addAll(List.of("--set", setting)));
    return Invocation.of(arguments.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analysis.moment-range=[1e-5, 1] | analysis.moment-range): x = 1 is outside",
        "evolution.x0=0.05 | analysis.moment-range): x = 0.1 is outside",
        "analysis.q2=1e8 | analysis.q2): Q2 = 1E+8 is outside",
        "data.q2-min=1 | the data: Q2 = 1.0",
        "fit.constraints.far={ quantity = g, x = 0.3, lower = -50 } | x = 0.3 is outside",
        "evolution.lambda-qcd=0.6 | alpha_s reaches 1.37"
      })
  void aRunWarnsInItsOutputItsSummaryAndItsReport(String setting, String warning) {
    var result = run(setting);
    assertThat(result.code()).isZero();
    assertThat(result.err()).contains(warning);
    assertThat(directory.resolve("summary.json")).content().contains(warning);
    assertThat(directory.resolve("report.html")).content().contains(warning);
  }

  @Test
  void predictionsWarnOnlyOutsideTheRange() {
    assertThat(Invocation.of("predict", base, "--x", "1e-4,0.1", "--q2", "1.69,50").err())
        .isEmpty();
    assertThat(Invocation.of("predict", base, "--x", "1e-4", "--q2", "1000").err())
        .contains("Q2 = 1000 is outside");
    assertThat(Invocation.of("predict", base, "--x", "0.2", "--q2", "10").err())
        .contains("x = 0.2 is outside");
    assertThat(Invocation.of("basis", "--x", "1e-3", "--q2", "1.2").err())
        .contains("Q2 = 1.2 is outside");
    assertThat(Helifit.open(base).base().warnings(1e-3, 10)).isEmpty();
    assertThat(Helifit.open(base).base().warnings(1e-3, 100)).hasSize(1);
  }

  @Test
  void anExportedSetRefusesWhatItDoesNotCoverAndCanBeWidened() {
    assertThat(
            Invocation.of(
                    "export",
                    "lhapdf",
                    base,
                    "--name",
                    "Usual",
                    "--out",
                    directory,
                    "--replicas",
                    "2")
                .err())
        .isEmpty();
    var usual = LhapdfSet.open(directory.resolve("Usual").toString()).member(0);
    assertThat(usual.coverage().q2Min()).isLessThan(1.69);
    assertThat(usual.xf(21, 1e-3, 1.69) + usual.xf(21, 1e-3, 50)).isFinite();
    assertThatThrownBy(() -> usual.xf(21, 1e-3, 1000)).isInstanceOf(InputException.class);
    assertThat(usual.alphaS(1000)).isCloseTo(Bases.DEFAULTS.alphaS(1000), withinPercentage(0.1));
    assertThat(
            Invocation.of(
                    "export",
                    "lhapdf",
                    base,
                    "--name",
                    "Wide",
                    "--out",
                    directory,
                    "--q2-max",
                    "2000",
                    "--q2-min",
                    "1",
                    "--x-min",
                    "1e-9")
                .err())
        .contains("Q2 = 2000 is outside");
    var wide = LhapdfSet.open(directory.resolve("Wide").toString()).member(0);
    var expected = Helifit.open(base).base().predict("g", 2e-9, 1000);
    assertThat(wide.xf(21, 2e-9, 1000) / 2e-9)
        .isCloseTo(expected.mean(), within(1e-3 * expected.std()));
  }

  @Test
  void aCouplingAtItsPoleIsRefusedByItsKey() {
    var result = run("evolution.lambda-qcd=0.999");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("evolution.lambda-qcd").doesNotContain("retry");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit.constraints.p={ quantity = g, positivity = true, x = [0.01, 1] } | narrow its x",
        "fit.constraints={ a { quantity = g, x = 0.01, lower = 1 }, b { quantity = g, x = 0.01, upper = 0 } } | no parameters at all"
      })
  void noWiderPriorIsAdvisedWhereNoneWouldHelp(String setting, String advice) {
    var result = run(setting);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(advice).doesNotContain("widen");
  }

  @Test
  void theTheoryErrorHasTwoSidesAndNoNumerics() throws IOException {
    var result =
        run(
            "studies={ coarse.evolution { scheme = lattice, step = 0.3 }, late.evolution.lambda = 1.2 }");
    var summary = Json.MAPPER.readTree(directory.resolve("summary.json").toFile());
    double shift =
        Helifit.open(directory).study("late").moments().get("gA").mean()
            - summary.at("/moments/gA/mean").asDouble();
    assertThat(summary.at("/theoryUncertainty/gA/low").asDouble())
        .isCloseTo(Math.max(0, -shift), within(1e-12));
    assertThat(summary.at("/theoryUncertainty/gA/high").asDouble())
        .isCloseTo(Math.max(0, shift), within(1e-12));
    assertThat(result.out())
        .containsPattern("\\(theory: means \\S+ to \\S+, errors \\S+ to \\S+\\)")
        .contains("95% Monte Carlo intervals");
  }

  /** The continuum gives 32% and 0.89; a lattice differs by its first-order error. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.05, 0.03})
  void aCoarseLatticeHasTheSignAndInterceptOfAFineOne(double step) throws IOException {
    run("evolution={ scheme = lattice, step = " + step + " }", "fit.replicas=1000");
    var summary = Json.MAPPER.readTree(directory.resolve("summary.json").toFile());
    assertThat(summary.at("/sign/positiveFraction").asDouble()).isCloseTo(0.32, within(0.1));
    assertThat(summary.at("/intercepts/3/plain/mean").asDouble()).isCloseTo(0.89, within(0.06));
  }
}
