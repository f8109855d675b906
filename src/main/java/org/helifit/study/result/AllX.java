package org.helifit.study.result;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.helifit.allx.Positivity;
import org.helifit.model.Quantity;
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.Band;
import org.helifit.statistics.Estimate;

/**
 * The helicity PDFs of a model that holds up to x = 1.
 *
 * @param x from 1 down
 * @param curves not times x
 * @param integrals from each x up to 1
 * @param charges the integrals of the sum rules
 * @param inputs at Q0
 */
public record AllX(
    double[] x,
    Map<Quantity, Band> curves,
    Map<Quantity, Band> integrals,
    Map<Quantity, Estimate> charges,
    Inputs inputs) {
  /**
   * x Delta f of the partons that positivity bounds.
   *
   * @param bounds at {@link Positivity#NODES}, whether or not they were imposed
   */
  public record Inputs(double[] x, Map<Quantity, Band> curves, Map<Quantity, double[]> bounds) {}

  /** From one of {@link AllXGrid#LOWER_ENDS} up to 1. */
  public Estimate moment(Quantity quantity, double from) {
    return Objects.requireNonNull(integrals.get(quantity))
        .at(IntStream.range(0, x.length).filter(i -> x[i] == from).findFirst().orElseThrow());
  }
}
