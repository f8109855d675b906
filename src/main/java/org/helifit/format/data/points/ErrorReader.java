package org.helifit.format.data.points;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Row;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;

/**
 * Reads the errors of a set's points. A cell is a number, a percentage of the value such as 5%, or
 * two sides such as +0.2/-0.1, which count as the mean of their sizes. Where the value itself is in
 * percent, its errors are in the same unit.
 */
final class ErrorReader {
  /** Dividing a scale error by its value leaves noise in the last digits. */
  private static final MathContext FRACTION_DIGITS = new MathContext(13);

  private static final Set<String> YES = Set.of("yes", "true", "1", "y");
  private static final Set<String> NO = Set.of("no", "false", "0", "n", "", "-");

  private final Cells cells;
  private final Columns columns;
  private final DataSource source;
  private final boolean valuesInPercent;
  private final List<Row> rows;
  private final Map<Integer, Double> typicalFractions = new TreeMap<>();
  private boolean symmetrized;

  ErrorReader(Cells cells, Columns columns, DataSource source, List<Row> rows) {
    this.cells = cells;
    this.columns = columns;
    this.source = source;
    this.valuesInPercent = Heading.of(cells.heading(columns.index(Field.VALUE))).isPercent();
    this.rows = rows;
  }

  /** Whether any error so far had unequal sides. */
  boolean symmetrized() {
    return symmetrized;
  }

  double value(Row row) {
    int column = columns.index(Field.VALUE);
    return isInPercent(row)
        ? cells.percent(withoutSign(row.cell(column)), row, column)
        : cells.number(row, column);
  }

  private boolean isInPercent(Row row) {
    return valuesInPercent || columns.cell(row, Field.VALUE).endsWith("%");
  }

  private static String withoutSign(String percentage) {
    return percentage.endsWith("%")
        ? percentage.substring(0, percentage.length() - 1).strip()
        : percentage;
  }

