package org.helifit.format.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header among the titles and comments at the top of a table: the line above the first
 * numbers that has the most known names. It may itself be a comment, as NumPy writes it.
 */
final class HeaderSearch {
  /** How far down a header may stand. */
  static final int LINES = 1000;

  private static final int NUMERIC_LINES_TRIED = 10;

  /** One way to cut the lines: as data, and as names without their comment mark. */
  record Reading(IntFunction<Row> data, IntFunction<Row> names) {}

  /**
   * A possible header.
   *
   * @param index its place among the lines
   * @param known the number of its known names
   * @param fits whether the data have as many cells
   */
  record Found(Row header, int index, int reading, int known, boolean comment, boolean fits) {
    boolean isLikely() {
      return known >= 2;
    }

    /** A title may well have two known names, but hardly three. */
    boolean beatsComments() {
      return known >= 3 && !comment;
    }

    boolean isCertain() {
      return known >= 4 && !comment && fits && 2 * known >= header.width();
    }
  }

  private final String file;
  private final int lines;
  private final List<Reading> readings;
  private final ToIntFunction<List<String>> knownNames;

  HeaderSearch(
      String file, int lines, List<Reading> readings, ToIntFunction<List<String>> knownNames) {
    this.file = file;
    this.lines = Math.min(lines, LINES);
    this.readings = readings;
    this.knownNames = knownNames;
  }

  /** Without a likely header, the best line there is, so that a message can show its names. */
  @Nullable Found find() {
    Found fallback = null;
    int tried = 0;
    for (int i = 1; i < lines && tried < NUMERIC_LINES_TRIED; i++) {
      Found best = null;
      for (int reading = 0; reading < readings.size(); reading++) {
        Row row = readings.get(reading).data().apply(i);
        Found previous = candidate(i - 1, reading, row);
        if (previous != null && previous.isCertain()) {
          return withNoDataAbove(previous);
        }
        if (row.hasContent() && row.countNumbers() >= 2) {
          best = better(best, above(i, reading, row));
        }
      }
      if (best != null && best.isLikely()) {
        return withNoDataAbove(best);
      }
      tried += best == null ? 0 : 1;
      fallback = fallback == null ? best : fallback;
    }
    return tried > 0 ? fallback : withoutData();
  }

  private @Nullable Found withoutData() {
    Found best = null;
    for (int reading = 0; reading < readings.size(); reading++) {
      best = better(best, above(lines, reading, new Row(0, List.of())));
    }
    return best != null && best.isLikely() && 2 * best.known() >= best.header().width()
        ? withNoDataAbove(best)
        : null;
  }

  private @Nullable Found above(int end, int reading, Row data) {
    Found best = null;
    for (int i = end - 1; i >= 0; i--) {
      best = better(best, candidate(i, reading, data));
    }
    return best;
  }

  private @Nullable Found candidate(int index, int reading, Row data) {
    Row names = readings.get(reading).names().apply(index);
    if (names.width() < 2 || names.countNumbers() >= 2) {
      return null;
    }
    int known = knownNames.applyAsInt(names.cells());
    // Cut at the wrong separator, a line of numbers looks like names.
    Row words = new Row(0, List.of(String.join(" ", names.cells()).split("[ ;|]+")));
    if (known == 0 && words.countNumbers() >= 2) {
      return null;
    }
    return new Found(
        names,
        index,
        reading,
        known,
        readings.get(reading).data().apply(index).isComment(),
        data.fitsUnder(names));
  }

  private Found withNoDataAbove(Found found) {
    for (int i = 0; i < found.index(); i++) {
      Row row = readings.get(found.reading()).data().apply(i);
      int numbers = row.hasContent() ? row.countNumbers() : 0;
      if (numbers >= 4 || numbers >= 2 && numbers == row.width()) {
        throw InputException.at(
            file,
            row.line(),
            ("numbers above the header in line " + found.header().line())
                + "; move them below it, or start the line with #");
      }
    }
    return found;
  }

  /** The first, unless the second is clearly better. */
  private static @Nullable Found better(@Nullable Found first, @Nullable Found second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Comparator<Found> order =
        Comparator.comparing(Found::beatsComments)
            .thenComparing(Found::isLikely)
            .thenComparing(Found::fits)
            .thenComparingInt(Found::known)
            .thenComparing(found -> !found.comment());
    return order.compare(second, first) > 0 ? second : first;
  }
}
