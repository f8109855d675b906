package org.helifit.model;

/**
 * How far a basis reaches: x >= minX and Q2 <= maxQ2. The equations only look back to larger x and
 * lower energies, so no value depends on the extent that it was solved in.
 */
public record Extent(double minX, double maxQ2) {

  public Extent including(double x, double q2) {
    return new Extent(Math.min(minX, x), Math.max(maxQ2, q2));
  }
}
