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
  private final List<GrowingHistogram> parameterHistograms;
  private final double[] histogramX;
  private final double[][] histogramRows;
  private final List<GrowingHistogram> g1Histograms;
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
    parameterHistograms = Stream.generate(GrowingHistogram::new).limit(size).toList();
    histogramX = grid.within(1e-3, grid.nearlyAsymptoticX());
    histogramRows =
        Arrays.stream(histogramX)
            .mapToObj(x -> grid.at(Quantity.G1_PROTON, x).coefficients())
            .toArray(double[][]::new);
    g1Histograms = Stream.generate(GrowingHistogram::new).limit(histogramX.length).toList();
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
  public void add(Replica replica) {
    double[] parameters = replica.parameters();
    boolean isPositive = grid.isPositive(parameters);
    all.add(parameters);
    if (grid.hasSign()) {
      (isPositive ? positive : negative).add(parameters);
    }
    if (sample.size() < SAMPLE_SIZE) {
      sample.add(new Bands.Sample(isPositive, parameters));
    }
    for (int i = 0; i < parameters.length; i++) {
      parameterHistograms.get(i).add(parameters[i]);
    }
    for (int i = 0; i < histogramRows.length; i++) {
      g1Histograms.get(i).add(Vectors.dot(histogramRows[i], parameters));
    }
    double[] values = Vectors.combination(parameters, signColumns);
    for (int i = signPoints.length; i < values.length; i++) {
      agreements[i] += values[i] * values[i % signPoints.length] > 0 ? 1 : 0;
    }
  }

  @Override
  public Bands summary() {
    MeanAndCovariance cloud = MeanAndCovariance.of(all);

    return new Bands(
        grid.x(),
        cloud,
        MeanAndCovariance.of(positive),
        MeanAndCovariance.of(negative),
        Quantity.each(AnalysisGrid.CURVES, curve -> cloud.band(grid.curve(curve))),
        List.copyOf(sample),
        parameterHistograms.stream().map(GrowingHistogram::histogram).toList(),
        IntStream.range(0, histogramX.length)
            .mapToObj(i -> new Bands.HistogramAt(histogramX[i], g1Histograms.get(i).histogram()))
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
