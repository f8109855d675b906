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

  /** The product of a matrix, given by rows, with a vector. */
  public static double[] times(double[][] rows, double[] vector) {
    double[] result = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      result[i] = dot(rows[i], vector);
    }
    return result;
  }

  /** The sum of weights[i] times vectors[i]. */
  public static double[] combination(double[] weights, double[][] vectors) {
    double[] result = new double[vectors[0].length];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        addScaled(result, weights[i], vectors[i]);
      }
    }
    return result;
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
