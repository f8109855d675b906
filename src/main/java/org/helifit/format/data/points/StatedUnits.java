package org.helifit.format.data.points;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.format.table.RawTable;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Statement;

/** Stops a table whose words give its numbers a unit that their headings do not have. */
final class StatedUnits {
  private static final Pattern CLAUSE_END = Pattern.compile("[.;](\\s|$)");
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?i)^units?:? ?(1e|10|%)|\\bin (%|per ?cent|per[ -]?mil|ppm|units of \\$?(10|1e|0\\.0))|[\\[(]%[\\])]|(\\bx|[*\u00d7]|times|(multiplied|scaled|divided) by) ?\\$?(10(0|\\^|\\*\\*|-\\d)|1e)");
  private static final Pattern OF_VALUES =
      Pattern.compile("(?i)asymmetr|\\b(values|numbers|entries|data)\\b");
  private static final Pattern OF_ERRORS =
      Pattern.compile("(?i)err|uncert|syst|\\bstat|norm|\\bscale\\b|polari[sz]ation|lumi");
  private static final Pattern OTHER_ENERGY_UNIT =
      Pattern.compile("(?i)\\b(p_?t|energ|moment|sqrt|q\\^?2)[^,]{0,30}\\bin [kmt]ev");

  private StatedUnits() {}

  static void check(RawTable table, Columns columns, Cells cells) {
    String value = cells.heading(columns.index(Field.VALUE));
    boolean inPercent =
        Heading.of(value).isPercent()
            || table.rows().stream().anyMatch(row -> columns.cell(row, Field.VALUE).endsWith("%"));
    for (Statement statement : columns.said().all()) {
      boolean unit =
          statement.name().matches("(?i)units?|multiplier")
              && !Heading.isNaturalUnit(Heading.of(statement.value()).key());
      if (unit
          || statement.kind() != Statement.Kind.NAME
              && CLAUSE_END
                  .splitAsStream(statement.value())
                  .anyMatch(
                      clause ->
                          !inPercent && scalesValues(clause, value)
                              || OTHER_ENERGY_UNIT.matcher(clause).find())) {
        throw cells.refusal(
            table.header(),
            statement.quoted()
                + " gives a unit that is not applied; convert the numbers to plain ones and GeV, or write [%] into their headings, and remove that text");
      }
    }
  }

  /**
   * Whether a clause names the values before a factor, with no word of errors that it could mean
   * instead.
   */
  private static boolean scalesValues(String clause, String value) {
    Matcher factor = FACTOR.matcher(clause);
    if (!factor.find()) {
      return false;
    }
    String before = clause.substring(0, factor.start());
    boolean named =
        OF_VALUES.matcher(before).find()
            || Stream.of(before.split("[\\s,:]+"))
                .anyMatch(
                    word ->
                        Heading.of(word).key().equals(Heading.of(value).key())
                            || Readings.anyNaming().knows(word));
    return before.isBlank()
        || named && (!OF_ERRORS.matcher(before).find() || before.contains(" and "));
  }
}
