package org.helifit.process.nlo;

import static org.helifit.process.nlo.LatticeAxis.STEP;

import org.helifit.numerics.Vectors;

/**
 * The few x at which PDFs are evaluated, about 30, and the interpolation between them by
 * polynomials of degree five in ln x. The nodes crowd towards x = 1, where PDFs fall like a power
 * of 1 - x.
 */
public final class PdfNodes {
  /** The number of nodes that interpolate at one x. */
  private static final int ORDER = 6;

  private final double highestLogX;

  /** The nodes, in lattice steps down from the highest x. */
  private final LatticeAxis axis;

  PdfNodes(double highestLogX, int steps) {
    this.highestLogX = highestLogX;
    axis = LatticeAxis.of(ORDER, 0, steps, depth -> Math.min(8, 1 + depth / 8));
  }

  /** Nodes from just below x = 1 down to exactly the least x. */
  public static PdfNodes downTo(double leastX) {
    double logX = StrictMath.log(leastX);
    int steps = Math.max(0, (int) (-logX / STEP - 1e-9));
    return new PdfNodes(logX + steps * STEP, steps);
  }

  public int size() {
    return axis.size();
  }

  public double logX(int node) {
    return highestLogX - axis.node(node) * STEP;
  }

  /** An array of the length that {@link #weights} fills. */
  public double[] newWeights() {
    return new double[axis.order];
  }

  /** Writes the weights of the nodes around ln x, and returns the index of the first. */
  public int weights(double logX, double[] weights) {
    return axis.weights((highestLogX - logX) / STEP, weights);
  }

  /** The values at ln x of functions that are given as [node][function]. */
  public double[] interpolate(double[][] atNodes, double logX) {
    double[] weights = newWeights();
    int first = weights(logX, weights);
    double[] values = new double[atNodes[0].length];
    for (int i = 0; i < weights.length; i++) {
      Vectors.addScaled(values, weights[i], atNodes[first + i]);
    }
    return values;
  }
}