  /** The absolute size of one error: 0 in an empty cell, and NaN in a faulty row. */
  double magnitude(Row row, ErrorColumn column) {
    try {
      return Cells.isMissing(row.cell(column.index()))
          ? 0
          : Math.abs(shift(row, column, value(row)));
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  Errors read(Row row, double value) {
    double statistical = 0;
    double systematic = 0;
    String sharedNorm = source.sharedAs(DataSource.NORM_PERCENT);
    double scale = sharedNorm == null ? source.scale : 0;
    List<SharedError> shared = new ArrayList<>();
    if (sharedNorm != null) {
      shared.add(new SharedError(sharedNorm, source.scale, true));
    }
    Map<String, Double> shifts = new TreeMap<>();
    for (ErrorColumn column : columns.errors()) {
      if (Cells.isMissing(row.cell(column.index()))) {
        continue;
      }
      ErrorColumn.Sharing sharing = column.sharing();
      if (sharing != null && !column.isUncorrelated()) {
        boolean relative = column.kind() == ErrorKind.SCALE;
        double size = relative ? fraction(row, column, value) : shift(row, column, value);
        // Adding 0 turns -0 into 0, which is all that a percentage can be written as.
        shared.add(new SharedError(sharing.name(), size + 0.0, relative));
        continue;
      }
      switch (column.kind()) {
        case STATISTICAL -> statistical = quadrature(statistical, size(row, column, value));
        case UNCORRELATED -> systematic = quadrature(systematic, size(row, column, value));
        case SCALE -> scale = quadrature(scale, fraction(row, column, value));
        default -> shifts.put(column.name(), shift(row, column, value));
      }
    }
    if (includesScale(row)) {
      double part =
          value
              * shared.stream()
                  .filter(SharedError::relative)
                  .mapToDouble(SharedError::size)
                  .reduce(scale, ErrorReader::quadrature);
      systematic = Math.sqrt(Math.max(systematic * systematic - part * part, 0));
    }
    double size = Math.abs(value) + statistical + systematic + scale;
    for (double shift : shifts.values()) {
      size += Math.abs(shift);
    }
    for (SharedError error : shared) {
      size += Math.abs(error.size());
    }
    if (!Double.isFinite(size * size)) {
      throw cells.refusal(row, "the value or an error is too large to square");
    }
    return new Errors(
        statistical, systematic, scale, shifts, shared.isEmpty() ? shared : inOrder(shared, row));
  }

  /** The order of the columns must not matter. */
  private List<SharedError> inOrder(List<SharedError> shared, Row row) {
    SortedSet<SharedError> sorted =
        new TreeSet<>(Comparator.comparing(SharedError::name).thenComparing(SharedError::relative));
    for (SharedError error : shared) {
      if (!sorted.add(error)) {
        throw cells.refusal(
            row,
            "two errors are shared as "
                + DecodedText.quote(error.name())
                + "; give each its own name");
      }
    }
    return List.copyOf(sorted);
  }

  private static double quadrature(double first, double second) {
    return first == 0 ? second : StrictMath.hypot(first, second);
  }

  private boolean includesScale(Row row) {
    String cell = columns.cell(row, Field.NORM_IN_SYST).toLowerCase(Locale.ROOT);
    if (!YES.contains(cell) && !NO.contains(cell)) {
      throw cells.refusal(row, "norm_in_syst is " + DecodedText.quote(cell) + "; write yes or no");
    }
    return YES.contains(cell);
  }

  private double size(Row row, ErrorColumn column, double value) {
    String cell = row.cell(column.index());
    double error = shift(row, column, Math.abs(value));
    // The sign bit also shows a negative percentage of a zero value.
    if (Math.copySign(1, error) < 0 && !cell.contains("/") && shift(row, column, 1) != 0) {
      throw cells.refusal(
          row,
          "the error %s is %s, but only a correlated error can be negative"
              .formatted(DecodedText.quote(column.name()), DecodedText.quote(cell)));
    }
    return Math.abs(error);
  }

  private double fraction(Row row, ErrorColumn column, double value) {
    boolean signed = column.sharing() != null && column.sharing().signed();
    if (isRelative(row.cell(column.index()), column)) {
      return signed ? shift(row, column, 1) : size(row, column, 1);
    }
    double ratio = shift(row, column, value) / value;
    double fraction = signed ? ratio : Math.abs(ratio);
    if (value == 0) {
      return typicalFractions.computeIfAbsent(column.index(), i -> medianFraction(row, column));
    }
    return Double.isFinite(fraction)
        ? new BigDecimal(fraction).round(FRACTION_DIGITS).doubleValue()
        : fraction;
  }

  /** Where the value is 0 its multiple says nothing, and the other rows give the fraction. */
  private double medianFraction(Row asking, ErrorColumn column) {
    double[] fractions =
        rows.stream()
            .filter(row -> !Cells.isMissing(row.cell(column.index())))
            .filter(row -> !Double.isNaN(magnitude(row, column)) && value(row) != 0)
            .mapToDouble(row -> fraction(row, column, value(row)))
            .sorted()
            .toArray();
    if (fractions.length == 0 && shift(asking, column, 0) != 0) {
      throw cells.refusal(asking, "every value is 0, so give the scale error as norm_percent");
    }
    return fractions.length == 0 ? 0 : fractions[fractions.length / 2];
  }

  private double shift(Row row, ErrorColumn column, double value) {
    String cell = row.cell(column.index());
    String[] sides = cell.split("/", -1);
    if (sides.length != 2 || !hasSign(sides[0]) || !hasSign(sides[1])) {
      return side(cell.startsWith("\u00b1") ? cell.substring(1).strip() : cell, row, column, value);
    }
    double up = side(sides[0].strip(), row, column, value);
    double down = side(sides[1].strip(), row, column, value);
    symmetrized |= Math.abs(up) != Math.abs(down);
    double mean = (Math.abs(up) + Math.abs(down)) / 2;
    return up < down ? -mean : mean;
  }

  private static boolean hasSign(String side) {
    return !side.isBlank() && "+-\u2212".indexOf(side.strip().charAt(0)) >= 0;
  }

  private double side(String text, Row row, ErrorColumn column, double value) {
    if (isRelative(text, column)) {
      boolean absolute =
          isInPercent(row) && column.kind() != ErrorKind.SCALE && !column.name().startsWith("%");
      return cells.percent(withoutSign(text), row, column.index()) * (absolute ? 1 : value);
    }
    double error = cells.number(text, row, column.index());
    if (error != 0 && isInPercent(row)) {
      throw cells.refusal(
          row,
          "the value is in percent, but the unit of "
              + DecodedText.quote(column.name())
              + " is not given; add [%] to its name if it is the same, or give both as plain numbers");
    }
    return error;
  }

  private static boolean isRelative(String text, ErrorColumn column) {
    return column.percent() || text.endsWith("%");
  }
}
