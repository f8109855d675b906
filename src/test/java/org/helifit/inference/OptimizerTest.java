package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;

class OptimizerTest {
  /** At the minimum the gradient vanishes, except where it points out of the box. */
  @Property(seed = "1")
  void minimumMeetsTheOptimalityConditions(@ForAll long seed) {
    var random = new Random(seed);
    int size = random.nextInt(1, 15);
    var data =
        Toys.random(random, random.nextInt(1, 30), size, Math.pow(10, random.nextDouble(-1, 2)));
    var priors = new ArrayList<Prior>();
    for (int i = 0; i < size; i++) {
      double lower = random.nextDouble(-1, 0.5);
      priors.add(Prior.flat(lower, lower + random.nextDouble(0.01, 1)));
    }
    var optimizer = Toys.fit(data, priors, List.of(), Method.OPTIMIZER).optimizer();
    double[] start =
        priors.stream().mapToDouble(p -> random.nextDouble(p.lower(), p.upper())).toArray();
    double[] minimum = optimizer.minimum(new double[size], start, optimizer.region()).orElseThrow();
    double[] gradient =
        Vectors.combination(
            Vectors.difference(Vectors.times(data.design(), minimum), data.values()),
            data.design());
    for (int i = 0; i < size; i++) {
      Prior prior = priors.get(i);
      double slope = gradient[i] + (minimum[i] - start[i]) / (prior.sigma() * prior.sigma());
      assertThat(minimum[i]).isBetween(prior.lower() - 1e-10, prior.upper() + 1e-10);
      assertThat(slope < 1e-6 || minimum[i] < prior.lower() + 1e-10).isTrue();
      assertThat(slope > -1e-6 || minimum[i] > prior.upper() - 1e-10).isTrue();
    }
  }

  @Property(tries = 30, seed = "2")
  void replicasObeyManyNearlyParallelConstraints(@ForAll Method method, @ForAll long seed) {
    var random = new Random(seed);
    var constraints = new ArrayList<LinearConstraint>();
    for (int k = 0; k <= 40; k++) {
      double t = k / 40.0;
      constraints.add(new LinearConstraint("window", new double[] {1, t, t * t, 0, 0}, 0.05, 0.2));
    }
    var fit =
        Toys.fit(
            Toys.random(random, 8, 5, 2),
            Collections.nCopies(5, Prior.flat(-3, 3)),
            constraints,
            method);
    var streams = RandomStreams.of(seed, "", "");
    for (int i = 0; i < 50; i++) {
      double[] replica = fit.replica(streams.stream(i));
      assertThat(Arrays.stream(replica).map(Math::abs).max().orElseThrow()).isLessThanOrEqualTo(3);
      constraints.forEach(row -> assertThat(Vectors.dot(row.row(), replica)).isBetween(0.05, 0.2));
    }
  }

  /** D'Agostini's example: scaling the data instead would put the mean below both values. */
  @Test
  void aScaleErrorDoesNotPullTheFitLow() {
    var errors = List.of(new Errors(0.16, 0, 0.1, Map.of()), new Errors(0.17, 0, 0.1, Map.of()));
    var data =
        FitData.linear(
            "pair", new double[][] {{1}, {1}}, new double[] {8, 8.5}, errors, new double[0][]);
    var fit = Toys.fit(data, List.of(Prior.flat(-1e5, 1e5)), List.of(), Method.OPTIMIZER);
    double weight = 1 / (0.16 * 0.16) + 1 / (0.17 * 0.17);
    double mean = (8 / (0.16 * 0.16) + 8.5 / (0.17 * 0.17)) / weight;
    assertThat(fit.posterior().best()[0]).isCloseTo(mean, within(1e-5));
    assertThat(1 / Math.abs(fit.posterior().gaussian().factor()[0][0]))
        .isCloseTo(Math.sqrt(1 / weight + 0.01 * mean * mean), within(1e-5));
  }
}
