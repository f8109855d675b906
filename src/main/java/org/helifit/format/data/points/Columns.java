package org.helifit.format.data.points;

import java.util.List;
import java.util.Map;
import org.helifit.format.table.Row;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;

/**
 * The meaning of a table's columns.
 *
 * @param fields the index of each field that the table has
 * @param matrix the indices of the columns of a correlation matrix, in its order
 * @param subject what the heading of the values says of them
 * @param said what the table says of all its rows in words
 * @param labels the columns without a field whose cells may still say what a row measures
 */
public record Columns(
    Map<Field, Integer> fields,
    List<ErrorColumn> errors,
    List<Integer> matrix,
    Subject subject,
    Statements said,
    List<Integer> labels) {

  /** In our format, the prefix of the number of a correlation matrix's column. */
  public static final String CORRELATION = "correlation:";

  /** The columns of a table that a reader has laid out itself. */
  public Columns(
      Map<Field, Integer> fields, List<ErrorColumn> errors, Subject subject, Statements said) {
    this(fields, errors, List.of(), subject, said, List.of());
  }

  Columns with(List<ErrorColumn> others) {
    return new Columns(fields, others, matrix, subject, said, labels);
  }

  /** -1 if the table lacks the field. */
  public int index(Field field) {
    return fields.getOrDefault(field, -1);
  }

  /** Empty if the table lacks the field. */
  String cell(Row row, Field field) {
    return row.cell(index(field));
  }
}
