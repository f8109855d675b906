package org.helifit.statistics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A five-sigma cut in one pass. The cut is known only at the end, so values are summed in fine
 * cells, and a cell is kept or dropped by its mean: the cut is placed to within 0.025, or 0.4%.
 */
final class TrimmedSample {
  private static final double SIGMAS = 5;
  private static final double CORE = 4;
  private static final int CORE_CELLS = 320;
  private static final double WIDTH = 2 * CORE / CORE_CELLS;

  /** Outside the core, a cell is the values that share an exponent and eight leading bits. */
  private static final int DROPPED_BITS = 44;

  private final Cell[] core =
      IntStream.range(0, CORE_CELLS).mapToObj(Cell::new).toArray(Cell[]::new);
  private final Map<Integer, Cell> tails = new TreeMap<>();
  private long added;

  private static final class Cell {
    private final int key;
    private long count;
    private double mean;
    private double squares;

    Cell(int key) {
      this.key = key;
    }

    void merge(long otherCount, double otherMean, double otherSquares) {
      double gap = otherMean - mean;
      double share = otherCount / (double) (count + otherCount);
      squares += otherSquares + gap * gap * count * share;
      mean += gap * share;
      count += otherCount;
    }

    Estimate estimate() {
      return new Estimate(mean, Math.sqrt(squares / Math.max(1, count - 1)));
    }
  }

  /** The step that adds these values, as in {@link Accumulator#prepare}. */
  Runnable prepare(double[] values) {
    Map<Integer, Cell> part = new HashMap<>();
    for (double value : values) {
      if (Double.isFinite(value)) {
        part.computeIfAbsent(key(value), Cell::new).merge(1, value, 0);
      }
    }
    Cell[] filled = part.values().toArray(Cell[]::new);
    return () -> {
      added += values.length;
      for (Cell cell : filled) {
        Cell sum =
            cell.key < CORE_CELLS ? core[cell.key] : tails.computeIfAbsent(cell.key, Cell::new);
        sum.merge(cell.count, cell.mean, cell.squares);
      }
    };
  }

  private static int key(double value) {
    return Math.abs(value) < CORE
        ? Math.min(CORE_CELLS - 1, (int) ((value + CORE) / WIDTH))
        : (int) (Double.doubleToLongBits(value) >>> DROPPED_BITS);
  }

  Curvature.Trimmed trimmed() {
    List<Cell> all =
        Stream.concat(Arrays.stream(core), tails.values().stream())
            .filter(cell -> cell.count > 0)
            .toList();
    Estimate before = total(all).estimate();
    List<Cell> kept =
        all.stream()
            .filter(cell -> !(Math.abs(cell.mean - before.mean()) > SIGMAS * before.std()))
            .toList();
    long[] counts = new long[CORE_CELLS];
    kept.stream()
        .filter(cell -> cell.key < CORE_CELLS)
        .forEach(cell -> counts[cell.key] = cell.count);
    Cell rest = total(kept);
    return new Curvature.Trimmed(
        rest.estimate(), rest.count, added - rest.count, new Histogram(-CORE, WIDTH, counts));
  }

  private static Cell total(List<Cell> parts) {
    Cell total = new Cell(0);
    parts.forEach(cell -> total.merge(cell.count, cell.mean, cell.squares));
    return total;
  }
}
