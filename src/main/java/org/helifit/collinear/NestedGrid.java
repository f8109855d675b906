package org.helifit.collinear;

import java.util.function.DoubleFunction;
import org.helifit.numerics.Lagrange;

/**
 * Grids that are even in the depth ln(1/x) and all start at x = 1. Each is four times finer than
 * the one before and serves only where that one is too coarse. A convolution at x needs nothing
 * below x, so each grid evolves on its own. A function is one array with the grids end to end.
 */
final class NestedGrid {
  /** The nodes that interpolate within one interval. */
  static final int STENCIL = 6;

  private static final int REFINEMENT = 4;

  /** A grid takes over from the next finer one after this many of its own steps. */
  private static final int HANDOVER = 20;

  private final double xMin;
  private final double scale;
  private final double[] steps;
  private final int[] starts;

  NestedGrid(double xMin, double coarsestStep, int levels) {
    this(xMin, coarsestStep, levels, 1);
  }

  private NestedGrid(double xMin, double coarsestStep, int levels, double scale) {
    this.xMin = xMin;
    this.scale = scale;
    steps = new double[levels];
    starts = new int[levels + 1];
    for (int level = 0; level < levels; level++) {
      steps[level] = level == 0 ? coarsestStep : steps[level - 1] / REFINEMENT;
      int intervals =
          level == 0 ? (int) (-StrictMath.log(xMin) / coarsestStep) : handover() * REFINEMENT;
      starts[level + 1] = starts[level] + intervals + STENCIL / 2 + 1;
    }
  }

  /**
   * The grids with all steps multiplied by a factor, each serving the same range of x as before. An
   * evolution on them scales its steps in Q2 too, so that it shows the whole numerical error.
   */
  NestedGrid scaled(double factor) {
    return new NestedGrid(xMin, steps[0] * factor, levels(), scale * factor);
  }

  /** The factor that {@link #scaled} has applied, or 1. */
  double scale() {
    return scale;
  }

  /** {@link #HANDOVER} in the steps of a scaled grid. */
  private int handover() {
    return (int) Math.round(HANDOVER / scale);
  }

  /** The first node of the stencil for an interval: centred, except next to node 0. */
  static int firstNode(int interval) {
    return Math.max(0, interval + 1 - STENCIL / 2);
  }

  double xMin() {
    return xMin;
  }

  int levels() {
    return steps.length;
  }

  double step(int level) {
    return steps[level];
  }

  int start(int level) {
    return starts[level];
  }

  int length(int level) {
    return starts[level + 1] - starts[level];
  }

  int size() {
    return starts[levels()];
  }

  /** Several functions of x as arrays on the grid. */
  double[][] tabulate(DoubleFunction<double[]> functions, int count) {
    double[][] table = new double[count][size()];
    for (int level = 0; level < levels(); level++) {
      boolean finest = level == levels() - 1;
      if (!finest) {
        projectEdge(functions, level, table);
      }
      for (int node = finest ? 1 : STENCIL + 1; node < length(level); node++) {
        add(table, starts[level] + node, 1, functions.apply(StrictMath.exp(-node * steps[level])));
      }
    }
    return table;
  }

  /** Adds to a target the convolution of a function with a kernel's weights. */
  void addConvolution(double[] target, double[] weights, double[] function) {
    for (int level = 0; level < steps.length; level++) {
      int start = starts[level];
      for (int node = start + 1; node < starts[level + 1]; node++) {
        target[node] += convolutionAt(node, start, weights, function);
      }
    }
  }

  /** The values of several functions at a depth from 0 to ln(1 / xMin). */
  double[] interpolate(double[][] functions, double depth) {
    Stencil stencil = stencil(depth);
    double[] values = new double[functions.length];
    for (int i = 0; i < values.length; i++) {
      for (int node = 0; node < STENCIL; node++) {
        values[i] += stencil.weights[node] * functions[i][stencil.first + node];
      }
    }
    return values;
  }

  /** The weights that interpolate at some depth, and where in a function's array they begin. */
  record Stencil(int first, double[] weights) {
    void addTo(double[] functional, double factor) {
      for (int node = 0; node < STENCIL; node++) {
        functional[first + node] += factor * weights[node];
      }
    }
  }

  /**
   * The transpose of a convolution. If the weights {@code functional} are summed with a convolved
   * function, this adds to {@code target} the weights that give the same sum with the function
   * itself.
   *
   * @param response the convolution of a function that is 1 at node 1 of each level, and 0
   *     elsewhere
   */
  void addPulledBack(double[] target, double[] response, double[] functional) {
    for (int level = 0; level < steps.length; level++) {
      int first = starts[level] + 1;
      int low = first;
      int high = starts[level + 1] - 1;
      while (low <= high && functional[low] == 0) {
        low++;
      }
      while (low <= high && functional[high] == 0) {
        high--;
      }
      for (int node = low; node <= high; node++) {
        // Four nodes go together as far as the first reaches; each sum keeps its order.
        int group = node - (node - low) % 4;
        boolean grouped = group + 3 <= high;
        if (grouped && node == group) {
          addFourNodes(target, response, functional, first, node);
        }
        for (int from = grouped ? group + 1 : first; from <= node; from++) {
          target[from] += functional[node] * response[first + node - from];
        }
      }
    }
  }

  private static void addFourNodes(
      double[] target, double[] response, double[] functional, int first, int node) {
    double a = functional[node];
    double b = functional[node + 1];
    double c = functional[node + 2];
    double d = functional[node + 3];
    double ofB = response[node + 1];
    double ofC = response[node + 2];
    double ofD = response[node + 3];
    for (int from = first; from <= node; from++) {
      double ofA = response[first + node - from];
      target[from] = target[from] + a * ofA + b * ofB + c * ofC + d * ofD;
      ofD = ofC;
      ofC = ofB;
      ofB = ofA;
    }
  }

  Stencil stencil(double depth) {
    int level = 0;
    while (level + 1 < steps.length && depth < handover() * steps[level]) {
      level++;
    }
    double position = depth / steps[level];
    int first = Math.min(firstNode((int) position), length(level) - STENCIL);
    return new Stencil(starts[level] + first, Lagrange.weights(STENCIL, position - first));
  }

  /**
   * A fragmentation function starts like (1 - x)^1.2, which no polynomial follows. Smaller x sees
   * only the moments of that region, so the first nodes, which a finer grid serves anyway, get the
   * numbers that reproduce the moments instead of the function's values.
   */
  private void projectEdge(DoubleFunction<double[]> functions, int level, double[][] table) {
    for (int interval = 0; firstNode(interval) <= STENCIL; interval++) {
      Quadrature rule = Quadrature.forInterval(interval);
      int first = Math.max(1, firstNode(interval));
      for (int i = 0; i < rule.size(); i++) {
        double position = interval + rule.nodes()[i];
        double[] values = functions.apply(StrictMath.exp(-position * steps[level]));
        double[] shares = Lagrange.weights(STENCIL, position - first);
        for (int node = first; node <= STENCIL; node++) {
          add(table, starts[level] + node, rule.weights()[i] * shares[node - first], values);
        }
      }
    }
  }

  private static void add(double[][] table, int node, double factor, double[] values) {
    for (int i = 0; i < values.length; i++) {
      table[i][node] += factor * values[i];
    }
  }

  /** The sum leaves out the node {@code start}, at x = 1, where every function vanishes. */
  private static double convolutionAt(int node, int start, double[] weights, double[] function) {
    double sum = 0;
    int mirror = start + node;
    for (int i = start; i < node; i++) {
      sum += weights[i] * function[mirror - i];
    }
    return sum;
  }
}
