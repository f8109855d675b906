package org.helifit.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.model.Prediction;
import org.helifit.model.Quantity;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  /** Every quark hPDF is 3 (p0 + p1 L + p2 L^2 + p3 / sqrt(x)), L = log10(1/x); g1p is a third. */
  private static final Model TOY =
      new Model() {
        @Override
        public ParameterSpace parameters() {
          return new ParameterSpace(
              IntStream.range(0, 4).mapToObj(i -> new Parameter("toy", "p", "" + i)).toList());
        }

        @Override
        public double numericalError() {
          return 0;
        }

        @Override
        public LinearForm at(Parton parton, double x, double q2) {
          double l = -Math.log10(x);
          double factor = parton == Parton.GLUON ? -1 : 3;
          return new LinearForm(
              new double[] {factor, factor * l, factor * l * l, factor / Math.sqrt(x)});
        }
      };

  private static final AnalysisGrid GRID =
      new AnalysisGrid(TOY, 0.1, new AnalysisSettings(10, Math.pow(10, -7.5), 1e-5, 0.1));

  private static <S> S summarize(Accumulator<S> accumulator, double[]... replicas) {
    for (int i = 0; i < replicas.length; i++) {
      accumulator.prepare(List.of(new Replica(i, i % 2, replicas[i]))).run();
    }
    return accumulator.summary();
  }

  private static double[] power(double factor) {
    return new double[] {0, 0, 0, factor};
  }

  @Test
  void ambiguityEndsAtTheLastZero() {
    // 1.02^2 - (L - 3)^2 rises through zero at L = 1.98, peaks at 3 and falls through zero at 4.02.
    double[] parabola = {1.02 * 1.02 - 9, 6, -1, 0};
    var ambiguity =
        summarize(new AmbiguityAccumulator(GRID), parabola, power(1), power(2), power(-1));
    assertThat(ambiguity.x()).hasSize(131);
    assertThat(ambiguity.positive().replicas()).isEqualTo(2);
    assertThat(ambiguity.unambiguousFraction()).isEqualTo(0.75);
    assertThat(ambiguity.negative().lastAmbiguous()[60]).isEqualTo(1);
    assertThat(ambiguity.resolvedAt(0.1)).isCloseTo(1e-4, within(1e-15));
    assertThat(ambiguity.resolvedAt(0.3)).isEqualTo(0.1);
    assertThat(ambiguity.turns()).containsExactly(new Ambiguity.Turn(40, 61, 1));
    assertThat(ambiguity.criticalLead().mean()).isCloseTo(1 - 3 / 4.02, within(1e-4));
  }

  @Test
  void aSignStillOpenAtTheEndIsNeverResolved() {
    assertThat(
            summarize(new AmbiguityAccumulator(GRID), new double[] {10, -1, 0, 0}).resolvedAt(0.1))
        .isNull();
  }

  @Test
  void aPowerLawHasItsExponentAsIntercept() {
    var intercepts =
        summarize(new CurvatureAccumulator(GRID), power(1), power(-3), power(2), power(5))
            .intercepts();
    assertThat(intercepts)
        .hasSize(4)
        .allSatisfy(
            intercept -> {
              assertThat(intercept.plain().estimate().mean()).isCloseTo(0.5, within(1e-4));
              assertThat(intercept.signed().estimate().mean()).isCloseTo(0.25, within(1e-4));
            });
  }

  @Test
  void momentsAreTheIntegrals() {
    var moments = Moments.of(GRID, summarize(new BandAccumulator(GRID), power(1), power(3)).all());
    double integral = 2 * (Math.sqrt(0.1) - Math.sqrt(1e-5));
    assertThat(moments.total(Quantity.SPIN).mean()).isCloseTo(3.5 * 2 * integral, within(1e-12));
    assertThat(moments.total(Quantity.SPIN).std())
        .isCloseTo(3.5 * Math.sqrt(2) * integral, within(1e-12));
    assertThat(moments.againstMaxX().get(Quantity.GLUON).mean()[40])
        .isCloseTo(-4 * (Math.sqrt(1e-3) - Math.sqrt(1e-5)), within(1e-12));
  }

  @Test
  void bandsSplitBySignAndGluonsOpposeG1() {
    var bands = summarize(new BandAccumulator(GRID), power(1), power(3), power(-1));
    assertThat(bands.positiveFraction()).isEqualTo(2.0 / 3);
    assertThat(bands.positive().mean()[3]).isEqualTo(2);
    assertThat(bands.curves().get(Quantity.G1_PROTON).std()[20]).isCloseTo(20, within(1e-11));
    assertThat(bands.signAgreement().fractions().get(Quantity.U_PLUS)).containsOnly(1);
    assertThat(bands.signAgreement().fractions().get(Quantity.GLUON)).containsOnly(0);
  }

  @Test
  void predictionsUseEachReplicasOwnDesign() {
    var designs = List.of(new double[][] {{1}}, new double[][] {{10}});
    var band =
        summarize(
                new PredictionAccumulator(
                    designs.stream()
                        .map(rows -> Arrays.stream(rows).<Prediction>map(LinearForm::new).toList())
                        .toList(),
                    1),
                new double[] {1},
                new double[] {2},
                new double[] {3})
            .band();
    var expected = new DescriptiveStatistics(new double[] {1, 20, 3});
    assertThat(band.mean()[0]).isCloseTo(expected.getMean(), within(1e-13));
    assertThat(band.std()[0]).isCloseTo(expected.getStandardDeviation(), within(1e-13));
  }

  @Property(seed = "1")
  void histogramHoldsEachValueInItsBin(@ForAll long seed) {
    var random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(-12, 12));
    double offset = random.nextInt(-2, 3) * 1e3;
    double[] values =
        random.doubles(random.nextInt(1, 200)).map(v -> offset + scale * (v - 0.5)).toArray();
    var growing = GrowingHistogram.empty(48);
    for (int from = 0, to; from < values.length; from = to) {
      to = random.nextInt(from, values.length) + 1;
      growing = growing.plus(GrowingHistogram.of(48, Arrays.copyOfRange(values, from, to)));
    }
    var histogram = growing.histogram();
    assertThat(histogram)
        .usingRecursiveComparison()
        .isEqualTo(GrowingHistogram.of(48, values).histogram());
    for (int bin = 0; bin < histogram.counts().length; bin++) {
      double lower = histogram.lower() + bin * histogram.width();
      assertThat(histogram.counts()[bin])
          .isEqualTo(
              Arrays.stream(values)
                  .filter(v -> v >= lower && v < lower + histogram.width())
                  .count());
    }
    assertThat(Arrays.stream(histogram.counts()).sum()).isEqualTo(values.length);
  }

  @Property(tries = 30, seed = "3")
  void batchesPreparedInAnyOrderGiveTheCovarianceOfAll(@ForAll long seed) {
    var random = new Random(seed);
    var vectors =
        IntStream.range(0, 300)
            .mapToObj(i -> random.doubles(5).map(v -> 1e3 + i * v).toArray())
            .toList();
    var merged = new RunningCovariance(5);
    int cut = random.nextInt(1, 290);
    var last = merged.prepareWithExactMean(vectors.subList(cut + 3, 300));
    merged.prepareWithExactMean(vectors.subList(0, cut)).run();
    merged.prepareWithExactMean(vectors.subList(cut, cut + 3)).run();
    last.run();
    var single = new RunningCovariance(5);
    vectors.forEach(single::add);
    assertThat(merged.mean()).containsExactly(single.mean());
    var twoPasses =
        new org.apache.commons.math3.stat.correlation.Covariance(vectors.toArray(double[][]::new))
            .getCovarianceMatrix();
    for (int i = 0; i < 5; i++) {
      assertThat(merged.covariance()[i]).containsExactly(twoPasses.getRow(i), within(1e-8));
    }
  }

  @Property(tries = 30, seed = "2")
  void onePassCutEqualsTwoPasses(@ForAll long seed) {
    var random = new Random(seed);
    double[] values = random.doubles(500).map(v -> Math.tan(Math.PI * (v - 0.5))).toArray();
    var sample = new TrimmedSample();
    sample.prepare(Arrays.copyOf(values, 200)).run();
    sample.prepare(Arrays.copyOfRange(values, 200, 500)).run();
    var all = new DescriptiveStatistics(values);
    var kept =
        new DescriptiveStatistics(
            Arrays.stream(values)
                .filter(v -> Math.abs(v - all.getMean()) <= 5 * all.getStandardDeviation())
                .toArray());
    assertThat(sample.trimmed().kept()).isEqualTo(kept.getN());
    assertThat(sample.trimmed().estimate().std())
        .isCloseTo(kept.getStandardDeviation(), within(1e-9));
  }

  /** Each replica's last ambiguity is uniform over 100 points, so 10% lie beyond the 90th. */
  @Test
  void theIntervalOfResolvedAtCoversTheTrueValue() {
    var random = new Random(1);
    double[] x = Vectors.logSpaced(0.1, 1e-6, 101);
    int covered = 0;
    for (int trial = 0; trial < 400; trial++) {
      long[] last = new long[x.length];
      random.ints(200, 1, 101).forEach(point -> last[point]++);
      var counts = new Ambiguity.Counts(200, last);
      var interval = new Ambiguity(x, counts, counts, counts, List.of(), null).resolvedWithin(0.1);
      assertThat(interval.upper() / interval.lower()).isLessThan(x[0] / x[20]);
      covered += interval.lower() <= x[90] && x[90] <= interval.upper() ? 1 : 0;
    }
    assertThat(covered).isGreaterThan(372);
  }
}
