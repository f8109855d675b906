package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.MeanAndCovariance;
import org.junit.jupiter.api.Test;

class HamiltonianTest {
  private static final int REPLICAS = 6000;
  private static final List<Prior> PRIORS =
      List.of(
          Prior.gaussian(0.8, 1), Prior.flat(-1, 2), Prior.flat(0.5, 0.5), Prior.gaussian(0, 1));
  private static final LinearConstraint WALL =
      new LinearConstraint("wall", new double[] {1, 0.3, 0, 0.2}, 0.1, Double.POSITIVE_INFINITY);

  /** p0^2 + p1^2 / 2 + p0 p2 = 1.5 +- 0.4: a curved ridge. */
  private static final Prediction RIDGE =
      QuadraticForm.of(new double[][] {{1, 0, 1, 0}, {0, 0.5, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}});

  private static FitData measured(Prediction prediction, double value, double error) {
    return new FitData(
        "toy",
        List.of(prediction),
        new double[] {value},
        List.of(new Errors(error, 0, 0, Map.of())));
  }

  private static Fit fit(
      List<FitData> sets, List<Prior> priors, List<LinearConstraint> constraints) {
    return Fit.prepare(
        sets,
        new FitSettings(
            Toys.block(priors),
            null,
            constraints,
            Method.POSTERIOR,
            FitSettings.Sampler.HAMILTONIAN,
            null),
        RandomStreams.of(1, "toy", "pilot").stream(0));
  }

  private static MeanAndCovariance byRejection() {
    var random = RandomStreams.of(2, "", "").stream(0);
    var sums = new RunningCovariance(4);
    while (sums.count() < 100_000) {
      double[] point = PRIORS.stream().mapToDouble(prior -> prior.draw(random)).toArray();
      if (Vectors.dot(WALL.row(), point) >= WALL.lower()
          && random.nextDouble() < Math.exp(-Math.pow((RIDGE.at(point) - 1.5) / 0.4, 2) / 2)) {
        sums.add(point);
      }
    }
    return MeanAndCovariance.of(sums);
  }

  /** The largest miss of a mean or a deviation, in Monte Carlo errors of the mean. */
  private static double miss(Fit fit, MeanAndCovariance expected) {
    var found = MeanAndCovariance.of(Toys.sample(fit, REPLICAS));
    return IntStream.of(0, 1, 3)
        .mapToDouble(
            i ->
                Math.max(
                        Math.abs(found.parameter(i).mean() - expected.parameter(i).mean()),
                        Math.abs(found.parameter(i).std() - expected.parameter(i).std()))
                    / expected.parameter(i).std()
                    * Math.sqrt(REPLICAS))
        .max()
        .orElseThrow();
  }

  @Test
  void aStronglyQuadraticTermIsSampledExactlyAndItsTangentIsNot() {
    var expected = byRejection();
    Fit exact = fit(List.of(measured(RIDGE, 1.5, 0.4)), PRIORS, List.of(WALL));
    assertThat(exact.chain().converged()).isTrue();
    assertThat(miss(exact, expected)).isLessThan(4);
    double[] best = exact.posterior().best();
    var tangent = measured(new LinearForm(RIDGE.gradient(best)), 1.5 + RIDGE.at(best), 0.4);
    assertThat(miss(fit(List.of(tangent), PRIORS, List.of(WALL)), expected)).isGreaterThan(12);
  }

  @Property(tries = 5, seed = "1")
  void aTruncatedGaussianComesOutAsByGibbsSampling(@ForAll long seed) {
    var random = new Random(seed);
    var priors = Collections.nCopies(6, Prior.flat(-1, 2));
    var constraints = List.of(new LinearConstraint("slab", random.doubles(6).toArray(), 0.5, 0.9));
    var data = Toys.random(random, 3, 6, 3);
    Fit fit = fit(List.of(data), priors, constraints);
    var expected =
        MeanAndCovariance.of(
            Toys.sample(Toys.fit(data, priors, constraints, Method.POSTERIOR), 3000));
    var found = MeanAndCovariance.of(Toys.sample(fit, 3000));
    for (int i = 0; i < 6; i++) {
      double error = 4.5 * Math.sqrt(2.0 / 3000) * expected.parameter(i).std();
      assertThat(found.parameter(i).mean()).isCloseTo(expected.parameter(i).mean(), within(error));
      assertThat(found.parameter(i).std()).isCloseTo(expected.parameter(i).std(), within(error));
      assertThat(
              Vectors.dot(
                  constraints.get(0).row(), fit.replica(RandomStreams.of(seed, "", "").stream(i))))
          .isBetween(0.5, 0.9);
    }
  }

