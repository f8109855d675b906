package org.helifit.collinear;

import java.util.Arrays;
import org.helifit.numerics.GaussLegendre;

/** A rule for integrals from 0 whose integrand may have powers of a logarithm there. */
record Quadrature(double[] nodes, double[] weights) {
  private static final double WIDEST_PANEL = 0.7;
  private static final GaussLegendre GAUSS = GaussLegendre.of(6);

  /** The rule for a smooth integrand on [0, 1]. */
  private static final Quadrature SMOOTH = new Quadrature(GAUSS.nodes(), GAUSS.weights());

  /** The rule on [0, 1] in which the substitution t = s^5 flattens the logarithms at 0. */
  private static final Quadrature SINGULAR = singular(GaussLegendre.of(14));

  /**
   * A rule on [0, length], with panels that are narrow at both ends.
   *
   * @param finest the size of the integrand's finest structure near 0
   */
  static Quadrature graded(double length, double finest) {
    double start = Math.min(finest, length / 4);
    double end = length - Math.min(0.2, length / 4);
    Quadrature rule = new Quadrature(new double[0], new double[0]).with(SINGULAR, 0, start);
    while (start < end) {
      double next = Math.min(end, start + Math.min(3 * start, WIDEST_PANEL));
      rule = rule.with(SMOOTH, start, next);
      start = next;
    }
    return rule.with(SMOOTH, end, length);
  }

  /** The rule on [0, 1] for the interval with this index, counted from the singular end. */
  static Quadrature forInterval(int index) {
    return index == 0 ? SINGULAR : SMOOTH;
  }

  int size() {
    return nodes.length;
  }

  private Quadrature with(Quadrature panel, double from, double to) {
    double[] moreNodes = Arrays.copyOf(nodes, size() + panel.size());
    double[] moreWeights = Arrays.copyOf(weights, moreNodes.length);
    for (int i = 0; i < panel.size(); i++) {
      moreNodes[size() + i] = from + (to - from) * panel.nodes[i];
      moreWeights[size() + i] = (to - from) * panel.weights[i];
    }
    return new Quadrature(moreNodes, moreWeights);
  }

  private static Quadrature singular(GaussLegendre rule) {
    double[] nodes = rule.nodes().clone();
    double[] weights = rule.weights().clone();
    for (int i = 0; i < nodes.length; i++) {
      double fourth = nodes[i] * nodes[i] * nodes[i] * nodes[i];
      weights[i] *= 5 * fourth;
      nodes[i] *= fourth;
    }
    return new Quadrature(nodes, weights);
  }
}
