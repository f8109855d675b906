package org.helifit.statistics;

import java.util.Arrays;
import org.helifit.numerics.Range;

/**
 * A histogram that needs no range in advance. Its bins are aligned powers of two, as narrow as its
 * values allow, so the result does not depend on their order or grouping.
 *
 * @param bins the most that it may have
 * @param exponent the bins' width is 2 to this power
 * @param counts from the bin of the least value to that of the largest
 */
record GrowingHistogram(int bins, double least, double largest, int exponent, long[] counts) {
  /** As many as a figure shows. */
  static final int DRAWN_BINS = 48;

  private static final int LEAST_EXPONENT = -60;

  /** Bin numbers stay far from overflow if no bin is narrower than this part of a value. */
  private static final int RELATIVE_EXPONENT = -40;

  static GrowingHistogram empty(int bins) {
    return new GrowingHistogram(
        bins, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, LEAST_EXPONENT, new long[0]);
  }

  static GrowingHistogram of(int bins, double[] values) {
    Range range = Range.of(Arrays.stream(values));
    GrowingHistogram histogram = spanning(bins, range.lower(), range.upper(), LEAST_EXPONENT);
    long first = histogram.first();
    for (double value : values) {
      histogram.counts[(int) (bin(value, histogram.exponent) - first)]++;
    }
    return histogram;
  }

  GrowingHistogram plus(GrowingHistogram other) {
    GrowingHistogram both =
        spanning(
            bins,
            Math.min(least, other.least),
            Math.max(largest, other.largest),
            Math.max(exponent, other.exponent));
    addTo(both);
    other.addTo(both);
    return both;
  }

  Histogram histogram() {
    double width = Math.scalb(1.0, exponent);
    return new Histogram(first() * width, width, counts);
  }

  /** The value below which this share of all lie, with each bin taken to be filled evenly. */
  double quantile(double share) {
    double left = share * Arrays.stream(counts).sum();
    int bin = 0;
    for (; bin < counts.length - 1 && left > counts[bin]; bin++) {
      left -= counts[bin];
    }
    double value = Math.scalb(first() + bin + left / counts[bin], exponent);
    return Math.max(least, Math.min(largest, value));
  }

  private static GrowingHistogram spanning(int bins, double least, double largest, int narrowest) {
    int exponent =
        Math.max(narrowest, Math.getExponent(Math.max(-least, largest)) + RELATIVE_EXPONENT);
    while (bin(largest, exponent) - bin(least, exponent) >= bins) {
      exponent++;
    }
    return new GrowingHistogram(
        bins,
        least,
        largest,
        exponent,
        new long[(int) (bin(largest, exponent) - bin(least, exponent) + 1)]);
  }

  private void addTo(GrowingHistogram wider) {
    int halvings = Math.min(Long.SIZE - 1, wider.exponent - exponent);
    long from = first();
    long to = wider.first();
    for (int i = 0; i < counts.length; i++) {
      wider.counts[(int) (((from + i) >> halvings) - to)] += counts[i];
    }
  }

  private long first() {
    return bin(least, exponent);
  }

  private static long bin(double value, int exponent) {
    return (long) Math.floor(Math.scalb(value, -exponent));
  }
}
