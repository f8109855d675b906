package org.helifit.format.data.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.error.InputException;
import org.helifit.format.data.names.ErrorNames;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.reading.Heading;

/** Moves a row of units into the header, whether or not it is a comment. */
final class Units {
  /** Those that change what a number means. */
  private static final Pattern CONVERTING =
      Pattern.compile(
          "(?i)[\\[(]?(?:in )?(%|per ?cent|pct|ppm|[kmt]ev.*?|[x*\u00d7]? ?10(\\^|\\*\\*).*?|[x*\u00d7] ?10+|1e-\\d)[\\])]?");

  private static final Pattern ANGLE = Pattern.compile("deg(rees?)?|m?rad");

  private Units() {}

  static RawTable apply(RawTable table) {
    List<Row> rows = new ArrayList<>(table.rows());
    List<Row> candidates = new ArrayList<>(table.remarks());
    while (!rows.isEmpty()
        && rows.get(0).countNumbers() < Math.min(rows.get(0).cells().size(), 4)
        && rows.get(0).cells().stream().allMatch(Units::isUnit)) {
      candidates.add(rows.remove(0));
    }
    List<String> names = new ArrayList<>(table.header().cells());
    for (Row row : candidates) {
      List<String> units = units(row);
      if (!converts(units)) {
        markErrorsOfEnergies(units, names);
        continue;
      }
      boolean fits =
          new Row(0, units).width() <= names.size()
              && (units.size() >= table.header().width() || units.contains(""));
      if (!fits || !rows.isEmpty() && row.line() > rows.get(0).line()) {
        throw InputException.at(
            table.file(),
            row.line(),
            "cannot tell which numbers these units are for; write each into the header, as in A1p [%], and remove this line");
      }
      for (int i = 0; i < units.size(); i++) {
        Matcher unit = CONVERTING.matcher(units.get(i));
        if (unit.matches() && Heading.of(names.get(i)).hasNaturalUnit()) {
          names.set(i, names.get(i) + " [" + unit.group(1) + "]");
        }
      }
      markErrorsOfEnergies(units, names);
    }
    return table.with(names, rows);
  }

  /** GeV changes no number, but it shows that an error is not that of the value. */
  private static void markErrorsOfEnergies(List<String> units, List<String> names) {
    if (units.size() == names.size() && units.stream().allMatch(Units::isUnit)) {
      for (int i = 0; i < units.size(); i++) {
        if (Heading.of(units.get(i)).key().contains("gev")
            && ErrorNames.isSuspect(names.get(i))
            && Heading.of(names.get(i)).unit().isEmpty()) {
          names.set(i, names.get(i) + " [GeV]");
        }
      }
    }
  }

  /** Whether a remark is a row of units, which {@link #apply} has dealt with. */
  static boolean isRowOfUnits(Row remark) {
    return converts(units(remark));
  }

  private static List<String> units(Row row) {
    List<String> cells = row.width() == 1 ? List.of(row.cell(0).split("\\s+")) : row.cells();
    return !cells.isEmpty() && cells.get(0).matches("(?i)units?:?")
        ? cells.subList(1, cells.size())
        : cells;
  }

  /** One word among them may be a unit that is not known here. */
  private static boolean converts(List<String> units) {
    long others = units.stream().filter(cell -> !isUnit(cell)).count();
    return units.stream()
            .anyMatch(
                cell ->
                    CONVERTING.matcher(cell).matches() && (others == 0 || !Numbers.isNumber(cell)))
        && others <= (new Row(0, units).width() >= 4 ? 1 : 0)
        && units.stream().filter(Numbers::isNumber).count() < units.size();
  }

  private static boolean isUnit(String cell) {
    Heading heading = Heading.of(cell);
    return CONVERTING.matcher(cell).matches()
        || heading.unit().isEmpty()
            && (Heading.isNaturalUnit(heading.key()) || ANGLE.matcher(heading.key()).matches());
  }
}
