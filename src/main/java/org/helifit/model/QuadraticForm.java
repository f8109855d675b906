package org.helifit.model;

import java.util.Arrays;
import java.util.List;
import org.helifit.numerics.Vectors;

/**
 * A number that is quadratic in the parameters p: factor times the sum over j <= i of
 * triangle[i][j] p[start + i] p[start + j]. Forms that differ by their factor share the triangle.
 */
public record QuadraticForm(double[][] triangle, int start, double factor) implements Prediction {
  /** The form p . matrix . p, for any square matrix. */
  public static QuadraticForm of(double[][] matrix) {
    double[][] triangle = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      triangle[i] = Arrays.copyOf(matrix[i], i + 1);
      for (int j = 0; j < i; j++) {
        triangle[i][j] += matrix[j][i];
      }
    }
    return new QuadraticForm(triangle, 0, 1);
  }

  /** A weighted sum of forms in the same parameters. */
  public static QuadraticForm combination(double[] weights, List<QuadraticForm> forms) {
    QuadraticForm first = forms.get(0);
    if (forms.stream().allMatch(form -> Arrays.deepEquals(form.triangle, first.triangle))) {
      return first.times(
          Vectors.dot(weights, Vectors.of(forms, form -> form.factor / first.factor)));
    }
    double[] factors = Vectors.of(weights.length, i -> weights[i] * forms.get(i).factor);
    double[][] sum = new double[first.triangle.length][];
    Arrays.setAll(
        sum,
        row ->
            Vectors.combination(
                factors, forms.stream().map(form -> form.triangle[row]).toArray(double[][]::new)));
    return new QuadraticForm(sum, first.start, 1);
  }

  @Override
  public double at(double[] parameters) {
    double[] sums = columnSums(parameters);
    double value = 0;
    for (int j = 0; j < sums.length; j++) {
      value += sums[j] * parameters[start + j];
    }
    return factor * value;
  }

  public double[] gradient(double[] parameters) {
    double[] own = Arrays.copyOfRange(parameters, start, start + triangle.length);
    double[] sums = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      double[] row = triangle[i];
      double parameter = own[i];
      // Two partial sums, since one would wait for each addition.
      double even = 0;
      double odd = 0;
      int j = 0;
      for (; j < i; j += 2) {
        sums[j] += parameter * row[j];
        sums[j + 1] += parameter * row[j + 1];
        even += own[j] * row[j];
        odd += own[j + 1] * row[j + 1];
      }
      sums[i] += even + odd + (j == i ? 2 * parameter * row[i] : 0);
    }
    double[] gradient = new double[parameters.length];
    for (int i = 0; i < sums.length; i++) {
      gradient[start + i] = factor * sums[i];
    }
    return gradient;
  }

  /**
   * The values at many points, to the same bits as one by one, but with loops that are long enough
   * to vectorize.
   *
   * @param parameters as [parameter][point]
   */
  double[] atEach(double[][] parameters) {
    double[] values = new double[parameters[0].length];
    for (int j = 0; j < triangle.length; j++) {
      double[] column = new double[triangle.length - j];
      for (int i = j; i < triangle.length; i++) {
        column[i - j] = triangle[i][j];
      }
      double[][] own = Arrays.copyOfRange(parameters, start + j, start + triangle.length);
      double[] sums = Vectors.combination(column, own);
      for (int point = 0; point < values.length; point++) {
        values[point] += sums[point] * own[0][point];
      }
    }
    return Vectors.scaled(factor, values);
  }

  @Override
  public QuadraticForm times(double other) {
    return new QuadraticForm(triangle, start, factor * other);
  }

  @Override
  public QuadraticForm within(int size, int offset) {
    return new QuadraticForm(triangle, start + offset, factor);
  }

  /** Euler's theorem on homogeneous functions saves a pass over the triangle. */
  @Override
  public double fromGradient(double[] gradient, double[] parameters) {
    return Vectors.dot(gradient, parameters) / 2;
  }

  @Override
  public Prediction shifted(int size, double[] shifts) {
    return new ShiftedQuadratic(this, new LinearForm(shifts).within(size + shifts.length, size));
  }

  /** In this order the loops vectorize; a sampler spends much of its time here. */
  private double[] columnSums(double[] parameters) {
    double[] sums = new double[triangle.length];
    for (int i = 0; i < sums.length; i++) {
      double[] row = triangle[i];
      double parameter = parameters[start + i];
      for (int j = 0; j < row.length; j++) {
        sums[j] += parameter * row[j];
      }
    }
    return sums;
  }
}
