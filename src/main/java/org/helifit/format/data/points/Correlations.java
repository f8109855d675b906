package org.helifit.format.data.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.helifit.error.InputException;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.measurement.CorrelationRow;
import org.helifit.measurement.ErrorMatrix;
import org.helifit.process.reading.Field;

/** Reads correlation matrices from a table's columns, and checks that a matrix is one. */
public final class Correlations {
  private static final double ROUNDING = 1e-6;

  private Correlations() {}

  /**
   * Each row's part of the matrices in a table's columns correlation:1, correlation:2, .... A
   * matrix holds the rows of one correlation_group, or without one those of one set, in the table's
   * order.
   *
   * @param read the rows that are not skipped
   */
  static Map<Row, CorrelationRow> inColumns(
      RawTable table, Columns columns, Cells cells, Set<Row> read) {
    Map<List<String>, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : columns.matrix().isEmpty() ? List.<Row>of() : table.rows()) {
      String group = cells.label(row, columns.index(Field.CORRELATION_GROUP));
      String set = group.isEmpty() ? cells.label(row, columns.index(Field.DATASET)) : "";
      if (read.contains(row) || entries(row, columns, cells).length > 0) {
        groups.computeIfAbsent(List.of(group, set), key -> new ArrayList<>()).add(row);
      }
    }
    Map<Row, CorrelationRow> found = new IdentityHashMap<>();
    groups.forEach(
        (key, rows) -> {
          double[][] matrix =
              rows.stream().map(row -> entries(row, columns, cells)).toArray(double[][]::new);
          if (Arrays.stream(matrix).anyMatch(entries -> entries.length > 0)) {
            String group = key.get(0);
            double[][] checked = checked(matrix, table.file() + ":" + rows.get(0).line());
            for (int i = 0; i < checked.length; i++) {
              found.put(rows.get(i), new CorrelationRow(group, i, checked[i]));
            }
          }
        });
    return found;
  }

  private static double[] entries(Row row, Columns columns, Cells cells) {
    return columns.matrix().stream()
        .filter(column -> !Cells.isMissing(row.cell(column)))
        .mapToDouble(column -> cells.number(row, column))
        .toArray();
  }

  /** The matrix, made exactly symmetric, if it has a unit diagonal and is positive definite. */
  public static double[][] checked(double[][] matrix, String place) {
    int size = matrix.length;
    for (int i = 0; i < size; i++) {
      if (matrix[i].length != size) {
        throw refusal(
            place, "has %d rows, but %d entries in row %d", size, matrix[i].length, i + 1);
      }
    }
    double[][] symmetric = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (Math.abs(matrix[i][i] - 1) > ROUNDING) {
        throw refusal(
            place,
            "has %s on its diagonal in row %d; give correlations, not covariances or percentages",
            matrix[i][i],
            i + 1);
      }
      for (int j = 0; j < size; j++) {
        if (Math.abs(matrix[i][j] - matrix[j][i]) > ROUNDING) {
          throw refusal(
              place,
              "is not symmetric: row %d, column %d has %s, and its mirror image %s",
              i + 1,
              j + 1,
              matrix[i][j],
              matrix[j][i]);
        }
        symmetric[i][j] = matrix[Math.min(i, j)][Math.max(i, j)];
      }
    }
    int singular = ErrorMatrix.firstSingular(symmetric);
    if (singular >= 0) {
      throw refusal(place, "is not positive definite, from row %d on", singular + 1);
    }
    return symmetric;
  }

  private static InputException refusal(String place, String format, Object... arguments) {
    return new InputException(
        place + ": the correlation matrix " + String.format(Locale.ROOT, format, arguments));
  }
}
