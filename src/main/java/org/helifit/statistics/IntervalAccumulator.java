package org.helifit.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.model.LinearForm;
import org.helifit.model.Quantity;
import org.helifit.model.Replica;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;

/** Keeps the {@link Intervals} of Delta Sigma, Delta G and the spin above each lower end. */
public final class IntervalAccumulator implements Accumulator<List<Intervals>> {
  /** Bins this many are a few hundredths of a standard deviation wide. */
  private static final int BINS = 1024;

  private record Moment(Quantity quantity, double from, LinearForm form) {}

  private final List<Moment> moments = new ArrayList<>();
  private final List<GrowingHistogram> histograms = new ArrayList<>();

  public IntervalAccumulator(AllXGrid grid) {
    for (double from : AllXGrid.LOWER_ENDS) {
      for (Quantity quantity : List.of(Quantity.SPIN, Quantity.SIGMA, Quantity.GLUON)) {
        moments.add(new Moment(quantity, from, grid.moment(quantity, from)));
        histograms.add(GrowingHistogram.empty(BINS));
      }
    }
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    List<GrowingHistogram> parts =
        moments.stream()
            .map(
                moment ->
                    GrowingHistogram.of(
                        BINS, Vectors.of(batch, replica -> moment.form().at(replica.parameters()))))
            .toList();
    return () ->
        IntStream.range(0, parts.size())
            .forEach(i -> histograms.set(i, histograms.get(i).plus(parts.get(i))));
  }

  @Override
  public List<Intervals> summary() {
    List<Intervals> intervals = new ArrayList<>();
    for (Moment moment : moments) {
      GrowingHistogram values = histograms.get(intervals.size());
      intervals.add(
          new Intervals(
              moment.quantity(),
              moment.from(),
              values.quantile(0.5),
              new Range(values.quantile(0.16), values.quantile(0.84)),
              new Range(values.quantile(0.025), values.quantile(0.975))));
    }
    return intervals;
  }
}