  /**
   * Unit Gaussians, the first within a narrow slab and the second below a wall. The slab is off
   * centre and gets a guide, which must leave no trace: the density there is exp(-p^2 / 2).
   */
  @Test
  void guidesAndMissingWallsLeaveThePosteriorExact() {
    var slab = new LinearConstraint("slab", new double[] {1, 0}, 2, 2.6);
    var wall = new LinearConstraint("wall", new double[] {0, 1}, Double.NEGATIVE_INFINITY, 1);
    Fit fit = fit(List.of(), Collections.nCopies(2, Prior.gaussian(0, 1)), List.of(slab, wall));
    var chain = (HamiltonianChain) fit.chain();
    assertThat(chain.sweep().proposal().guides()[0]).isPositive();
    // Points far from the wall, so that it is left to the Metropolis step.
    Proposal open =
        chain
            .sweep()
            .proposal()
            .near(
                chain.starts().stream().map(start -> new double[] {start.point()[0], 0}).toList());
    assertThat(open.trajectories().region().rows().length).isEqualTo(1);
    int replicas = 200_000;
    var sample =
        MeanAndCovariance.of(
            Toys.sample(
                new Fit(
                    fit.posterior(),
                    null,
                    null,
                    new HamiltonianChain(
                        new Sweep(open, null, 0), null, chain.starts(), 10, 1, 1, true)),
                replicas));
    assertTruncatedNormal(sample.parameter(0), 2, 2.6, replicas);
    assertTruncatedNormal(sample.parameter(1), -40, 1, replicas);
  }

  private static void assertTruncatedNormal(
      Estimate found, double lower, double upper, int replicas) {
    var normal = new NormalDistribution();
    double mass = normal.probability(lower, upper);
    double mean = (normal.density(lower) - normal.density(upper)) / mass;
    double std =
        Math.sqrt(
            1
                + (lower * normal.density(lower) - upper * normal.density(upper)) / mass
                - mean * mean);
    assertThat(found.mean()).isCloseTo(mean, within(4 * std / Math.sqrt(replicas)));
    assertThat(found.std()).isCloseTo(std, within(3 * std / Math.sqrt(replicas)));
  }

  @Test
  void oneGuideServesManyEqualSlabs() {
    var slab = new LinearConstraint("slab", new double[] {1, 1}, 0, 0.01);
    var chain =
        (HamiltonianChain)
            fit(
                    List.of(),
                    Collections.nCopies(2, Prior.gaussian(0, 1)),
                    Collections.nCopies(100, slab))
                .chain();
    assertThat(Arrays.stream(chain.sweep().proposal().guides()).filter(guide -> guide > 0))
        .hasSize(1);
    assertThat(chain.acceptance()).isGreaterThan(0.9);
  }

  /** p^2 = 4 with a prior at 0.5 +- 1: the modes near 2 and -2 differ by 2.5^2 - 1.5^2. */
  @Test
  void theMirrorImageOfAModeIsFound() {
    var posterior =
        fit(
                List.of(measured(QuadraticForm.of(new double[][] {{1}}), 4, 0.05)),
                List.of(Prior.gaussian(0.5, 1)),
                List.of())
            .posterior();
    assertThat(posterior.best()[0]).isCloseTo(2, within(0.01));
    assertThat(posterior.rivals())
        .singleElement()
        .satisfies(
            rival -> {
              assertThat(rival.parameters()[0]).isCloseTo(-2, within(0.01));
              assertThat(rival.deltaChi2()).isCloseTo(4, within(0.01));
            });
  }

  /**
   * p0 is flat, p1 is N(1, 2^2), and p0 - p1 is N(0, 0.5^2); so a datum on p0 is N(1, 4.25 + its
   * error^2).
   */
  @Test
  void theEvidenceIsTheDensityOfTheDataGivenTheTie() {
    var tie = GaussianTerm.standardNormal(List.of(new LinearForm(new double[] {2, -2})), 2);
    var settings =
        new FitSettings(
            Toys.block(List.of(Prior.flat(-40, 40), Prior.gaussian(1, 2))),
            tie,
            List.of(),
            Method.OPTIMIZER,
            FitSettings.Sampler.HAMILTONIAN,
            null);
    var fit =
        Fit.prepare(
            List.of(measured(new LinearForm(new double[] {1, 0}), 3, 0.3)),
            settings,
            RandomStreams.of(1, "", "").stream(0));
    assertThat(fit.posterior().logEvidence(tie))
        .isCloseTo(-(4 / 4.34 + Math.log(2 * Math.PI * 4.34)) / 2, within(1e-7));
  }
}
