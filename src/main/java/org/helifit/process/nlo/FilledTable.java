package org.helifit.process.nlo;

/**
 * A table while events are added to it. It is a rectangle of cells, each with the same number of
 * weights for every kind. Most of a job's time is spent here.
 */
final class FilledTable {
  private final int columns;
  private final int perCell;

  /** As [kind][row][column][weight], with the last two indices joined. */
  private final double[][][] sums;

  private final double[] spreadRow;

  FilledTable(int rows, int columns, int tags) {
    this.columns = columns;
    perCell = tags * TaggedWeights.PER_TAG;
    sums = new double[PartonEvent.KINDS][rows][columns * perCell];
    spreadRow = new double[columns * perCell];
  }

  /**
   * Adds an event.
   *
   * @param weights an array for each of the last kinds, as the earlier ones are often zero
   * @param start where a cell's weights begin in each of those arrays
   */
  void add(
      double[][] weights,
      int start,
      LatticeAxis.Shares rowShares,
      LatticeAxis.Shares columnShares) {
    for (int i = 0; i < weights.length; i++) {
      add(sums[PartonEvent.KINDS - weights.length + i], weights[i], start, rowShares, columnShares);
    }
  }

  private void add(
      double[][] rows,
      double[] weights,
      int start,
      LatticeAxis.Shares rowShares,
      LatticeAxis.Shares columnShares) {
    int from = columnShares.first() * perCell;
    int to = from;
    for (double share : columnShares.values()) {
      for (int tag = 0; tag < perCell; tag += TaggedWeights.PER_TAG) {
        for (int i = 0; i < TaggedWeights.PER_TAG; i++) {
          spreadRow[to + i] = share * weights[start + tag + i];
        }
        to += TaggedWeights.PER_TAG;
      }
    }
    for (int row = 0; row < rowShares.values().length; row++) {
      if (rowShares.values()[row] != 0) {
        addScaled(rows[rowShares.first() + row], rowShares.values()[row], spreadRow, from, to);
      }
    }
  }

  /** Copies the weights [tag][channel][spin sum] of a cell. Cells are counted row by row. */
  void copy(int kind, int cell, double[] target) {
    System.arraycopy(sums[kind][cell / columns], cell % columns * perCell, target, 0, perCell);
  }

  /** Both arrays take the same index, without which the compiler would not vectorize the loop. */
  private static void addScaled(double[] target, double factor, double[] addend, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * addend[i];
    }
  }
}
