package org.helifit.format.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.helifit.format.CsvWriter;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.points.Columns;
import org.helifit.measurement.CorrelationRow;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.Column;
import org.helifit.process.Probe;
import org.helifit.process.Processes;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Readings;

/** Writes data sets in our own format: one CSV file, which reads back to the same sets. */
public final class DataWriter {
  private static final String HEADER =
      "dataset,x,Q2,value,stat,syst,beam_energy,z_min,z_max,"
          + "experiment,target,observable,hadron,norm_percent,reference";

  private DataWriter() {}

  /**
   * A process may add columns of its own, and the column process if its observable does not imply
   * it. A column shift:NAME follows for each correlated source, shared:NAME or shared_percent:NAME
   * for each that sets share, and correlation:1, correlation:2, ... for each point's row of its
   * set's correlation matrix.
   *
   * @throws java.io.UncheckedIOException if the output fails
   */
  public static void write(List<DataSet> sets, Appendable out) {
    write(sets, out, column -> true);
  }

  /** The same with only those columns of the kinematics that are wanted. */
  public static void write(List<DataSet> sets, Appendable out, Predicate<Column<?>> wanted) {
    SortedSet<String> sources = new TreeSet<>();
    SortedSet<String> shared = new TreeSet<>();
    Map<String, List<CorrelationRow>> matrices = new HashMap<>();
    for (DataSet set : sets) {
      set.points().forEach(point -> sources.addAll(point.errors().correlated().keySet()));
      set.points().forEach(point -> shared.addAll(sharedCells(point).keySet()));
      for (Errors point : set.errors()) {
        CorrelationRow row = point.correlation();
        if (row != null) {
          matrices.computeIfAbsent(matrixOf(set, row), key -> new ArrayList<>()).add(row);
        }
      }
    }
    int matrixSize = matrices.values().stream().mapToInt(List::size).max().orElse(0);
    boolean grouped = DataSet.points(sets).stream().anyMatch(point -> point.errors().spansSets());
    List<String> header = new ArrayList<>(List.of(HEADER.split(",")));
    List<String> further =
        new ArrayList<>(Processes.columnsBeyond(header, DataSet.probes(sets), wanted));
    if (DataSet.probes(sets).stream().anyMatch(Readings::needsLabel)) {
      further.add(0, Field.PROCESS.cardKey());
    }
    header.addAll(further);
    sources.forEach(source -> header.add(ErrorNames.SHIFT + source));
    header.addAll(shared);
    header.addAll(grouped ? List.of("correlation_group") : List.of());
    for (int i = 1; i <= matrixSize; i++) {
      header.add(Columns.CORRELATION + i);
    }
    CsvWriter csv = new CsvWriter(out, header);
    for (DataSet set : sets) {
      for (DataPoint point : set.points()) {
        CorrelationRow row = point.errors().correlation();
        List<Object> matrixRow = new ArrayList<>();
        if (row != null) {
          matrixRow.addAll(grouped ? List.of(row.group()) : List.of());
          matrices
              .getOrDefault(matrixOf(set, row), List.of())
              .forEach(other -> matrixRow.add(row.with(other, true)));
        }
        matrixRow.addAll(
            Collections.nCopies(matrixSize + (grouped ? 1 : 0) - matrixRow.size(), ""));
        writePoint(csv, set, point, further, sources, shared, matrixRow);
      }
    }
  }

  private static String matrixOf(DataSet set, CorrelationRow row) {
    return row.spansSets() ? "group " + row.group() : "set " + set.id();
  }

  private static void writePoint(
      CsvWriter csv,
      DataSet set,
      DataPoint point,
      List<String> further,
      SortedSet<String> sources,
      SortedSet<String> shared,
      List<Object> matrixRow) {
    Probe probe = point.probe();
    Map<String, Object> cells = new HashMap<>(Processes.cells(probe));
    cells.put(Field.PROCESS.cardKey(), probe.process().label());
    csv.row(
        set.id(),
        cells.get("x"),
        cells.get("Q2"),
        point.value(),
        point.errors().statistical(),
        point.errors().systematic(),
        cells.get("beam_energy"),
        cells.get("z_min"),
        cells.get("z_max"),
        set.experiment(),
        probe.target().label(),
        probe.observable().label(),
        cells.get("hadron"),
        point.errors().scale() == 0 ? null : percent(point.errors().scale()),
        set.reference(),
        further.stream().map(cells::get).toList(),
        sources.stream()
            .mapToDouble(source -> point.errors().correlated().getOrDefault(source, Double.NaN))
            .toArray(),
        shared.stream().map(sharedCells(point)::get).toList(),
        matrixRow);
  }

  /** By the names of their columns. */
  private static Map<String, Number> sharedCells(DataPoint point) {
    Map<String, Number> cells = new HashMap<>();
    for (SharedError error : point.errors().shared()) {
      if (error.relative()) {
        cells.put(ErrorNames.SHARED_SCALE + error.name(), percent(error.size()));
      } else {
        cells.put(ErrorNames.SHARED + error.name(), error.size());
      }
    }
    return cells;
  }

  /** Moves the decimal point, since multiplying by 100 would round. */
  private static BigDecimal percent(double fraction) {
    return new BigDecimal(CsvWriter.format(fraction)).movePointRight(2);
  }
}
