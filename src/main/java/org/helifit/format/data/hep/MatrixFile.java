package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helifit.error.InputException;
import org.helifit.format.data.points.Cells;
import org.helifit.format.data.points.Correlations;
import org.helifit.format.data.points.SetBuilder;
import org.helifit.format.hepdata.Entry;
import org.helifit.format.hepdata.HepData;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.Row;
import org.helifit.format.table.TextTable;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.process.Processes;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Reads the correlation matrix that a card attaches to a set: a HEPData table with two independent
 * variables, or a plain square of numbers. Either may give only one triangle.
 */
public final class MatrixFile {
  /** How far a point may be along its axis from the rounded number that labels its row. */
  private static final double X_TOLERANCE = 0.05;

  private final String file;
  private final DataSet set;
  private final Numbers numbers;
  private final double[][] matrix;

  private MatrixFile(String file, DataSet set) {
    this.file = file;
    this.set = set;
    this.numbers = new Numbers(file);
    this.matrix = new double[set.points().size()][];
  }

  /** The set with the matrix, whose rows are in the order of the points. */
  public static DataSet attach(DataSet set, DecodedText text) {
    if (set.hasMatrix()) {
      throw new InputException(text.file() + ": the set " + set.id() + " has a matrix already");
    }
    if (set.points().stream().anyMatch(SetBuilder::isSound)
        && set.points().stream().allMatch(point -> point.errors().statistical() == 0)) {
      throw new InputException(
          (text.file() + ": the matrix correlates statistical errors, but " + set.id())
              + " has none; mark one with errors { NAME = statistical }");
    }
    MatrixFile reader = new MatrixFile(text.file(), set);
    if (HepData.claims(text)) {
      reader.read(HepData.read(text, (name, dataFile) -> Optional.empty()));
    } else {
      // A title or a line of names may stand above the numbers.
      reader.readSquare(
          TextTable.rows(text).stream().dropWhile(row -> row.countNumbers() == 0).toList());
    }
    return set.with(Correlations.checked(reader.mirrored(), text.file()));
  }

  private void readSquare(List<Row> rows) {
    start(rows.size());
    for (int i = 0; i < matrix.length; i++) {
      Row row = rows.get(i);
      if (row.width() != matrix.length && row.width() != i + 1) {
        throw InputException.at(
            file,
            row.line(),
            (row.width() + " cells in a matrix of " + matrix.length + " rows")
                + "; give the whole square or its lower triangle, without labels");
      }
      for (int j = 0; j < row.width(); j++) {
        if (!Cells.isMissing(row.cell(j))) {
          matrix[i][j] = numbers.parse(row.cell(j), row.line(), Integer.toString(j + 1));
        }
      }
    }
  }

  private void read(List<HepTable> tables) {
    if (tables.size() != 1 || tables.get(0).independent().size() != 2) {
      throw new InputException(
          file + ": correlations must be one HEPData table with two independent variables");
    }
    HepTable table = tables.get(0);
    Variable values = values(table);
    int[] rows = places(table.independent().get(0));
    int[] columns = places(table.independent().get(1));
    for (int k = 0; k < rows.length; k++) {
      Entry entry = values.entries().get(k);
      if (!Double.isNaN(matrix[rows[k]][columns[k]])) {
        throw InputException.at(file, entry.line(), "a second value for the same pair of bins");
      }
      if (!Numbers.isDash(entry.value())) {
        matrix[rows[k]][columns[k]] = numbers.parse(entry.value(), entry.line(), values.name());
      }
    }
  }

