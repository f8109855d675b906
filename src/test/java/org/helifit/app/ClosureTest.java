package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.helifit.model.Replica;
import org.helifit.study.analysis.CoverageAccumulator;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Closure;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosureTest {
  /**
   * Fixed beforehand, from runs with other seeds. The weakest fault, one sweep, moves the test of
   * all quantities together by 0.067 standard deviations times the root of this; it fails beyond
   * 2.8. The two gross faults must show even in fewer fits.
   */
  private static final int FITS = 5000;

  @Test
  @Tag("long")
  void aRightFitPasses(@TempDir Path directory) {
    var right =
        Runs.run(directory, "fit.replicas = 10, closure.fits = " + FITS)
            .base()
            .orElseThrow()
            .get(Analyses.CLOSURE);
    assertThat(right.fits()).isEqualTo(FITS);
    assertThat(right.quantities()).hasSize(9 + 24);
    assertThat(right.passed()).as("p = " + right.pValue()).isTrue();
  }

  private static void assertFails(Path directory, String name, String settings) {
    String card = "fit.replicas = 10, studies." + name + " { " + settings + " }";
    var wrong = Runs.run(directory, card).study(name).orElseThrow();
    assertThat(wrong.get(Analyses.CLOSURE).passed()).isFalse();
    assertThat(wrong.warnings()).anyMatch(warning -> warning.contains("closure test fails"));
  }

  /**
   * The number of fits was fixed for revision 1 of the data, where this fault is a little larger.
   */
  @Test
  void aFitWithoutItsSamplerFails(@TempDir Path directory) {
    assertFails(
        directory, "no-sampler", "data.revision = 1, fit.method = optimizer, closure.fits = 500");
  }

  @Test
  @Tag("long")
  void errorsATenthTooSmallFail(@TempDir Path directory) {
    assertFails(directory, "small-errors", "closure { error-scale = 0.9, fits = 1500 }");
  }

  @Test
  @Tag("long")
  void aChainOfOneSweepFails(@TempDir Path directory) {
    assertFails(directory, "one-sweep", "fit.sweeps = 1, closure.fits = " + FITS);
  }

  private static Closure ofRanks(int fits, Random random, DoubleUnaryOperator distortion) {
    var accumulator = new CoverageAccumulator(List.of("a", "b", "c"), null);
    for (int i = 0; i < fits; i++) {
      accumulator
          .prepare(List.of(new Replica(i, 0, random.doubles(3).map(distortion).toArray())))
          .run();
    }
    return accumulator.summary();
  }

  @Test
  void uniformRanksFailAboutOnceInAHundredTimes() {
    var random = new Random(1);
    assertThat(
            IntStream.range(0, 2000)
                .filter(i -> !ofRanks(200, random, rank -> rank).passed())
                .count())
        .isBetween(5L, 35L);
  }

  /** Folding the ranks within the central interval changes neither coverage. */
  @Test
  void aLopsidedHistogramFailsThoughItsCoveragesHold() {
    var closure = ofRanks(1000, new Random(2), rank -> rank > 0.4 && rank < 0.5 ? 1 - rank : rank);
    assertThat(closure.quantities().get(0).coverage68()).isCloseTo(0.68, within(0.05));
    assertThat(closure.passed()).isFalse();
  }
}
