package org.helifit.numerics;

import java.util.Arrays;

/**
 * An upper triangular matrix R. Its products and solutions take four columns at a time as far as
 * they all reach, which is several times quicker than one by one.
 *
 * @param columns each down to the diagonal, so that most loops over them vectorize
 */
public record UpperTriangle(double[][] columns) {

  /**
   * The Cholesky factor, with R^T R = matrix and a positive diagonal. The matrix is overwritten.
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
    double[] negated = new double[x.length];
    int grouped = columns.length - columns.length % 4;
    for (int j = columns.length - 1; j >= 0; j--) {
      int first = j - j % 4;
      x[j] /= columns[j][j];
      negated[j] = -x[j];
      subtract(x, x[j], columns[j], j < grouped ? first : 0, j);
      if (j == first && j < grouped) {
        Vectors.addFour(x, first, negated, columns, first);
      }
    }
    return x;
  }

  /** The x with R^T x = vector. */
  public double[] solveTransposed(double[] vector) {
    double[] x = new double[columns.length];
    int grouped = columns.length - columns.length % 4;
    for (int j = 0; j < x.length; j++) {
      int first = j - j % 4;
      if (j == first && j < grouped) {
        Vectors.fourDots(columns, first, x, first, x);
      }
      double sum = x[j];
      for (int i = j < grouped ? first : 0; i < j; i++) {
        sum += columns[j][i] * x[i];
      }
      x[j] = (vector[j] - sum) / columns[j][j];
    }
    return x;
  }

  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += StrictMath.log(columns[i][i]);
    }
    return sum;
  }
}
