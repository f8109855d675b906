package org.helifit.collinear;

/** A distribution in x, built up as a weighted sum of {@link Shape}s. */
final class ShapeSum {
  private final double[] weights = new double[Shape.values().length];

  /** Adds a multiple of a shape to this sum, and returns the sum. */
  ShapeSum plus(Shape shape, double weight) {
    weights[shape.ordinal()] += weight;
    return this;
  }

  /** Multiplies this sum by a factor, and returns the sum. */
  ShapeSum times(double factor) {
    for (int shape = 0; shape < weights.length; shape++) {
      weights[shape] *= factor;
    }
    return this;
  }

  /** The weight of each shape, in their order. */
  double[] weights() {
    return weights;
  }
}
