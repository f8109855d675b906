package org.helifit.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.model.Quantity;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;

/**
 * Keeps {@link Bands}. Curves are linear in the parameters, so their covariance gives all bands.
 */
public final class BandAccumulator implements Accumulator<Bands> {
  private static final int SAMPLE_SIZE = 200;
  private static final int POINTS_BETWEEN_SIGNS = 10;
  private static final List<Quantity> COMPARED =
      List.of(Quantity.U_PLUS, Quantity.D_PLUS, Quantity.S_PLUS, Quantity.GLUON);

  private final AnalysisGrid grid;
  private final RunningCovariance all;
  private final RunningCovariance positive;
  private final RunningCovariance negative;
  private final List<Bands.Sample> sample = new ArrayList<>();

  private final double[] histogramX;
  private final double[][] histogramRows;

  /** Of each parameter, then of g1p at each histogramX. */
  private final GrowingHistogram[] histograms;

  private final int[] signPoints;

  /** [parameter][distribution and point]: g1p first, then the compared hPDFs. */
  private final double[][] signColumns;

  private final long[] agreements;

  public BandAccumulator(AnalysisGrid grid) {
    this.grid = grid;
    int size = grid.parameters().size();
    all = new RunningCovariance(size);
    positive = new RunningCovariance(size);
    negative = new RunningCovariance(size);

    histogramX = grid.within(1e-3, grid.nearlyAsymptoticX());
    histogramRows = grid.model().curve(Quantity.G1_PROTON, histogramX, grid.settings().q2());
    histograms = new GrowingHistogram[size + histogramX.length];
    Arrays.fill(histograms, GrowingHistogram.empty(GrowingHistogram.DRAWN_BINS));
    signPoints =
        IntStream.iterate(0, i -> i < grid.x().length, i -> i + POINTS_BETWEEN_SIGNS).toArray();
    signColumns =
        Vectors.transposed(
            Stream.concat(Stream.of(Quantity.G1_PROTON), COMPARED.stream())
                .flatMap(curve -> Arrays.stream(signPoints).mapToObj(i -> grid.curve(curve)[i]))
                .toArray(double[][]::new));
    agreements = new long[signColumns[0].length];
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    List<Bands.Sample> signed =
        batch.stream()
            .map(one -> new Bands.Sample(grid.isPositive(one.parameters()), one.parameters()))
            .toList();
    List<double[]> vectors = batch.stream().map(Replica::parameters).toList();
    // Pseudodata come from these means, so their bits are part of what stored batches depend on.
    List<Runnable> covariances =
        List.of(
            all.prepareWithExactMean(vectors),
            positive.prepareWithExactMean(withSign(signed, true)),
            negative.prepareWithExactMean(withSign(signed, false)));
    List<GrowingHistogram> parts = histograms(vectors);
    long[] agreeing = agreements(vectors);
    return () -> {
      covariances.forEach(Runnable::run);
      sample.addAll(signed.subList(0, Math.min(signed.size(), SAMPLE_SIZE - sample.size())));
      Arrays.setAll(histograms, i -> histograms[i].plus(parts.get(i)));
      Arrays.setAll(agreements, i -> agreements[i] + agreeing[i]);
    };
  }

  private List<double[]> withSign(List<Bands.Sample> signed, boolean isPositive) {
    return signed.stream()
        .filter(one -> grid.hasSign() && one.positive() == isPositive)
        .map(Bands.Sample::parameters)
        .toList();
  }

  private List<GrowingHistogram> histograms(List<double[]> vectors) {
    double[][] byParameter = Vectors.transposed(vectors.toArray(double[][]::new));
    return Stream.concat(
            Arrays.stream(byParameter),
            Arrays.stream(histogramRows).map(row -> Vectors.combination(row, byParameter)))
        .map(values -> GrowingHistogram.of(GrowingHistogram.DRAWN_BINS, values))
        .toList();
  }

  private long[] agreements(List<double[]> vectors) {
    long[] counts = new long[agreements.length];
    for (double[] parameters : vectors) {
      double[] values = Vectors.combination(parameters, signColumns);
      for (int i = signPoints.length; i < values.length; i++) {
        counts[i] += values[i] * values[i % signPoints.length] > 0 ? 1 : 0;
      }
    }
    return counts;
  }

  @Override
  public Bands summary() {
    MeanAndCovariance cloud = MeanAndCovariance.of(all);

    List<Histogram> counted = Arrays.stream(histograms).map(GrowingHistogram::histogram).toList();
    int size = grid.parameters().size();
    return new Bands(
        grid.x(),
        cloud,
        MeanAndCovariance.of(positive),
        MeanAndCovariance.of(negative),
        Quantity.each(AnalysisGrid.CURVES, curve -> cloud.band(grid.curve(curve))),
        List.copyOf(sample),
        counted.subList(0, size),
        IntStream.range(0, histogramX.length)
            .mapToObj(i -> new Bands.HistogramAt(histogramX[i], counted.get(size + i)))
            .toList(),
        signAgreement());
  }

  private Bands.SignAgreement signAgreement() {
    Map<Quantity, double[]> fractions = new LinkedHashMap<>();
    for (int i = 0; i < COMPARED.size(); i++) {
      int from = (i + 1) * signPoints.length;
      fractions.put(
          COMPARED.get(i),
          Arrays.stream(agreements, from, from + signPoints.length)
              .mapToDouble(count -> count / (double) all.count())
              .toArray());
    }
    return new Bands.SignAgreement(
        Arrays.stream(signPoints).mapToDouble(i -> grid.x()[i]).toArray(), fractions);
  }
}
