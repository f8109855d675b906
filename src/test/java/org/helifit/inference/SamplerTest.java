package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.helifit.Interrupted;
import org.helifit.error.InputException;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.helifit.study.card.Defaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SamplerTest {
  private static final int REPLICAS = 20_000;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Within four standard errors, for an expectation that itself has this many samples. */
  private static void assertMoments(
      RunningCovariance sample, double[] mean, double[][] covariance, double samples) {
    double error = 4 * Math.sqrt(1.0 / sample.count() + 1 / samples);
    for (int i = 0; i < mean.length; i++) {
      assertThat(sample.mean()[i]).isCloseTo(mean[i], within(error * Math.sqrt(covariance[i][i])));
      for (int j = 0; j <= i; j++) {
        assertThat(sample.covariance()[i][j])
            .isCloseTo(
                covariance[i][j],
                within(error * Math.sqrt(2 * covariance[i][i] * covariance[j][j])));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"POSTERIOR, 1", "OPTIMIZER, 1", "POSTERIOR, 1e6"})
  void dataDominatedFitHasTheLeastSquaresMoments(Method method, double scale) {
    var data = Toys.random(new Random(1), 40, 5, scale);
    var design = MatrixUtils.createRealMatrix(data.design());
    var covariance = MatrixUtils.inverse(design.transpose().multiply(design));
    double[] mean = covariance.operate(design.preMultiply(data.values()));
    var fit = Toys.fit(data, Collections.nCopies(5, Prior.flat(-100, 100)), List.of(), method);
    assertMoments(Toys.sample(fit, REPLICAS), mean, covariance.getData(), INFINITY);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void gaussianPriorsGiveTheConjugatePosterior(Method method) {
    var data = Toys.random(new Random(2), 2, 4, 1);
    var design = MatrixUtils.createRealMatrix(data.design());
    var covariance =
        MatrixUtils.inverse(
            design
                .transpose()
                .multiply(design)
                .add(MatrixUtils.createRealIdentityMatrix(4).scalarMultiply(0.25)));
    double[] mean =
        covariance.operate(
            Arrays.stream(design.preMultiply(data.values())).map(v -> v + 3 * 0.25).toArray());
    var fit = Toys.fit(data, Collections.nCopies(4, Prior.gaussian(3, 2)), List.of(), method);
    assertMoments(Toys.sample(fit, REPLICAS), mean, covariance.getData(), INFINITY);
  }

  /** Two points leave two directions flat; one parameter is fixed, and one face is oblique. */
  @Test
  void tightBoxAgreesWithRejectionSampling() {
    var random = new Random(3);
    var data = Toys.random(random, 2, 5, 1.5);
    var priors =
        List.of(
            Prior.flat(0, 1),
            Prior.flat(-0.3, 0.2),
            Prior.flat(0.5, 0.5),
            Prior.flat(-2, 0),
            Prior.flat(-1, 3));
    var slab = new LinearConstraint("slab", new double[] {1, -2, 1, 1, 0.5}, 0.2, 0.6);
    var expected = new RunningCovariance(5);
    while (expected.count() < REPLICAS) {
      double[] point =
          priors.stream()
              .mapToDouble(p -> p.lower() + (p.upper() - p.lower()) * random.nextDouble())
              .toArray();
      double value = Vectors.dot(slab.row(), point);
      if (value > 0.2
          && value < 0.6
          && random.nextDouble() < Math.exp(-Toys.chi2(data, point) / 2)) {
        expected.add(point);
      }
    }
    var sample = Toys.sample(Toys.fit(data, priors, List.of(slab), Method.POSTERIOR), REPLICAS);
    assertMoments(sample, expected.mean(), expected.covariance(), REPLICAS);
  }

  /** Data 1000 sigma outside the box press each parameter into an exponential against its bound. */
  @Test
  void cornerFarFromTheDataIsExponential() {
    int size = 12;
    double[] values = new double[size];
    Arrays.fill(values, -1000);
    var data = Toys.data(MatrixUtils.createRealIdentityMatrix(size).getData(), values);
    var sample =
        Toys.sample(
            Toys.fit(
                data, Collections.nCopies(size, Prior.flat(0, 10)), List.of(), Method.POSTERIOR),
            4000);
    for (int i = 0; i < size; i++) {
      assertThat(sample.mean()[i]).isCloseTo(1e-3, within(4e-3 / Math.sqrt(4000)));
      assertThat(sample.covariance()[i][i]).isCloseTo(1e-6, within(4e-6 * Math.sqrt(8.0 / 4000)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, -1, 2",
    "3, 0, -1, 2",
    "-0.2, 0, 0, 1",
    "0, 1, -0.5, 1",
    "1, 4, -5, 5",
    "0, 1, 30, 31",
    "0, 1, -3.2, -3",
    "1e-9, 1e-18, -2, 2",
    "0, 1, 0, 9",
    "0, 1, 0.5, 2.2"
  })
  void truncatedNormalFollowsItsDensity(
      double slope, double precision, double lower, double upper) {
    int cells = 20_000;
    double[] cumulative = new double[cells + 1];
    for (int i = 0; i < cells; i++) {
      double t = lower + (upper - lower) * (i + 0.5) / cells;
      cumulative[i + 1] =
          cumulative[i] + Math.exp(slope * (t - lower) - precision * (t * t - lower * lower) / 2);
    }
    var random = new TruncatedNormal(RandomStreams.of(5, "", "").stream(0));
    double[] draws = new double[REPLICAS];
    Arrays.setAll(draws, i -> random.draw(slope, precision, lower, upper));
    Arrays.sort(draws);
    double distance = 0;
    for (int i = 0; i < draws.length; i++) {
      double expected =
          cumulative[(int) Math.round((draws[i] - lower) / (upper - lower) * cells)]
              / cumulative[cells];
      distance = Math.max(distance, Math.abs(expected - (i + 0.5) / draws.length));
    }
    // The Kolmogorov distance exceeds this once in a thousand times.
    assertThat(distance).isLessThan(1.95 / Math.sqrt(REPLICAS));
  }

  @Test
  void autocorrelationOfAnAutoregressiveSeries() {
    var random = new Random(4);
    double[] series = new double[200_000];
    for (int i = 1; i < series.length; i++) {
      series[i] = 0.8 * series[i - 1] + random.nextGaussian();
    }
    assertThat(GibbsChain.autocorrelation(series)).isCloseTo(1.8 / 0.2, within(0.5));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void infeasibleConstraintsAreNamed(Method method) {
    var data = Toys.random(new Random(5), 4, 2, 1);
    var priors = Collections.nCopies(2, Prior.flat(-10, 10));
    var harmless = new LinearConstraint("harmless", new double[] {1, -1}, -1, 1);
    var high = new LinearConstraint("high", new double[] {1, 1}, 3, INFINITY);
    var low = new LinearConstraint("low", new double[] {2, 2}, -INFINITY, 5);
    assertThatThrownBy(() -> Toys.fit(data, priors, List.of(high, harmless, low), method))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'high' and 'low' are infeasible together");
    var outside = new LinearConstraint("outside", new double[] {1, 1}, 21, 22);
    assertThatThrownBy(() -> Toys.fit(data, priors, List.of(harmless, outside), method))
        .hasMessageContaining("the constraint 'outside' is infeasible");
    var empty = new LinearConstraint("empty", new double[] {0, 0}, 1, 2);
    assertThatThrownBy(() -> Toys.fit(data, priors, List.of(empty), method))
        .hasMessageContaining("'empty'");
  }

  @Test
  void neighbouringSeedsAndStudiesShareNoStream() {
    var firsts = new ArrayList<Long>();
    for (int seed = 0; seed < 20; seed++) {
      for (String study : List.of("a", "b")) {
        var streams = RandomStreams.of(seed, study, "replicas");
        for (int index = 0; index < 200; index++) {
          firsts.add(streams.stream(index).nextLong());
        }
      }
    }
    assertThat(new HashSet<>(firsts)).hasSameSizeAs(firsts);
  }

  @Test
  void anAbandonedPilotStops() {
    var data = Toys.data(new double[][] {{1}}, new double[] {0});
    var priors = List.of(Defaults.CARD.fit().priors().get(0));
    Interrupted.assertStops(() -> Toys.fit(data, priors, List.of(), Method.POSTERIOR));
  }
}