  /** The dependent variable for the set's target. */
  private Variable values(HepTable table) {
    var target =
        set.points().stream()
            .filter(SetBuilder::isSound)
            .findFirst()
            .orElse(set.points().get(0))
            .probe()
            .target();
    Subject wanted = new Subject(null, target, null, false);
    List<Variable> fitting =
        table.dependent().stream()
            .filter(
                variable -> HepStatements.reactions(table, variable).subject().agreesWith(wanted))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          (file + ": has " + fitting.size() + " matrices for the target " + target.label())
              + (" of the set " + set.id() + ", where one is needed"));
    }
    return fitting.get(0);
  }

  /** The point that each entry of an axis stands for. Bin numbers count in their order. */
  private int[] places(Variable axis) {
    Map<List<Object>, Entry> bins = new LinkedHashMap<>();
    axis.entries().forEach(entry -> bins.putIfAbsent(key(entry), entry));
    start(bins.size());
    List<Entry> ordered = new ArrayList<>(bins.values());
    if (ordered.stream().allMatch(entry -> Numbers.valueOf(entry.value()) % 1 == 0)) {
      ordered.sort(Comparator.comparingDouble(entry -> Numbers.valueOf(entry.value())));
    }
    Map<List<Object>, Integer> index = new LinkedHashMap<>();
    Field field = field(axis, ordered);
    for (Entry bin : ordered) {
      DataPoint point = set.points().get(index.size());
      if (field != null && SetBuilder.isSound(point) && !holds(bin, coordinate(point, field))) {
        throw InputException.at(
            file,
            bin.line(),
            ("this " + field.cardKey() + " is not that of the point at " + point.origin())
                + "; the matrix must have the points' bins in their order");
      }
      index.put(key(bin), index.size());
    }
    return axis.entries().stream().mapToInt(entry -> index.getOrDefault(key(entry), 0)).toArray();
  }

  /**
   * The kinematics that an axis gives: by its name, or because each of its bins holds a point. Null
   * for bin numbers.
   */
  private @Nullable Field field(Variable axis, List<Entry> bins) {
    List<DataPoint> points = set.points().stream().filter(SetBuilder::isSound).toList();
    if (points.isEmpty()) {
      return null;
    }
    Field along = points.get(0).probe().process().reading().axis();
    boolean numbered =
        IntStream.range(0, bins.size())
            .allMatch(
                i ->
                    Numbers.valueOf(bins.get(i).value())
                        == Numbers.valueOf(bins.get(0).value()) + i);
    boolean held =
        !numbered
            && bins.stream()
                .allMatch(
                    bin -> points.stream().anyMatch(point -> holds(bin, coordinate(point, along))));
    return held
            || along.equals(Field.named(axis.name())) && !(numbered && along.rank(axis.name()) > 0)
        ? along
        : null;
  }

  private static double coordinate(DataPoint point, Field field) {
    return Processes.cells(point.probe()).entrySet().stream()
        .filter(cell -> field.equals(Field.named(cell.getKey())))
        .mapToDouble(cell -> cell.getValue() instanceof Double number ? number : Double.NaN)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static List<Object> key(Entry entry) {
    String value = entry.value();
    return List.of(
        Numbers.isNumber(value) ? (Object) Numbers.valueOf(value) : value,
        Numbers.valueOf(entry.low()));
  }

  private static boolean holds(Entry entry, double x) {
    Span bin = Span.bin(entry);
    return bin != null
        ? bin.low() <= x && x <= bin.high()
        : Math.abs(Numbers.valueOf(entry.value()) / x - 1) <= X_TOLERANCE;
  }

  /** Checks the size, and marks every entry as missing. */
  private void start(int size) {
    if (size != matrix.length) {
      throw new InputException(
          (file + ": the matrix has " + size + " rows, but the set " + set.id() + " has ")
              + (matrix.length + " points before the cuts; it needs one row for each"));
    }
    for (int i = 0; i < size; i++) {
      matrix[i] = new double[size];
      Arrays.fill(matrix[i], Double.NaN);
    }
  }

  private double[][] mirrored() {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = Double.isNaN(matrix[i][j]) ? matrix[j][i] : matrix[i][j];
        if (Double.isNaN(matrix[i][j])) {
          throw new InputException(
              file + ": the matrix has no entry for row " + (i + 1) + ", column " + (j + 1));
        }
      }
    }
    return matrix;
  }
}
