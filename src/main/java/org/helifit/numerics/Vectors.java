package org.helifit.numerics;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Arithmetic on plain arrays, in a fixed order so that results repeat to the last bit. */
public final class Vectors {
  private Vectors() {}

  public static double[] of(int size, IntToDoubleFunction entry) {
    double[] vector = new double[size];
    Arrays.setAll(vector, entry);
    return vector;
  }

  public static <T> double[] of(List<T> items, ToDoubleFunction<T> entry) {
    return of(items.size(), i -> entry.applyAsDouble(items.get(i)));
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** target += factor * addend. */
  public static void addScaled(double[] target, double factor, double[] addend) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * addend[i];
    }
  }

  public static double[] scaled(double factor, double[] vector) {
    double[] result = new double[vector.length];
    addScaled(result, factor, vector);
    return result;
  }

  /**
   * The product of a matrix, given by rows, with a vector. Each sum has to wait for its last
   * addition, so four rows of one length go side by side.
   */
  public static double[] times(double[][] rows, double[] vector) {
    double[] result = new double[rows.length];
    int i = 0;
    while (i < rows.length) {
      if (i + 3 < rows.length && haveOneLength(rows, i)) {
        fourDots(rows, i, vector, rows[i].length, result);
        i += 4;
      } else {
        result[i] = dot(rows[i], vector);
        i++;
      }
    }
    return result;
  }

  private static boolean haveOneLength(double[][] rows, int first) {
    int length = rows[first].length;
    return rows[first + 1].length == length
        && rows[first + 2].length == length
        && rows[first + 3].length == length;
  }

  /** Sets four entries of a result to the products of their rows with the beginning of a vector. */
  static void fourDots(double[][] rows, int first, double[] vector, int length, double[] result) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int j = 0; j < length; j++) {
      sumA += a[j] * vector[j];
      sumB += b[j] * vector[j];
      sumC += c[j] * vector[j];
      sumD += d[j] * vector[j];
    }
    result[first] = sumA;
    result[first + 1] = sumB;
    result[first + 2] = sumC;
    result[first + 3] = sumD;
  }

  /** The sum of weights[i] times vectors[i], added in their order. */
  public static double[] combination(double[] weights, double[][] vectors) {
    double[] result = new double[vectors[0].length];
    int i = 0;
    while (i < weights.length) {
      if (i + 3 < weights.length && !anyZero(weights, i)) {
        addFour(result, result.length, weights, vectors, i);
        i += 4;
      } else {
        if (weights[i] != 0) {
          addScaled(result, weights[i], vectors[i]);
        }
        i++;
      }
    }
    return result;
  }

  /** The product of two matrices, each given by its rows. */
  public static double[][] product(double[][] left, double[][] right) {
    double[][] rows = new double[left.length][];
    Arrays.setAll(rows, i -> combination(left[i], right));
    return rows;
  }

  private static boolean anyZero(double[] weights, int first) {
    return weights[first] == 0
        || weights[first + 1] == 0
        || weights[first + 2] == 0
        || weights[first + 3] == 0;
  }

  /**
   * Adds four weighted vectors to the beginning of a target, in one pass and with the same rounding
   * as in four.
   */
  static void addFour(
      double[] target, int length, double[] weights, double[][] vectors, int first) {
    double[] a = vectors[first];
    double[] b = vectors[first + 1];
    double[] c = vectors[first + 2];
    double[] d = vectors[first + 3];
    double wa = weights[first];
    double wb = weights[first + 1];
    double wc = weights[first + 2];
    double wd = weights[first + 3];
    for (int k = 0; k < length; k++) {
      target[k] = target[k] + wa * a[k] + wb * b[k] + wc * c[k] + wd * d[k];
    }
  }

  public static double[] difference(double[] left, double[] right) {
    double[] result = left.clone();
    addScaled(result, -1, right);
    return result;
  }

  public static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  public static boolean allFinite(double[] vector) {
    for (double value : vector) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /** {@code count >= 2} points evenly spaced in the logarithm, with both ends exact. */
  public static double[] logSpaced(double first, double last, int count) {
    double[] points = new double[count];
    double step = StrictMath.log(last / first) / (count - 1);
    for (int i = 0; i < count - 1; i++) {
      points[i] = first * StrictMath.exp(i * step);
    }
    points[count - 1] = last;
    return points;
  }

  /** The vectors one after another. */
  public static double[] joined(Stream<double[]> vectors) {
    List<double[]> parts = vectors.toList();
    DoubleBuffer all = DoubleBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(all::put);
    return all.array();
  }
}
