package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The sum over nodes, against rejection sampling. The toy has a carried parameter s and a held one
 * r. A tolerance ties s to r, and a third parameter q has a prior of unknown width.
 */
class NodesTest {
  private static final double[] TOLERANCES = {0.1, 0.5, 3};
  private static final double[] WIDTHS = {0.3, 2};
  private static final int REPLICAS = 20_000;

  private static final double[] TIED = {-1, 1, 0};
  private static final double[][] DESIGN = {{1, 0, 0}, {0, 1, 1}};
  private static final double[] VALUES = {0.3, 0.5};

  private static FitSettings settings(Prior ofS, List<LinearConstraint> bounds, Method method) {
    var nodes =
        new Nodes(
            List.of(
                new HyperParameter("tolerance", "tie", TOLERANCES, 1, new double[][] {TIED}),
                new HyperParameter("width", "toy", WIDTHS, 1, new double[][] {{0, 0, 1}})),
            new int[] {1, 2});
    return new FitSettings(
        Toys.block(List.of(Prior.gaussian(0.2, 1), ofS, Prior.gaussian(0, 1))),
        GaussianTerm.standardNormal(List.of(new LinearForm(TIED)), 3),
        bounds,
        method,
        FitSettings.Sampler.GIBBS,
        null,
        nodes);
  }

  private static Fit fit(List<FitData> data, FitSettings settings) {
    return Fit.prepare(data, settings, RandomStreams.of(1, "nodes", "pilot").stream(0));
  }

  /** The parameters, and then a 1 in the place of the node. */
  private static double[] row(double[] parameters, int node) {
    double[] row = Arrays.copyOf(parameters, 9);
    row[3 + node] = 1;
    return row;
  }

  private static RunningCovariance sampled(Fit fit) {
    var streams = RandomStreams.of(1, "nodes", "replicas");
    var sums = new RunningCovariance(9);
    for (int i = 0; i < REPLICAS; i++) {
      Draw draw = fit.draw(streams.stream(i));
      sums.add(row(draw.parameters(), draw.node()));
    }
    return sums;
  }

  /** Draws a node, then its normalized prior by rejection, and keeps that with its likelihood. */
  private static RunningCovariance rejected(ToDoubleFunction<double[]> likelihood, int[] tries) {
    var random = new SplittableRandom(7);
    var sums = new RunningCovariance(9);
    while (sums.count() < REPLICAS) {
      int node = random.nextInt(6);
      double[] p;
      do {
        p =
            new double[] {
              0.2 + random.nextGaussian(),
              2 * random.nextGaussian(),
              WIDTHS[node / 3] * random.nextGaussian()
            };
      } while (random.nextDouble()
          > Math.exp(-Math.pow((p[1] - p[0]) / TOLERANCES[node % 3], 2) / 2));
      tries[0]++;
      if (random.nextDouble() < likelihood.applyAsDouble(p)) {
        sums.add(row(p, node));
      }
    }
    return sums;
  }

  private static double ofData(double[] p) {
    return Math.exp(-Toys.chi2(Toys.data(DESIGN, VALUES), p) / 2);
  }

  /** The largest difference of a mean or a node's weight, in its Monte Carlo errors. */
  private static double worstPull(double[] means, RunningCovariance exact) {
    return IntStream.range(0, 9)
        .mapToDouble(
            i ->
                Math.abs(means[i] - exact.mean()[i])
                    / Math.sqrt(2 * (exact.covariance()[i][i] + 1e-4) / REPLICAS))
        .max()
        .orElseThrow();
  }

