package org.helifit.smallx.solver;

import java.util.function.DoubleUnaryOperator;
import org.helifit.numerics.Vectors;

/**
 * The nodes that a solver visits.
 *
 * @param s10Nodes the tabulated s10 indices, from 0
 * @param rapidities the tabulated rapidity indices, from 0
 */
record Grid(double step, int s10Nodes, int rapidities) {

  /** Reaches this s10 and rapidity, and has {@code margin} nodes from there on. */
  static Grid covering(double step, double s10, double rapidity, int margin) {
    return new Grid(step, nodes(s10 / step, margin), nodes(rapidity / step, margin));
  }

  private static int nodes(double steps, int margin) {
    // Capped far beyond any heap, so that sums of node counts cannot overflow.
    return (int) Math.min(steps, 1e8) + margin;
  }

  /** The last index of eta. */
  int lastEta() {
    return s10Nodes + rapidities - 2;
  }

  /** The same region with each step divided. */
  Grid refined(int divisions) {
    return new Grid(
        step / divisions, (s10Nodes - 1) * divisions + 1, (rapidities - 1) * divisions + 1);
  }

  double[] couplings(DoubleUnaryOperator coupling) {
    return Vectors.of(lastEta() + 1, i -> coupling.applyAsDouble(i * step));
  }
}
