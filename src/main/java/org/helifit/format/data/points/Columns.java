package org.helifit.format.data.points;

import java.util.List;
import java.util.Map;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Subject;
import org.helifit.format.table.Row;

/**
 * The meaning of a table's columns.
 *
 * @param fields the index of each field that the table has
 * @param matrix the indices of the columns of a correlation matrix, in its order
 * @param subject what the heading of the values says of them
 */
public record Columns(
    Map<Field, Integer> fields, List<ErrorColumn> errors, List<Integer> matrix, Subject subject) {

  /** In our format, the prefix of the number of a correlation matrix's column. */
  public static final String CORRELATION = "correlation:";

  /** -1 if the table lacks the field. */
  public int index(Field field) {
    return fields.getOrDefault(field, -1);
  }

  /** Empty if the table lacks the field. */
  String cell(Row row, Field field) {
    return row.cell(index(field));
  }
}