  /** The bounds are on the held parameter, on a carried one, and on their difference. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0, 1.8", "0, 1, 0, 1.5", "-1, 1, 0, 0.15"})
  void aBindingBoundChangesTheWeightsAndTheChainFollows(
      double r, double s, double q, double lower) {
    double[] face = {r, s, q};
    var bound = new LinearConstraint("bound", face, lower, Double.POSITIVE_INFINITY);
    Fit fit =
        fit(
            List.of(Toys.data(DESIGN, VALUES)),
            settings(Prior.gaussian(0, 2), List.of(bound), Method.POSTERIOR));
    var exact = rejected(p -> Vectors.dot(face, p) >= lower ? ofData(p) : 0, new int[1]);
    var found = sampled(fit);

    assertThat(fit.chain().converged()).isTrue();
    assertThat(worstPull(found.mean(), exact)).isLessThan(4);
    for (int i = 0; i < 3; i++) {
      assertThat(found.covariance()[i][i]).isCloseTo(exact.covariance()[i][i], withinPercentage(8));
    }
    double[] gaussian = exact.mean().clone();
    System.arraycopy(fit.posterior().gaussianNodeWeights(), 0, gaussian, 3, 6);
    assertThat(worstPull(gaussian, exact))
        .as("weights from the Gaussian evidence alone")
        .isGreaterThan(10);
    assertThat(fit.posterior().activeBounds()).containsExactly("bound");
  }

  @Test
  void aQuadraticTermInACarriedParameterIsExactWithAnySurrogate() {
    var square =
        new FitData(
            "square",
            List.of(QuadraticForm.of(new double[][] {{0, 0}, {0, 1}})),
            new double[] {1},
            List.of(new Errors(1.5, 0, 0, Map.of())));
    Fit fit =
        fit(
            List.of(Toys.data(DESIGN, VALUES), square),
            settings(Prior.gaussian(0, 2), List.of(), Method.POSTERIOR));
    var exact =
        rejected(p -> ofData(p) * Math.exp(-Math.pow((p[1] * p[1] - 1) / 1.5, 2) / 2), new int[1]);
    assertThat(worstPull(sampled(fit).mean(), exact)).isLessThan(4);

    // One that is far off gets many Metropolis steps. They leave no trace of it, unless they take
    // it for true.
    var chain = (HamiltonianChain) fit.chain();
    var wrong = Toys.scaled(chain.shortcut().surrogate(), 0.3);
    var corrected =
        new HamiltonianChain(chain.sweep(), new Shortcut(wrong, 0), chain.starts(), 60, 1, 1, true);
    var found = sampled(new Fit(fit.posterior(), null, null, corrected));
    assertThat(worstPull(found.mean(), exact)).isLessThan(4);
    assertThat(found.covariance()[1][1]).isCloseTo(exact.covariance()[1][1], withinPercentage(5));
    var random = RandomStreams.of(2, "", "").stream(0);
    var believed = new Weight.Approximate(chain.sweep().proposal(), wrong);
    var state = chain.starts().get(0).with(believed.log(chain.starts().get(0).point()));
    var uncorrected = new RunningCovariance(9);
    while (uncorrected.count() < 5 * REPLICAS) {
      state = chain.sweep().after(state, fit.posterior(), believed, false, random);
      uncorrected.add(
          row(
              fit.posterior().free().expand(chain.sweep().proposal().parameters(state.point())),
              state.node()));
    }
    assertThat(worstPull(uncorrected.mean(), exact))
        .as("without the Metropolis steps")
        .isGreaterThan(10);
  }

  @Test
  void withoutBoundsTheEvidenceTheOptimizerAndTheErrorBudgetAreExact() {
    FitSettings settings = settings(Prior.gaussian(0, 2), List.of(), Method.OPTIMIZER);
    Fit fit = fit(List.of(Toys.data(DESIGN, VALUES)), settings);
    int[] tries = {0};
    var exact = rejected(NodesTest::ofData, tries);
    assertThat(worstPull(sampled(fit).mean(), exact)).isLessThan(4);
    assertThat(fit.posterior().logEvidence(settings.tie()))
        .isCloseTo(Math.log(REPLICAS / (2 * Math.PI * tries[0])), within(0.025));
    assertThat(fit.posterior().activeBounds()).isEmpty();

    var s = new LinearForm(new double[] {0, 1, 0});
    var mixture =
        new ExpectationPropagation(fit.posterior(), fit.posterior().gaussianNodeWeights());
    double error = mixture.errors(GaussianTerm.standardNormal(List.of(), 3), List.of(s))[0];
    assertThat(error).isCloseTo(Math.sqrt(exact.covariance()[1][1]), withinPercentage(2));
  }

  /** Without data, all of a variance is owed to the priors, the tie and the spread of the nodes. */
  @Test
  void theSharesOfAVarianceAddUp() {
    FitSettings settings = settings(Prior.gaussian(-1, 2), List.of(), Method.OPTIMIZER);
    Posterior prior = fit(List.of(), settings).posterior();
    assertThat(prior.gaussianNodeWeights())
        .containsExactly(Vectors.of(6, node -> 1.0 / 6), within(1e-12));
    var shares =
        new ExpectationPropagation(prior, prior.gaussianNodeWeights())
            .shares(new LinearForm(new double[] {0, 1, 1}), settings.tie());
    assertThat(shares.betweenNodes()).isPositive();
    assertThat(
            Arrays.stream(shares.priors()).sum()
                + Arrays.stream(shares.hyperParameters()).sum()
                + shares.tie()
                + shares.betweenNodes())
        .isCloseTo(1, within(1e-10));
  }

  /** A flat prior adds nothing to the precision, and its bounds count as likelihood. */
  @Test
  void aFlatPriorOfACarriedParameterIsExact() {
    Fit fit =
        fit(
            List.of(Toys.data(DESIGN, VALUES)),
            settings(Prior.flat(0.8, 2), List.of(), Method.POSTERIOR));
    var random = new SplittableRandom(3);
    var exact = new RunningCovariance(9);
    while (exact.count() < REPLICAS) {
      int node = random.nextInt(6);
      double r = 0.2 + random.nextGaussian();
      double[] p = {
        r,
        r + TOLERANCES[node % 3] * random.nextGaussian(),
        WIDTHS[node / 3] * random.nextGaussian()
      };
      if (p[1] > 0.8 && p[1] < 2 && random.nextDouble() < ofData(p)) {
        exact.add(row(p, node));
      }
    }
    assertThat(worstPull(sampled(fit).mean(), exact)).isLessThan(4);
  }
}
