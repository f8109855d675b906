package org.helifit.format.data.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.helifit.error.InputException;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.measurement.CorrelationRow;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.process.Probe;
import org.helifit.process.Target;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.Reading;
import org.jspecify.annotations.Nullable;

/** Turns a table whose columns are known into data sets. Every format ends here. */
public final class SetBuilder {
  private final RawTable table;
  private final Columns columns;
  private final DataSource source;
  private final Findings findings;
  private final Cells cells;

  private final ProbeReader probes;
  private final List<String> faults = new ArrayList<>();

  public SetBuilder(RawTable table, Columns columns, DataSource source, Findings findings) {
    this.table = table;
    this.source = source;
    this.findings = findings;
    this.cells = new Cells(table);
    this.columns = columns.with(columns.errors().stream().map(this::withSharing).toList());
    this.probes = new ProbeReader(table, cells, columns, source, findings);
  }

  /**
   * A faulty row that the cuts drop stays in its set as a point without a value, so that a
   * correlation matrix still fits. The caller removes it in the end.
   */
  public static boolean isSound(DataPoint point) {
    return !Double.isNaN(point.value());
  }

  private ErrorColumn withSharing(ErrorColumn error) {
    String name = source.sharedAs(error.name());
    if (name != null && error.isUncorrelated()) {
      throw cells.refusal(
          table.header(),
          "the error %s is uncorrelated, and so cannot be shared; if it moves all points together, %s, or else scale"
              .formatted(
                  DecodedText.quote(error.name()),
                  source.remedy("errors { \"" + error.name() + "\" = correlated }")));
    }
    return name == null ? error : error.sharedAs(name);
  }

  /** One set for each name in the dataset column, or else one with the given id. */
  public List<DataSet> build(String id) throws Declined {
    String obstacle = Hints.obstacle(cells.heading(columns.index(Field.VALUE)));
    if (obstacle != null) {
      throw new Declined(table.file() + ":" + table.header().line(), obstacle);
    }
    boolean named = table.rows().stream().anyMatch(row -> !text(row, Field.DATASET).isEmpty());
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    Map<String, List<Row>> skipped = new LinkedHashMap<>();
    Set<Row> totals = TotalRows.of(table, columns);
    for (Row row : table.rows()) {
      String reason =
          totals.contains(row) ? "that totals others (line " + row.line() + ")" : reasonToSkip(row);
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
    Set<Row> read =
        groups.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    read.stream().map(probes::reading).distinct().forEach(this::checkKinematics);
    StatedUnits.check(table, columns, cells);
    List<DataSet> sets = new ArrayList<>();
    Map<Row, CorrelationRow> matrices = Correlations.inColumns(table, columns, cells, read);
    groups.forEach((name, rows) -> sets.add(set(name, rows, matrices)));
    if (!faults.isEmpty()) {
      findings.note(
          table.file(),
          "cut "
              + faults.size()
              + (faults.size() > 1 ? " faulty rows; the first: " : " faulty row: ")
              + faults.get(0));
    }
    return sets;
  }

  private @Nullable String reasonToSkip(Row row) {
    return Numbers.isDash(columns.cell(row, Field.VALUE))
        ? "without a value"
        : probes.reasonToSkip(row);
  }

  private void checkKinematics(Reading reading) {
    Field missing =
        reading.missing(field -> columns.index(field) >= 0 || source.fixed.containsKey(field));
    if (missing != null) {
      String key = missing.cardKey();
      throw cells.refusal(
          table.header(),
          ("no column for " + key + "; " + DecodedText.listing(table.header().cells()) + "; ")
              + ("add one, or if one of them is " + key + ", ")
              + source.remedy("columns." + key + " = \"NAME\"")
              + (", or " + key + " = NUMBER if all points share it"));
    }
  }

  private DataSet set(String id, List<Row> rows, Map<Row, CorrelationRow> matrices) {
    ErrorReader errors = new ErrorReader(cells, columns, source, rows);
    List<DataPoint> points = new ArrayList<>();
    Map<Target, List<Double>> ratios = new EnumMap<>(Target.class);
    for (Row row : rows) {
      DataPoint point = point(row, errors);
      if (NuclearNorm.concerns(point.probe()) && source.perNucleus == null) {
        double asymmetry = Numbers.valueOf(columns.cell(row, Field.ASYMMETRY));
        ratios
            .computeIfAbsent(point.probe().target(), target -> new ArrayList<>())
            .add(NuclearNorm.ratio(point, asymmetry));
      }
      boolean whole = NuclearNorm.concerns(point.probe()) && Boolean.TRUE.equals(source.perNucleus);
      point = whole ? NuclearNorm.perNucleon(point) : point;
      points.add(point.with(point.errors().with(matrices.get(row))));
    }
    ratios.forEach((target, own) -> NuclearNorm.judge(target, own, table.file(), source, findings));
    if (errors.symmetrized()) {
      findings.note(table.file(), "an error with unequal sides counts as the mean of their sizes");
    }
    String experiment =
        source.experiment != null ? source.experiment : label(rows, Field.EXPERIMENT);
    return new DataSet(id, experiment, label(rows, Field.REFERENCE), points);
  }

  private DataPoint point(Row row, ErrorReader errors) {
    String origin = table.file() + ":" + row.line();
    try {
      Probe probe = probes.read(row);
      double value = errors.value(row);
      return new DataPoint(probe, value, errors.read(row, value), origin);
    } catch (InputException fault) {
      Probe place = probes.placeIfCut(row);
      if (place == null) {
        throw fault;
      }
      faults.add(String.valueOf(fault.getMessage()).replace(table.file() + ":", "line "));
      return new DataPoint(place, Double.NaN, new Errors(0, 0, 0, Map.of()), origin);
    }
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
    return cells.label(row, columns.index(field));
  }
}
