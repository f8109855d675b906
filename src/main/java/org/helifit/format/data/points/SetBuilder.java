package org.helifit.format.data.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.format.data.names.Field;
import org.helifit.format.data.names.Heading;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.process.Probe;

/** Turns a table whose columns are known into data sets. Every format ends here. */
public final class SetBuilder {
  private final RawTable table;
  private final Columns columns;
  private final DataSource source;
  private final Findings findings;
  private final Cells cells;
  private final ProbeReader probes;

  public SetBuilder(RawTable table, Columns columns, DataSource source, Findings findings) {
    this.table = table;
    this.columns = columns;
    this.source = source;
    this.findings = findings;
    this.cells = new Cells(table);
    this.probes = new ProbeReader(cells, columns, source);
  }

  /** One set for each name in the dataset column, or else one with the given id. */
  public List<DataSet> build(String id) throws Declined {
    checkKinematics();
    boolean named = table.rows().stream().anyMatch(row -> !text(row, Field.DATASET).isEmpty());
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    Map<String, List<Row>> skipped = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      if (row == table.rows().get(0) && isUnits(row)) {
        continue;
      }
      String reason =
          Numbers.isDash(columns.cell(row, Field.VALUE))
              ? "without a value"
              : probes.reasonToSkip(row);
      if (reason != null) {
        skipped.computeIfAbsent(reason, key -> new ArrayList<>()).add(row);
      } else if (named && text(row, Field.DATASET).isEmpty()) {
        throw cells.refusal(row, "the dataset cell is empty; name the set in every row");
      } else {
        String name = named ? text(row, Field.DATASET) : id;
        groups.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
      }
    }
    List<String> reasons = new ArrayList<>();
    skipped.forEach(
        (reason, rows) ->
            reasons.add(rows.size() + (rows.size() > 1 ? " rows " : " row ") + reason));
    if (groups.isEmpty()) {
      throw new Declined(
          table.file(),
          reasons.isEmpty() ? "no rows below the header" : "only " + String.join("; ", reasons));
    }
    reasons.forEach(reason -> findings.note(table.file(), "skipped " + reason));
    if (table.rows().stream().anyMatch(row -> columns.cell(row, Field.TARGET).equals("H"))) {
      findings.note(table.file(), "took the target H for 3He, as JAM does; hydrogen is p");
    }
    List<DataSet> sets = new ArrayList<>();
    groups.forEach((name, rows) -> sets.add(set(name, rows)));
    return sets;
  }

  private void checkKinematics() {
    for (Field field : List.of(Field.X, Field.Q2)) {
      if (columns.index(field) < 0 && !source.fixed.containsKey(field)) {
        String key = field.cardKey();
        throw cells.refusal(
            table.header(),
            ("no column for " + key + "; " + DecodedText.listing(table.header().cells()) + "; ")
                + source.remedy("columns." + key + " = \"NAME\"")
                + (", or " + key + " = NUMBER if all points share it"));
      }
    }
    for (Field field : source.fixed.keySet()) {
      Field shown = field == Field.Z_MIN || field == Field.Z_MAX ? Field.Z : field;
      if (table.rows().stream()
          .anyMatch(row -> !(columns.cell(row, field) + columns.cell(row, shown)).isEmpty())) {
        findings.note(table.file(), "the card's " + shown.cardKey() + " replaces the table's");
      }
    }
  }

  /** A row such as ",GeV^2,-,-" below the header. */
  private static boolean isUnits(Row row) {
    return row.cells().stream()
            .allMatch(
                cell -> {
                  Heading heading = Heading.of(cell);
                  return Heading.isNaturalUnit(heading.key()) && heading.unit().isEmpty();
                })
        && row.countNumbers() < row.cells().size();
  }

  private DataSet set(String id, List<Row> rows) {
    ErrorReader errors = new ErrorReader(cells, columns, source.scale, rows);
    List<DataPoint> points = new ArrayList<>();
    for (Row row : rows) {
      Probe probe = probes.read(row);
      double value = cells.number(row, columns.index(Field.VALUE));
      points.add(
          new DataPoint(probe, value, errors.read(row, value), table.file() + ":" + row.line()));
    }
    if (errors.symmetrized()) {
      findings.note(table.file(), "an error with unequal sides counts as the mean of their sizes");
    }
    String experiment =
        source.experiment != null ? source.experiment : label(rows, Field.EXPERIMENT);
    return new DataSet(id, experiment, label(rows, Field.REFERENCE), points, matrix(id, rows));
  }

  /** The text that most of a set's rows have. */
  private String label(List<Row> rows, Field field) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Row row : rows) {
      counts.merge(text(row, field), 1, Integer::sum);
    }
    counts.remove("");
    return counts.isEmpty()
        ? ""
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private String text(Row row, Field field) {
    return Cells.isMissing(columns.cell(row, field)) ? "" : cells.text(row, columns.index(field));
  }

  private double[][] matrix(String id, List<Row> rows) {
    if (columns.matrix().isEmpty()) {
      return new double[0][];
    }
    double[][] matrix = new double[rows.size()][];
    int entries = 0;
    for (int i = 0; i < matrix.length; i++) {
      Row row = rows.get(i);
      matrix[i] =
          columns.matrix().stream()
              .filter(column -> !Cells.isMissing(row.cell(column)))
              .mapToDouble(column -> cells.number(row, column))
              .toArray();
      entries += matrix[i].length;
    }
    return entries == 0
        ? new double[0][]
        : Correlations.checked(matrix, table.file() + ":" + rows.get(0).line() + ": set " + id);
  }
}
