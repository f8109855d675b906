package org.helifit.collinear;

import org.helifit.numerics.Vectors;

/** A distribution in x, built up as a weighted sum of {@link Shape}s. */
final class ShapeSum {
  private static final Shape[] SHAPES = Shape.values();

  private final double[] weights = new double[Shape.COUNT];

  /** Adds a multiple of a shape to this sum, and returns the sum. */
  ShapeSum plus(Shape shape, double weight) {
    weights[shape.ordinal()] += weight;
    return this;
  }

  /** Adds a multiple of another sum to this one, and returns this one. */
  ShapeSum plus(ShapeSum other, double factor) {
    Vectors.addScaled(weights, factor, other.weights);
    return this;
  }

  /** The convolution of this sum with a parton. */
  double of(Convolved.Parton parton) {
    double sum = 0;
    for (Shape shape : SHAPES) {
      sum += weights[shape.ordinal()] * parton.of(shape);
    }
    return sum;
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
