package org.helifit.statistics;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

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

  private final Map<Integer, Cell> cells = new HashMap<>();
  private long added;

  private static final class Cell {
    private long count;
    private double mean;
    private double squares;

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
        part.computeIfAbsent(key(value), unused -> new Cell()).merge(1, value, 0);
      }
    }
    return () -> {
      added += values.length;
      part.forEach(
          (key, cell) ->
              cells
                  .computeIfAbsent(key, unused -> new Cell())
                  .merge(cell.count, cell.mean, cell.squares));
    };
  }

  private static int key(double value) {
    return Math.abs(value) < CORE
        ? Math.min(CORE_CELLS - 1, (int) ((value + CORE) / WIDTH))
        : (int) (Double.doubleToLongBits(value) >>> DROPPED_BITS);
  }

  Curvature.Trimmed trimmed() {
    Map<Integer, Cell> kept = new TreeMap<>(cells);
    Estimate before = total(kept.values()).estimate();
    kept.values().removeIf(cell -> Math.abs(cell.mean - before.mean()) > SIGMAS * before.std());
    long[] counts = new long[CORE_CELLS];
    kept.forEach(
        (key, cell) -> {
          if (key < CORE_CELLS) {
            counts[key] = cell.count;
          }
        });
    Cell rest = total(kept.values());
    return new Curvature.Trimmed(
        rest.estimate(), rest.count, added - rest.count, new Histogram(-CORE, WIDTH, counts));
  }

  private static Cell total(Collection<Cell> parts) {
    Cell total = new Cell();
    parts.forEach(cell -> total.merge(cell.count, cell.mean, cell.squares));
    return total;
  }
}
