package org.helifit.process.reading;

import java.util.function.BiPredicate;

/**
 * A key of a source that gives one number or range for all its points.
 *
 * @param field the quantity, whose card key is this key's name
 * @param low the field that takes the number, or the lower end of the range
 * @param high the field that takes the upper end; the same as {@code low} for a single number
 * @param valid tests the two ends, which are equal if one number is given
 * @param rule what a valid value is, as in "must be positive"
 */
public record SourceKey(
    Field field, Field low, Field high, BiPredicate<Double, Double> valid, String rule) {
  /** A key within this fraction of the file's number makes it more precise, and is no conflict. */
  public static final double SAME = 0.05;

  public static SourceKey positive(Field field) {
    return new SourceKey(field, field, field, (low, high) -> low > 0, "positive");
  }

  public String name() {
    return field.cardKey();
  }

  public boolean isRange() {
    return !low.equals(high);
  }

  /** Refuses a row that contradicts this key. */
  public void check(PointRow row) {
    if (!Double.isNaN(row.key(low))) {
      check(row, low, row.inCell(low));
      check(row, high, row.inCell(high));
    }
  }

  /** Refuses a key that differs from the number that the file gives one of its fields. */
  void check(PointRow row, Field end, double stated) {
    check(row, end, end, stated, Math.abs(row.key(end) / stated - 1) > SAME);
  }

  /** Refuses a key that is in conflict with a column, and notes one that replaces it. */
  void check(PointRow row, Field end, Field column, double stated, boolean conflict) {
    if (conflict) {
      throw row.refusal(
          "the file has %s = %s, but the card %s; remove %s from its entry in data.sets, or add columns.%s = none if the file is wrong"
              .formatted(column.cardKey(), stated, row.key(end), name(), column.cardKey()));
    }
    if (!Double.isNaN(stated) && !Double.isNaN(row.key(end))) {
      row.note("the card's " + name() + " replaces the table's");
    }
  }
}
