package org.helifit.format.data.points;

import java.util.Locale;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.helifit.error.InputException;

/** The checks that make a matrix a correlation matrix. */
public final class Correlations {
  private static final double ROUNDING = 1e-6;
  private static final double SMALLEST_PIVOT = 1e-12;

  private Correlations() {}

  /** The matrix, made exactly symmetric, if it has a unit diagonal and is positive definite. */
  public static double[][] checked(double[][] matrix, String place) {
    int size = matrix.length;
    for (int i = 0; i < size; i++) {
      if (matrix[i].length != size) {
        throw refusal(
            place, "has %d rows, but %d entries in row %d", size, matrix[i].length, i + 1);
      }
    }
    double[][] symmetric = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (Math.abs(matrix[i][i] - 1) > ROUNDING) {
        throw refusal(
            place,
            "has %s on its diagonal in row %d; give correlations, not covariances or percentages",
            matrix[i][i],
            i + 1);
      }
      for (int j = 0; j < size; j++) {
        if (Math.abs(matrix[i][j] - matrix[j][i]) > ROUNDING) {
          throw refusal(
              place,
              "is not symmetric: row %d, column %d has %s, and its mirror image %s",
              i + 1,
              j + 1,
              matrix[i][j],
              matrix[j][i]);
        }
        symmetric[i][j] = matrix[Math.min(i, j)][Math.max(i, j)];
      }
    }
    try {
      new CholeskyDecomposition(MatrixUtils.createRealMatrix(symmetric), 0, SMALLEST_PIVOT);
    } catch (NonPositiveDefiniteMatrixException e) {
      throw refusal(place, "is not positive definite, from row %d on", e.getRow() + 1);
    }
    return symmetric;
  }

  private static InputException refusal(String place, String format, Object... arguments) {
    return new InputException(
        place + ": the correlation matrix " + String.format(Locale.ROOT, format, arguments));
  }
}
