package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.junit.jupiter.api.Test;

/** An iteration that runs out of rounds says so. */
class ConvergenceTest {
  private static final List<Prior> WIDE = List.of(Prior.flat(-100, 100));

  private static Fit withScaleError(double scale) {
    var errors = List.of(new Errors(0.01, 0, scale, Map.of()));
    var scaled =
        FitData.linear("scaled", new double[][] {{1}}, new double[] {10}, errors, new double[0][]);
    var other =
        FitData.linear(
            "other",
            new double[][] {{1}},
            new double[] {0},
            List.of(new Errors(0.01, 0, 0, Map.of())),
            new double[0][]);
    return Fit.prepare(
        List.of(other, scaled),
        new FitSettings(
            Toys.block(WIDE), null, List.of(), Method.OPTIMIZER, FitSettings.Sampler.GIBBS, null),
        RandomStreams.of(1, "", "").stream(0));
  }

  /** A large t0 takes the second point's weight away, which makes t0 small, which gives it back. */
  @Test
  void aScaleErrorThatMakesTheBestFitSwingIsReported() {
    assertThat(withScaleError(0.001).posterior().converged()).isTrue();
    assertThat(withScaleError(1).posterior().converged()).isFalse();
  }

  @Test
  void aPilotThatRunsOutOfRoundsIsReported() {
    var priors = List.of(Prior.flat(-1, 1), Prior.flat(-1, 1));
    var free = FreeParameters.of(priors);
    var flat = GaussianTerm.of(List.of(), new double[2]);
    var box = Polytope.of(free, List.of());
    var first = GibbsSampler.of(flat, box, new double[2], new double[][] {{1, 0}, {0, 1}});
    assertThat(
            GibbsChain.tuned(flat, box, first, RandomStreams.of(1, "", "").stream(0)).converged())
        .isTrue();
    // A stream that always gives the same number never moves the chain far.
    assertThat(GibbsChain.tuned(flat, box, first, () -> 1L << 62).converged()).isFalse();
  }

  @Test
  void aForecastThatRunsOutOfIterationsIsReported() {
    var fit =
        Toys.fit(
            Toys.random(new Random(1), 2, 8, 1),
            Collections.nCopies(8, Prior.flat(-2, 3)),
            List.of(),
            Method.OPTIMIZER);
    assertThat(new ExpectationPropagation(fit.posterior()).converged()).isTrue();
    assertThat(new ExpectationPropagation(fit.posterior(), new double[0], 1).converged()).isFalse();
  }
}
