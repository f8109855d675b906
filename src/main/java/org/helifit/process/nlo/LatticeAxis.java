package org.helifit.process.nlo;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Unevenly spaced nodes with piecewise polynomial interpolation. Positions are logarithms of
 * momentum fractions in units of {@link #STEP}, and nodes are whole numbers. So shifting a node by
 * a node's worth of rapidity or of ln z gives a point of the same lattice, and needs no
 * interpolation.
 */
final class LatticeAxis {
  static final double STEP = 0.05;

  /** The offset of two Gauss nodes from the middle of a unit interval; they integrate a cubic. */
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private final int[] nodes;

  /** The number of nodes that interpolate at a position. */
  final int order;

  /** For each lattice step from the first node on, the last node at or before it. */
  private final int[] intervals;

  /** For each first node of a stencil, one over the denominators of its Lagrange polynomials. */
  private final double[][] normalizations;

  /** For each interval, the integral over it of each Lagrange polynomial of its stencil. */
  private final double[][] wholeIntervals;

  /** The weights of some neighbouring nodes, and the index of the first. */
  record Shares(int first, double[] values) {}

  LatticeAxis(int order, int... nodes) {
    this.nodes = nodes;
    this.order = Math.min(order, nodes.length);
    intervals = new int[nodes[nodes.length - 1] - nodes[0] + 1];
    for (int i = 0; i < nodes.length; i++) {
      Arrays.fill(intervals, nodes[i] - nodes[0], intervals.length, i);
    }
    normalizations = new double[nodes.length - this.order + 1][this.order];
    for (int first = 0; first < normalizations.length; first++) {
      for (int i = 0; i < this.order; i++) {
        normalizations[first][i] = 1 / numerator(first, i, nodes[first + i]);
      }
    }
    wholeIntervals = new double[nodes.length - 1][];
    Arrays.setAll(wholeIntervals, i -> integralWithin(nodes[i], nodes[i + 1]));
  }

  /** Nodes from one end to the other exactly, each followed by the step that a rule gives. */
  static LatticeAxis of(int order, int from, int to, IntUnaryOperator step) {
    IntStream inner =
        IntStream.iterate(
            from,
            node -> node + step.applyAsInt(node) / 2 < to,
            node -> node + step.applyAsInt(node));
    return new LatticeAxis(order, IntStream.concat(inner, IntStream.of(to)).toArray());
  }

  int size() {
    return nodes.length;
  }

  int node(int index) {
    return nodes[index];
  }

  int last() {
    return nodes[nodes.length - 1];
  }

  /** Writes the weights of the nodes around a position, and returns the index of the first. */
  int weights(double position, double[] weights) {
    int first = firstOfStencil(interval(position));
    double[] normalization = normalizations[first];
    double before = 1;
    for (int i = 0; i < order; i++) {
      weights[i] = before * normalization[i];
      before *= position - nodes[first + i];
    }
    double after = 1;
    for (int i = order - 1; i >= 0; i--) {
      weights[i] *= after;
      after *= position - nodes[first + i];
    }
    return first;
  }

  /**
   * The weights of the integral between two positions. It is exact for the interpolating cubic, and
   * so needs an order of four or less.
   */
  Shares integral(double from, double to) {
    int firstInterval = interval(from);
    int lastInterval = interval(to);
    int first = firstOfStencil(firstInterval);
    double[] sums = new double[firstOfStencil(lastInterval) + order - first];
    for (int i = firstInterval; i <= lastInterval; i++) {
      double[] part =
          i > firstInterval && i < lastInterval
              ? wholeIntervals[i]
              : integralWithin(
                  i == firstInterval ? from : nodes[i], i == lastInterval ? to : nodes[i + 1]);
      int start = firstOfStencil(i) - first;
      for (int node = 0; node < part.length; node++) {
        sums[start + node] += part[node];
      }
    }
    return new Shares(first, sums);
  }

  private double[] integralWithin(double from, double to) {
    double[] left = new double[order];
    double[] right = new double[order];
    weights((from + to) / 2 - GAUSS * (to - from), left);
    weights((from + to) / 2 + GAUSS * (to - from), right);
    for (int i = 0; i < order; i++) {
      left[i] = (left[i] + right[i]) * (to - from) / 2;
    }
    return left;
  }

  private int interval(double position) {
    return intervals[Math.max(0, Math.min(intervals.length - 1, (int) (position - nodes[0])))];
  }

  private int firstOfStencil(int interval) {
    return Math.max(0, Math.min(nodes.length - order, interval + 1 - order / 2));
  }

  private double numerator(int first, int own, double position) {
    double product = 1;
    for (int i = 0; i < order; i++) {
      product *= i == own ? 1 : position - nodes[first + i];
    }
    return product;
  }
}
