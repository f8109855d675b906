package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helifit.model.LinearForm;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;

class ForecasterTest {
  private static final LinearForm FIRST = new LinearForm(new double[] {1, 0});
  private static final LinearForm SECOND = new LinearForm(new double[] {0, 1});

  private static Fit oneMeasurement(Prior prior) {
    return Toys.fit(
        Toys.data(new double[][] {{0.5, 0}}, new double[1]),
        List.of(prior, prior),
        List.of(),
        Method.OPTIMIZER);
  }

  @Test
  void independentParametersAreExact() {
    var further =
        GaussianTerm.of(List.of(Toys.data(new double[][] {{2, 0}}, new double[1])), new double[2]);
    assertThat(
            new Forecaster(oneMeasurement(Prior.flat(-30, 30)))
                .errors(further, List.of(FIRST, SECOND)))
        .containsExactly(new double[] {1 / Math.sqrt(4.25), 60 / Math.sqrt(12)}, within(1e-5));
  }

  @Test
  void priorShareIsItsPartOfThePrecision() {
    var update = GaussianUpdate.ofPrior(oneMeasurement(Prior.gaussian(0, 4)));
    assertThat(update.priorShare(FIRST)).isCloseTo(0.2, within(1e-12));
    assertThat(update.priorShare(SECOND)).isCloseTo(1, within(1e-12));
  }

  @Property(tries = 10, seed = "1")
  void forecastMeetsTheSampler(@ForAll long seed) {
    var random = new Random(seed);
    var priors = Collections.nCopies(8, Prior.flat(-2, 3));
    var constraints =
        List.of(
            new LinearConstraint("half", random.doubles(8).toArray(), 0, Double.POSITIVE_INFINITY));
    var present = Toys.random(random, 2, 8, 1);
    var further = Toys.random(random, 2, 8, 50);
    double[] row = random.doubles(8, -1, 1).toArray();
    var both =
        Fit.prepare(
            List.of(present, further),
            new FitSettings(priors, constraints, Method.POSTERIOR, null),
            RandomStreams.of(seed, "", "").stream(0));
    double sampled =
        Math.sqrt(Vectors.dot(row, Vectors.times(Toys.sample(both, 4000).covariance(), row)));
    var forecaster = new Forecaster(Toys.fit(present, priors, constraints, Method.OPTIMIZER));
    assertThat(
            forecaster
                .errors(
                    GaussianTerm.of(List.of(further), new double[8]), List.of(new LinearForm(row)))[
                0])
        .isCloseTo(sampled, withinPercentage(20));
  }
}
