package org.helifit.format.data.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helifit.error.InputException;
import org.helifit.format.data.points.Cells;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.reading.Field;

/** The two-file layout: datasets.csv says once what holds for all points of a set. */
public final class Catalogue {
  public static final String FILE = "datasets.csv";

  private Catalogue() {}

  /** Whether a table names its sets but leaves their description to a catalogue. */
  static boolean isNeededBy(RawTable table) {
    return column(table, Field.DATASET) >= 0
        && (column(table, Field.TARGET) < 0 || column(table, Field.OBSERVABLE) < 0);
  }

  /** The points, each with the cells of its set's row appended. */
  static RawTable join(RawTable points, RawTable catalogue) {
    int key = column(catalogue, Field.DATASET);
    if (key < 0) {
      throw InputException.at(catalogue.file(), catalogue.header().line(), "no dataset column");
    }
    Cells cells = new Cells(catalogue);
    Map<String, Row> sets = new HashMap<>();
    for (Row row : catalogue.rows()) {
      cells.text(row, column(catalogue, Field.EXPERIMENT));
      cells.text(row, column(catalogue, Field.REFERENCE));
      if (sets.put(row.cell(key), row) != null) {
        throw cells.refusal(
            row, "the set " + DecodedText.quote(row.cell(key)) + " is listed twice");
      }
    }
    int width = points.header().cells().size();
    int names = column(points, Field.DATASET);
    int added = catalogue.header().width();
    List<Row> rows = new ArrayList<>();
    for (Row row : points.rows()) {
      Row set = sets.get(row.cell(names));
      if (set == null) {
        throw InputException.at(
            points.file(),
            row.line(),
            "the set %s needs a row in %s"
                .formatted(DecodedText.quote(row.cell(names)), catalogue.file()));
      }
      rows.add(joined(row, width, set, added, key));
    }
    Row header = joined(points.header(), width, catalogue.header(), added, key);
    return points.with(header.cells(), rows);
  }

  private static Row joined(Row point, int width, Row set, int added, int key) {
    List<String> cells = new ArrayList<>(width + added);
    for (int i = 0; i < width; i++) {
      cells.add(point.cell(i));
    }
    for (int i = 0; i < added; i++) {
      if (i != key) {
        cells.add(set.cell(i));
      }
    }
    return new Row(point.line(), cells);
  }

  private static int column(RawTable table, Field field) {
    List<String> names = table.header().cells();
    for (int i = 0; i < names.size(); i++) {
      if (Field.named(names.get(i)) == field) {
        return i;
      }
    }
    return -1;
  }
}
