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

class ExpectationPropagationTest {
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
            new ExpectationPropagation(oneMeasurement(Prior.flat(-30, 30)).posterior())
                .errors(further, List.of(FIRST, SECOND)))
        .containsExactly(new double[] {1 / Math.sqrt(4.25), 60 / Math.sqrt(12)}, within(1e-5));
  }

  @Test
  void priorShareIsItsPartOfThePrecision() {
    var posterior = new ExpectationPropagation(oneMeasurement(Prior.gaussian(0, 4)).posterior());
    assertThat(posterior.shares(FIRST, null).priors())
        .containsExactly(new double[] {0.2, 0}, within(1e-12));
    assertThat(posterior.shares(SECOND, null).priors())
        .containsExactly(new double[] {0, 1}, within(1e-12));
  }

  /** The unmeasured parameter is held by its prior, or else by a far narrower constraint. */
  @Test
  void aConstraintTakesItsShareFromThePrior() {
    var data = Toys.data(new double[][] {{1, 0}}, new double[1]);
    var priors = Collections.nCopies(2, Prior.flat(-10, 10));
    var window = List.of(new LinearConstraint("window", new double[] {0.1, 1}, -1, 1));
    assertThat(
            new ExpectationPropagation(
                    Toys.fit(data, priors, List.of(), Method.OPTIMIZER).posterior())
                .shares(SECOND, null)
                .priors()[1])
        .isCloseTo(1, within(1e-6));
    var shares =
        new ExpectationPropagation(Toys.fit(data, priors, window, Method.OPTIMIZER).posterior())
            .shares(SECOND, null);
    assertThat(shares.priors()[1]).isCloseTo(0, within(1e-3));
    assertThat(shares.constraints().get("window"))
        .isCloseTo((1.0 / 3) / (1.0 / 3 + 0.01), within(0.01));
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
            new FitSettings(
                Toys.block(priors),
                null,
                constraints,
                Method.POSTERIOR,
                FitSettings.Sampler.GIBBS,
                null),
            RandomStreams.of(seed, "", "").stream(0));
    double sampled =
        Math.sqrt(Vectors.dot(row, Vectors.times(Toys.sample(both, 4000).covariance(), row)));
    var forecaster =
        new ExpectationPropagation(
            Toys.fit(present, priors, constraints, Method.OPTIMIZER).posterior());
    assertThat(
            forecaster
                .errors(
                    GaussianTerm.of(List.of(further), new double[8]), List.of(new LinearForm(row)))[
                0])
        .isCloseTo(sampled, withinPercentage(20));
  }
}
