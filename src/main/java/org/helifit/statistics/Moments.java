package org.helifit.statistics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;

/**
 * Truncated first moments (arXiv:2308.07461, Eqs. (43)) of each of {@link AnalysisGrid#MOMENTS}.
 *
 * @param x from the upper end of their range down
 * @param againstMinX integrated from each x up to the upper end
 * @param againstMaxX integrated from the lower end up to each x
 */
public record Moments(
    double[] x, Map<Quantity, Band> againstMinX, Map<Quantity, Band> againstMaxX) {

  public static Moments of(AnalysisGrid grid, MeanAndCovariance replicas) {
    return new Moments(
        grid.momentX(),
        Quantity.each(AnalysisGrid.MOMENTS, moment -> replicas.band(grid.integrals(moment))),
        Quantity.each(
            AnalysisGrid.MOMENTS, moment -> replicas.band(below(grid.integrals(moment)))));
  }

  private static double[][] below(double[][] above) {
    return Arrays.stream(above)
        .map(row -> Vectors.difference(above[above.length - 1], row))
        .toArray(double[][]::new);
  }

  /** Over the whole range. */
  public Estimate total(Quantity quantity) {
    return Objects.requireNonNull(againstMinX.get(quantity)).at(x.length - 1);
  }

  /** All of them over the whole range, by label. */
  public Map<String, Estimate> totals() {
    Map<String, Estimate> totals = new LinkedHashMap<>();
    againstMinX.keySet().forEach(quantity -> totals.put(quantity.label(), total(quantity)));
    return totals;
  }
}
