package org.helifit.process.reading;

import java.util.Set;
import org.helifit.error.InputException;

/** One row of a table as a process sees it, together with the keys of its source. */
public interface PointRow {
  /** What is measured, by the row, the name of its value and the card. */
  Subject subject();

  /** What the name of the value hints at, even where it is not matched whole. */
  Subject hints();

  /** What the table and this row say in words. */
  Statements statements();

  boolean hasColumn(Field field);

  /** The text of a cell; empty if it is a dash or there is no such column. */
  String cell(Field field);

  /** The number in a cell; NaN if it holds none. */
  double inCell(Field field);

  /** The number in a cell of a column that the table has. Anything else there is refused. */
  double parsed(Field field);

  /** The numbers that any row of the table has in a column. */
  Set<Double> inAnyRow(Field field);

  /** The number that the card gives for all rows, or NaN. */
  double key(Field field);

  void note(String text);

  /** An error that names the row's file and line. */
  InputException refusal(String cause);

  /** The error for a part of the subject that is left open. */
  InputException refusal(Subject.Gap gap);

  /** The advice to add these keys to the source's entry in the card. */
  String remedy(String keys);

  /** The card's number, or else the cell's; NaN if there is neither. */
  default double given(Field field) {
    if (!Double.isNaN(key(field))) {
      return key(field);
    }
    return field.isAuxiliary() || cell(field).isEmpty() ? inCell(field) : parsed(field);
  }

  /** The card's number, or else the cell's. A row with neither is refused. */
  default double required(Field field) {
    if (Double.isNaN(key(field)) && !hasColumn(field)) {
      throw refusal(
          "no column for "
              + field.cardKey()
              + "; add one, or "
              + remedy("columns." + field.cardKey() + " = \"NAME\""));
    }
    return Double.isNaN(key(field)) ? parsed(field) : key(field);
  }
}
