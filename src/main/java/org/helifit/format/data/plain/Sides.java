package org.helifit.format.data.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helifit.format.data.names.ErrorKind;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.data.points.Cells;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.hepdata.Entry;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.jspecify.annotations.Nullable;

/** Joins the two columns of an asymmetric error, such as sys_up and sys_down, into one. */
final class Sides {
  private static final String UNIT = "\\)?( ?[\\[(]%[\\])])?";
  private static final Pattern UP = side("\\+|plus|up|upper|hi|high|pos|(?<=[_ (])[uph]");
  private static final Pattern DOWN =
      side("[-\u2212]|minus|down|dn|lower|lo|low|neg|(?<=[_ (])(?:d|do|m|l)");

  private Sides() {}

  private static Pattern side(String marks) {
    return Pattern.compile(
        "(?i)(?:(?:" + marks + ")[_ ]?(.+?)|(.+?)[_ (]{0,2}(?:" + marks + "))" + UNIT);
  }

  /** The second column of a pair is left empty, so that the others keep their numbers. */
  static RawTable join(RawTable table, DataSource source) {
    RawTable joined = table;
    for (int up = 0; up < table.header().width(); up++) {
      List<String> names = joined.header().cells();
      String stem = stem(UP, names.get(up), source);
      int first = up;
      int down =
          stem == null
              ? -1
              : IntStream.range(0, names.size())
                  .boxed()
                  .filter(
                      i -> i != first && stem.equalsIgnoreCase(stem(DOWN, names.get(i), source)))
                  .min(Comparator.comparingInt(i -> Math.abs(i - first)))
                  .orElse(-1);
      if (stem != null && down >= 0) {
        joined =
            join(joined, up, down, source.kindOf(names.get(up)) == null ? stem : names.get(up));
      }
    }
    return joined;
  }

  /** The name without its side, if it is that of an error which the card does not ignore. */
  private static @Nullable String stem(Pattern side, String name, DataSource source) {
    Matcher parts = side.matcher(name);
    if (name.length() > 200
        || ErrorNames.isOurs(name)
        || !parts.matches()
        || source.kindOf(name) == ErrorKind.IGNORED) {
      return null;
    }
    String stem =
        Objects.requireNonNullElse(parts.group(1), parts.group(2))
            + Objects.requireNonNullElse(parts.group(3), "");
    return ErrorNames.isSuspect(stem) || source.kindOf(name) != null || source.kindOf(stem) != null
        ? stem
        : null;
  }

  private static RawTable join(RawTable table, int up, int down, String name) {
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      String plus = row.cell(up);
      String minus = row.cell(down);
      // Two plain sizes point in opposite directions.
      boolean sizes =
          !minus.isEmpty() && Character.isDigit(minus.charAt(0)) && !plus.startsWith("-");
      boolean missing = Cells.isMissing(plus) && Cells.isMissing(minus);
      rows.add(
          new Row(
              row.line(),
              replaced(
                  row, up, down, missing ? "" : Entry.sides(plus, sizes ? "-" + minus : minus))));
    }
    return table.with(replaced(table.header(), up, down, name), rows);
  }

  private static List<String> replaced(Row row, int up, int down, String cell) {
    return IntStream.range(0, Math.max(row.cells().size(), up + 1))
        .mapToObj(i -> i == up ? cell : i == down ? "" : row.cell(i))
        .toList();
  }
}
