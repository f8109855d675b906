package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.helifit.Helifit;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final Map<Integer, String> PARTONS =
      Map.of(1, "d", 2, "u", 3, "s", -1, "dbar", -2, "ubar", -3, "sbar", 21, "g");

  @TempDir static Path run;

  @BeforeAll
  static void fit() {
    Runs.run(
        run,
        "fit.replicas = 20, studies { all.model = dglap, eic.pseudodata.from = base, lattice.evolution { scheme = lattice, step = 0.1 } }");
  }

  /** The EIC's bands are a hundred times narrower, and need more knots. */
  @ParameterizedTest
  @ValueSource(strings = {".", "studies/eic"})
  void setReadBackGivesThePredictionsBetweenItsKnots(String folder, @TempDir Path sets)
      throws IOException {
    var fit = StoredFit.at(run.resolve(folder));
    var export =
        LhapdfExport.write(
            fit, "Test", sets, 0, new LhapdfExport.Ends(null, null, null, null, null));
    assertThat(export.error()).isLessThan(1e-3);
    var set = LhapdfSet.open(export.folder().toString());
    assertThat(set.memberZeroIsMean()).isTrue();
    var replicas = set.replicaMembers().stream().map(set::member).toList();
    assertThat(replicas).hasSize(20);
    var central = set.member(0);
    var predictions = Helifit.open(run).study(fit.result().name());
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double x =
          Math.pow(
              10, trial % 10 == 0 ? random.nextDouble(-1.05, -1) : random.nextDouble(-7.5, -1));
      double q2 = 1.69 * Math.pow(50 / 1.69, random.nextDouble());
      PARTONS.forEach(
          (id, name) -> {
            var expected = predictions.predict(name, x, q2);
            var spread = new SummaryStatistics();
            replicas.forEach(replica -> spread.addValue(replica.xf(id, x, q2) / x));
            assertThat(central.xf(id, x, q2) / x)
                .isCloseTo(expected.mean(), within(1e-3 * expected.std()));
            assertThat(spread.getStandardDeviation())
                .isCloseTo(expected.std(), within(1e-3 * expected.std()));
          });
    }
    assertThat(Files.readString(export.folder().resolve("Test.info")))
        .contains("NumMembers: 21", "NumFlavors: 3")
        .doesNotContain("ForcePositive");
    assertThat(central.coverage().xMax()).isCloseTo(0.1, within(1e-9));
    assertThat(central.coverage().q2Min()).isCloseTo(1.69, within(1e-7));
  }

  @Test
  void aLatticeOwnsUpToItsSteps(@TempDir Path sets) {
    var export =
        LhapdfExport.write(
            StoredFit.at(run.resolve("studies/lattice")),
            "Steps",
            sets,
            1,
            new LhapdfExport.Ends(null, null, null, null, null));
    assertThat(export.error()).isGreaterThan(1e-3);
    assertThat(export.warnings()).anyMatch(text -> text.contains("a lattice's steps"));
  }

  /** Compares the mean of a set, read back, with the fit's predictions at 300 points. */
  private static LhapdfExport assertPromiseKept(
      String study, Double maxX, double narrowest, Path sets, Function<Random, double[]> points) {
    var fit = StoredFit.at(study.equals("base") ? run : run.resolve("studies/" + study));
    var export =
        LhapdfExport.write(
            fit, "Test", sets, 0, new LhapdfExport.Ends(null, null, maxX, null, null));
    var mean = LhapdfSet.open(export.folder().toString()).member(0);
    var predictions = Helifit.open(run).study(study);
    var random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      double[] at = points.apply(random);
      PARTONS.forEach(
          (id, name) -> {
            var expected = predictions.predict(name, at[0], at[1]);
            assertThat(mean.xf(id, at[0], at[1]))
                .as("%s at x = %s, Q2 = %s", name, at[0], at[1])
                .isCloseTo(
                    at[0] * expected.mean(),
                    within(1e-3 * Math.max(narrowest, at[0] * expected.std())));
          });
    }
    assertThat(export.error()).isLessThan(1e-3);
    return export;
  }

  @Test
  void theKinkOfTheContinuumAtX0IsFollowed(@TempDir Path sets) {
    var export =
        assertPromiseKept(
            "base",
            0.5,
            0,
            sets,
            random ->
                new double[] {
                  0.1 * Math.exp(0.5 * Math.pow(random.nextDouble(-1, 1), 5)),
                  random.nextDouble(1.69, 50)
                });
    assertThat(export.warnings()).singleElement().asString().contains("outside the range");
  }

  @Test
  void aDglapSetKeepsThePromiseUpToXOfOne(@TempDir Path sets) {
    assertPromiseKept(
        "all",
        null,
        1e-4,
        sets,
        random ->
            new double[] {
              random.nextBoolean()
                  ? random.nextDouble(0.3, 1)
                  : Math.pow(1e-6, random.nextDouble()),
              1.6384 * Math.pow(6e4, Math.pow(random.nextDouble(), 2))
            });
  }

  @Test
  void aStepOfTheContinuumIsPlacedAndNotBlamedOnALattice() {
    var fit = StoredFit.at(run).parameters();
    int size = fit.mean().length;
    Knots x =
        Knots.between(
            1e-3, 1, at -> List.of(Vectors.of(size, i -> at < 0.03 ? 1 : 2)), fit, 1e-3, 0, 60);
    assertThat(LhapdfExport.missedPromise(x, new Knots(new double[0], 0, 1), false))
        .containsPattern("near x = 0.0(29|30)")
        .doesNotContain("lattice");
  }

  @Test
  void refusalsLeaveNothingBehind(@TempDir Path sets) {
    var fit = StoredFit.at(run);
    assertThatThrownBy(
            () ->
                LhapdfExport.write(
                    fit, "../up", sets, 0, new LhapdfExport.Ends(null, null, null, null, null)))
        .hasMessageContaining("cannot name");
    assertThatThrownBy(
            () ->
                LhapdfExport.write(
                    fit, "Many", sets, 21, new LhapdfExport.Ends(null, null, null, null, null)))
        .hasMessageContaining("from 1 to 20");
    assertThatThrownBy(
            () ->
                LhapdfExport.write(
                    fit, "Low", sets, 0, new LhapdfExport.Ends(null, null, null, null, 1.0)))
        .hasMessageContaining("--q2-max");
    assertThat(sets).isEmptyDirectory();
  }
}
