package org.helifit.format.data.points;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.helifit.format.data.names.Field;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Row;
import org.helifit.measurement.Errors;

/**
 * Reads the errors of a set's points. A cell is a number, a percentage of the value such as 5%, or
 * two sides such as +0.2/-0.1, which count as the mean of their sizes.
 */
final class ErrorReader {
  /** Dividing a scale error by its value leaves noise in the last digits. */
  private static final MathContext FRACTION_DIGITS = new MathContext(13);

  private static final Set<String> YES = Set.of("yes", "true", "1", "y");
  private static final Set<String> NO = Set.of("no", "false", "0", "n", "", "-");

  private final Cells cells;
  private final Columns columns;
  private final double cardScale;
  private final List<Row> rows;
  private final Map<Integer, Double> typicalFractions = new TreeMap<>();
  private boolean symmetrized;

  ErrorReader(Cells cells, Columns columns, double cardScale, List<Row> rows) {
    this.cells = cells;
    this.columns = columns;
    this.cardScale = cardScale;
    this.rows = rows;
  }

  /** Whether any error so far had unequal sides. */
  boolean symmetrized() {
    return symmetrized;
  }

  Errors read(Row row, double value) {
    double statistical = 0;
    double systematic = 0;
    double scale = cardScale;
    Map<String, Double> shifts = new TreeMap<>();
    for (ErrorColumn column : columns.errors()) {
      if (Cells.isMissing(row.cell(column.index()))) {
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
      double part = scale * value;
      systematic = Math.sqrt(Math.max(systematic * systematic - part * part, 0));
    }
    double size = Math.abs(value) + statistical + systematic + scale;
    for (double shift : shifts.values()) {
      size += Math.abs(shift);
    }
    if (!Double.isFinite(size * size)) {
      throw cells.refusal(row, "the value or an error is too large to square");
    }
    return new Errors(statistical, systematic, scale, shifts);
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
          "the error "
              + DecodedText.quote(column.name())
              + " is "
              + DecodedText.quote(cell)
              + ", but only a correlated error can be negative");
    }
    return Math.abs(error);
  }

  private double fraction(Row row, ErrorColumn column, double value) {
    if (isRelative(row.cell(column.index()), column)) {
      return size(row, column, 1);
    }
    double fraction = Math.abs(shift(row, column, value) / value);
    if (value == 0) {
      return typicalFractions.computeIfAbsent(column.index(), i -> medianFraction(row, column));
    }
    return Double.isFinite(fraction)
        ? new BigDecimal(fraction).round(FRACTION_DIGITS).doubleValue()
        : fraction;
  }

  /** Where the value is 0 its multiple says nothing, and the other rows give the fraction. */
  private double medianFraction(Row asking, ErrorColumn column) {
    int values = columns.index(Field.VALUE);
    double[] fractions =
        rows.stream()
            .filter(row -> !Cells.isMissing(row.cell(column.index())))
            .filter(row -> cells.number(row, values) != 0)
            .mapToDouble(row -> fraction(row, column, cells.number(row, values)))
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
    if (!isRelative(text, column)) {
      return cells.number(text, row, column.index());
    }
    String number = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
    return cells.percent(number, row, column.index()) * value;
  }

  private static boolean isRelative(String text, ErrorColumn column) {
    return column.percent() || text.endsWith("%");
  }
}
