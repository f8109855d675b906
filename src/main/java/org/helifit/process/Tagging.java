package org.helifit.process;

/** A tagged hadron and its range of energy fractions; equal ends stand for a mean z. */
public record Tagging(Hadron hadron, double minZ, double maxZ) {
  public boolean isRange() {
    return minZ < maxZ;
  }
}
