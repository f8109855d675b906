package org.helifit.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helifit.numerics.Vectors;

/**
 * Gaussians across the narrow slabs of a region, which only the proposal has. With them a
 * trajectory slows down where it would bounce to and fro, and the weight takes them out again.
 */
final class Guides {
  /** A guide's standard deviation over its slab's width. A narrower one costs acceptance. */
  private static final double SPREAD = 1.5;

  private Guides() {}

  /**
   * For each face, its width over its guide's standard deviation; 0 without a guide. The narrowest
   * slab goes first, since its guide may do for its neighbours too.
   *
   * @param region in a unit Gaussian that has the guides of the flat priors, each as wide as its
   *     range
   */
  static double[] strengths(Polytope region) {
    int bounds = region.rows().length - region.names().size();
    double[] strengths = Vectors.of(region.rows().length, k -> k < bounds ? 1 : 0);
    double[][] rows = Arrays.stream(region.rows()).map(double[]::clone).toArray(double[][]::new);
    while (true) {
      // The Gaussian's standard deviation across each face, over that of a guide there.
      double[] excess =
          Vectors.of(
              rows.length,
              k ->
                  strengths[k] > 0
                      ? 0
                      : Math.sqrt(Vectors.dot(rows[k], rows[k])) / (SPREAD * region.width(k)));
      int face =
          IntStream.range(0, rows.length)
              .filter(k -> excess[k] > 1)
              .reduce((a, b) -> excess[b] > excess[a] ? b : a)
              .orElse(-1);
      if (face < 0) {
        return strengths;
      }
      strengths[face] = 1 / SPREAD;
      double[] across = rows[face].clone();
      double shrinking =
          (1 / Math.sqrt(1 + excess[face] * excess[face]) - 1) / Vectors.dot(across, across);
      for (double[] row : rows) {
        Vectors.addScaled(row, shrinking * Vectors.dot(row, across), across);
      }
    }
  }
}
