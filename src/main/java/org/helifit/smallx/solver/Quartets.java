package org.helifit.smallx.solver;

/**
 * Arithmetic on the four amplitudes of a sector. It is written out because a loop this short takes
 * several times as long as its own arithmetic.
 */
final class Quartets {
  static final int SIZE = 4;

  private Quartets() {}

  static double dot(double[] left, double[] right) {
    return (left[0] * right[0] + left[1] * right[1]) + (left[2] * right[2] + left[3] * right[3]);
  }

  /** target += factor * addend. */
  static void addScaled(double[] target, double factor, double[] addend) {
    target[0] += factor * addend[0];
    target[1] += factor * addend[1];
    target[2] += factor * addend[2];
    target[3] += factor * addend[3];
  }

  /** Inverts a matrix in place; it is near the identity, so elimination needs no pivoting. */
  static void invert(double[][] matrix) {
    for (int pivot = 0; pivot < SIZE; pivot++) {
      double[] row = matrix[pivot];
      double reciprocal = 1 / row[pivot];
      row[pivot] = 1;
      for (int column = 0; column < SIZE; column++) {
        row[column] *= reciprocal;
      }
      for (double[] other : matrix) {
        if (other != row) {
          double factor = other[pivot];
          other[pivot] = 0;
          addScaled(other, -factor, row);
        }
      }
    }
  }
}
