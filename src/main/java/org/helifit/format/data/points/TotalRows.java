package org.helifit.format.data.points;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Readings;

/** Finds the rows in which a spreadsheet sums up the others, and which are no points. */
final class TotalRows {
  private static final Pattern LABEL =
      Pattern.compile("(?i)((\\S+ )?(sub-?)?totals?|sum|summe|gesamt|average|mean|\u03a3):?");

  /** A sum of fewer rows could equal another row by chance. */
  private static final int LEAST_SUMMED = 2;

  private static final double ROUNDING = 1e-6;

  private TotalRows() {}

  /** The rows that begin with a word such as Total, and a last one whose numbers are the sums. */
  static Set<Row> of(RawTable table, Columns columns) {
    List<Row> rows = table.rows();
    Set<Row> totals = new HashSet<>();
    for (int i = 1; i < rows.size(); i++) {
      String label = firstCell(rows.get(i));
      // Several rows in a run with one label are a set of that name.
      if (LABEL.matcher(label).matches()
          && !label.equals(firstCell(rows.get(i - 1)))
          && (i + 1 == rows.size() || !label.equals(firstCell(rows.get(i + 1))))) {
        totals.add(rows.get(i));
      }
    }
    if (rows.size() > LEAST_SUMMED
        && sums(rows, columns.index(Field.VALUE))
        && columns.errors().stream().anyMatch(error -> sums(rows, error.index()))
        && columns.fields().entrySet().stream()
            .anyMatch(field -> Readings.isAxis(field.getKey()) && sums(rows, field.getValue()))
        && columns.fields().entrySet().stream()
                .filter(field -> field.getKey().isKinematic() && sums(rows, field.getValue()))
                .count()
            > 1) {
      totals.add(rows.get(rows.size() - 1));
    }
    return totals;
  }

  private static String firstCell(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  /** Whether a column's last number is the sum of those above it. */
  private static boolean sums(List<Row> rows, int column) {
    double last = Numbers.valueOf(rows.get(rows.size() - 1).cell(column));
    double sum =
        rows.stream()
            .limit(rows.size() - 1)
            .mapToDouble(row -> Numbers.valueOf(row.cell(column)))
            .sum();
    return Math.abs(sum - last) < ROUNDING * Math.abs(last);
  }
}
