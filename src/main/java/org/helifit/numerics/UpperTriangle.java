package org.helifit.numerics;

import java.util.Arrays;

/**
 * An upper triangular matrix R with a positive diagonal.
 *
 * @param columns each down to the diagonal, so that most loops over them vectorize
 */
public record UpperTriangle(double[][] columns) {

  /**
   * The Cholesky factor, with R^T R = matrix. The matrix is overwritten.
   *
   * @throws ArithmeticException if it is not positive definite
   */
  public static UpperTriangle cholesky(double[][] matrix) {
    int size = matrix.length;
    double[][] columns = new double[size][];
    Arrays.setAll(columns, j -> new double[j + 1]);
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      if (!(row[i] > 0)) {
        throw new ArithmeticException("a precision matrix is not positive definite");
      }
      double scale = 1 / Math.sqrt(row[i]);
      for (int j = i; j < size; j++) {
        row[j] *= scale;
        columns[j][i] = row[j];
      }
      for (int k = i + 1; k < size; k++) {
        subtract(matrix[k], row[k], row, k, size);
      }
    }
    return new UpperTriangle(columns);
  }

  private static void subtract(double[] target, double factor, double[] vector, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= factor * vector[j];
    }
  }

  /** R times a vector. */
  public double[] times(double[] vector) {
    double[] product = new double[columns.length];
    int grouped = columns.length - columns.length % 4;
    for (int j = 0; j < columns.length; j++) {
      // Four columns go together down to the diagonal of the first.
      int first = j - j % 4;
      if (j == first && j < grouped) {
        Vectors.addFour(product, j + 1, vector, columns, j);
      }
      subtract(product, -vector[j], columns[j], j < grouped ? first + 1 : 0, j + 1);
    }
    return product;
  }

  /** The x with R x = vector. */
  public double[] solve(double[] vector) {
    double[] x = vector.clone();
    for (int j = columns.length - 1; j >= 0; j--) {
      x[j] /= columns[j][j];
      subtract(x, x[j], columns[j], 0, j);
    }
    return x;
  }

  /** The x with R^T x = vector. */
  public double[] solveTransposed(double[] vector) {
    double[] x = new double[columns.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = (vector[j] - Vectors.dot(columns[j], x)) / columns[j][j];
    }
    return x;
  }

  /** The logarithm of the determinant of its first so many rows and columns. */
  public double logDeterminant(int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += StrictMath.log(columns[i][i]);
    }
    return sum;
  }
}
