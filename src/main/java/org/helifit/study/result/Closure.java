package org.helifit.study.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Whether a fit's intervals hold known truths as often as they claim.
 *
 * @param passed at a level at which a right fit fails once in a hundred times
 * @param pValue of the worst deviation; null in a result that tested only the coverages
 * @param truth the study whose replicas were the truths; null if they came from the prior
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Closure(
    long fits,
    boolean passed,
    @Nullable Double pValue,
    List<Ranks> quantities,
    @Nullable String truth) {
  private static final double FALSE_ALARMS = 0.01;

  /** All tests but those of the coverages rest on Gaussian limits, which need this many fits. */
  private static final int LEAST_FITS = 100;

  /**
   * One headline number or parameter.
   *
   * @param ranks a histogram of the truth's rank among the replicas, flat for a right fit
   * @param bias the mean of fit less truth; null for truths from the prior
   * @param error the fits' mean standard deviation, likewise
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Ranks(
      String name,
      double coverage68,
      double coverage95,
      long[] ranks,
      @Nullable Double bias,
      @Nullable Double error) {}

  /**
   * The test with another study's replicas as truths. Their ranks need not be uniform, so it fails
   * only if some 68% interval holds the truth less than half the time.
   */
  public static Closure against(String truth, long fits, List<Ranks> quantities) {
    BinomialDistribution half = new BinomialDistribution(null, (int) fits, 0.5);
    double pValue =
        quantities.stream()
            .mapToDouble(
                one -> half.cumulativeProbability((int) Math.round(one.coverage68() * fits)))
            .min()
            .orElse(1);
    return new Closure(fits, pValue >= FALSE_ALARMS, pValue, quantities, truth);
  }

  /** Whether the test had too few fits to fail, even if no interval had held its truth. */
  public boolean cannotFail() {
    return truth != null && StrictMath.pow(0.5, fits) >= FALSE_ALARMS;
  }

  /**
   * The test of uniform ranks, for truths from the prior. Its p-value is that of the worst
   * deviation, times the number of tests. Half of the false alarms go to the tests of single
   * quantities. The other half go to a test of all together, which sees a small fault that many
   * share.
   *
   * @param spread over the fits, of the mean of (rank - 1/2)^2 over the quantities
   */
  public static Closure of(long fits, List<Ranks> quantities, Estimate spread) {
    double[] single =
        quantities.stream().flatMapToDouble(quantity -> pValues(fits, quantity)).toArray();
    double together =
        fits < LEAST_FITS || spread.std() == 0
            ? 1
            : Erf.erfc(Math.abs(spread.mean() - 1.0 / 12) / spread.std() * Math.sqrt(fits / 2.0));
    double pValue =
        Math.min(
            1,
            2
                * Math.min(
                    together,
                    Arrays.stream(single).map(one -> one * single.length).min().orElse(1)));
    return new Closure(fits, pValue > FALSE_ALARMS, pValue, quantities, null);
  }

  private static DoubleStream pValues(long fits, Ranks quantity) {
    DoubleStream coverages =
        DoubleStream.of(
            binomial(fits, 0.68, quantity.coverage68()),
            binomial(fits, 0.95, quantity.coverage95()));
    long[] counts = quantity.ranks();
    return fits < LEAST_FITS
        ? coverages
        : DoubleStream.concat(
            coverages, DoubleStream.of(trend(counts, 1), trend(counts, 2), flatness(counts)));
  }

  private static double binomial(long fits, double claimed, double found) {
    BinomialDistribution covered = new BinomialDistribution(null, (int) fits, claimed);
    int count = (int) Math.round(found * fits);
    return 2
        * Math.min(
            covered.cumulativeProbability(count), 1 - covered.cumulativeProbability(count - 1));
  }

  /** Neyman's smooth test: a bias tilts the histogram (power 1), and wrong errors bend it (2). */
  private static double trend(long[] counts, int power) {
    double[] shape =
        IntStream.range(0, counts.length)
            .mapToDouble(bin -> StrictMath.pow(bin - (counts.length - 1) / 2.0, power))
            .toArray();
    double mean = Arrays.stream(shape).average().orElseThrow();
    Arrays.setAll(shape, bin -> shape[bin] - mean);
    double[] found = Arrays.stream(counts).asDoubleStream().toArray();
    double variance = Vectors.dot(shape, shape) * Arrays.stream(found).average().orElseThrow();
    return Erf.erfc(Math.abs(Vectors.dot(shape, found)) / Math.sqrt(2 * variance));
  }

  /** Pearson's chi2, for any other shape. */
  private static double flatness(long[] counts) {
    double expected = Arrays.stream(counts).average().orElseThrow();
    double chi2 =
        Arrays.stream(counts)
            .mapToDouble(count -> (count - expected) * (count - expected) / expected)
            .sum();
    return Gamma.regularizedGammaQ((counts.length - 1) / 2.0, chi2 / 2);
  }
}
