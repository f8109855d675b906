package org.helifit.smallx.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One eigenmode of the neighbour amplitudes on the lattice: the O(N^3) part of the solver.
 *
 * <p>Gamma[i, k, j] is stored as [j - k][i] and updated in place. The sum over i' in its recursion
 * runs over the rows up to its own, so one running sum per column i serves all rows. The columns
 * are independent: loops over them vectorize, and threads can share them without changing a bit.
 */
final class LatticeNeighbours {
  /** Fewer cells than these are done sooner than another thread is woken. */
  private static final int CELLS_PER_LANE = 150_000;

  private final double[][] rows;
  private final double[] sums;

  /**
   * [column]: the part of the initial condition's change in a step that depends on s10. The running
   * sums start from it, which adds it to every row at no cost to the inner loop.
   */
  private final double[] drifts;

  private final int mostLanes;

  /**
   * Row r will hold r columns fewer than there are drifts. A step may use {@code mostLanes}
   * threads.
   */
  LatticeNeighbours(int rowCount, double[] drifts, int mostLanes) {
    int columns = drifts.length;
    this.drifts = drifts;
    this.mostLanes = mostLanes;
    rows = new double[rowCount][];
    for (int row = 0; row < rowCount; row++) {
      rows[row] = new double[columns - row];
    }
    sums = drifts.clone();
  }

  /** Starts a column of a row, where the neighbour equals its dipole amplitude. */
  void start(int row, int column, double value) {
    rows[row][column] = value;
  }

  /** The weighted sum over all rows of a column, from the last step. */
  double sum(int column) {
    return sums[column] - drifts[column];
  }

  /**
   * One step in eta. Row r has {@code columns - r} columns, enters the sums with weights[r], and
   * grows by the sums so far, sources[r] and its column's drift.
   */
  void advance(int rowCount, int columns, double[] weights, double[] sources) {
    int lanes = (int) Math.min(mostLanes, (long) rowCount * columns / (2 * CELLS_PER_LANE));
    if (lanes < 2) {
      System.arraycopy(drifts, 0, sums, 0, columns);
      for (int row = 0; row < rowCount; row++) {
        update(rows[row], sums, 0, columns - row, weights[row], sources[row]);
      }
      return;
    }
    IntStream.range(0, lanes)
        .parallel()
        .forEach(
            lane -> {
              int from = edge(lane, lanes, columns);
              int to = edge(lane + 1, lanes, columns);
              // Sums of its own, or the lanes would fight over the cache lines at their edges.
              double[] own = Arrays.copyOf(drifts, to);
              for (int row = 0; row < Math.min(rowCount, columns - from); row++) {
                update(
                    rows[row], own, from, Math.min(to, columns - row), weights[row], sources[row]);
              }
              System.arraycopy(own, from, sums, from, to - from);
            });
  }

  /** Cuts the triangle into strips of equal area. */
  private static int edge(int lane, int lanes, int columns) {
    return (int) (columns * (1 - Math.sqrt(1 - lane / (double) lanes)));
  }

  private static void update(
      double[] row, double[] sums, int from, int to, double weight, double source) {
    for (int i = from; i < to; i++) {
      double value = row[i];
      double sum = sums[i] + weight * value;
      sums[i] = sum;
      row[i] = value + sum + source;
    }
  }
}
