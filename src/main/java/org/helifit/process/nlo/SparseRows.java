package org.helifit.process.nlo;

import java.util.Arrays;

/**
 * A long vector with many zeros, packed as its runs of other numbers. Each run is its start, its
 * length and its values.
 */
final class SparseRows {
  private SparseRows() {}

  static double[] pack(double[] dense) {
    double[] packed = new double[2 * dense.length + 2];
    int size = 0;
    int start = 0;
    while (start < dense.length) {
      int end = start;
      while (end < dense.length && dense[end] != 0) {
        end++;
      }
      if (end > start) {
        packed[size] = start;
        packed[size + 1] = end - start;
        System.arraycopy(dense, start, packed, size + 2, end - start);
        size += 2 + end - start;
      }
      start = end + 1;
    }
    return Arrays.copyOf(packed, size);
  }

  static double dot(double[] packed, double[] dense) {
    double sum = 0;
    for (int run = 0; run < packed.length; run += 2 + (int) packed[run + 1]) {
      int start = (int) packed[run];
      int length = (int) packed[run + 1];
      for (int i = 0; i < length; i++) {
        sum += packed[run + 2 + i] * dense[start + i];
      }
    }
    return sum;
  }

  static void addScaled(double[] dense, double factor, double[] packed) {
    for (int run = 0; run < packed.length; run += 2 + (int) packed[run + 1]) {
      int start = (int) packed[run];
      int length = (int) packed[run + 1];
      for (int i = 0; i < length; i++) {
        dense[start + i] += factor * packed[run + 2 + i];
      }
    }
  }
}
