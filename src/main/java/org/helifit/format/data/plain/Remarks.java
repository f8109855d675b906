package org.helifit.format.data.plain;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.error.InputException;
import org.helifit.format.data.points.Columns;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.Hints;
import org.helifit.process.reading.SourceKey;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/** Titles and comments are not read, but one that bears on the numbers is not passed in silence. */
record Remarks(RawTable table, Columns columns, DataSource source, Findings findings) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\bin (%|per ?cent|units of|[kmt]ev)|[\\[(]%[\\])]|(\\bx|[*\u00d7]|times|multiplied by) ?10");
  private static final Pattern SETTING = Pattern.compile("([^\\s=]{1,20}) ?= ?(\\d+\\.?\\d*)");

  /** A comment with so many numbers is a row that was put aside. */
  static final int NUMBERS_OF_A_ROW = 4;

  void check() {
    for (Row remark : table.remarks()) {
      String text = String.join(" ", remark.cells()).strip();
      if (text.chars().noneMatch(Character::isLetter)
          || remark.countNumbers() >= NUMBERS_OF_A_ROW
          || Units.isRowOfUnits(remark)) {
        continue;
      }
      List<Row> rows = table.rows();
      boolean amongRows =
          remark.line() > rows.get(0).line() && remark.line() < rows.get(rows.size() - 1).line();
      String place = table.file() + ":" + remark.line();
      String contradicted = contradicted(text, amongRows);
      if (contradicted != null && amongRows) {
        throw InputException.at(
            table.file(),
            remark.line(),
            DecodedText.quote(text)
                + " gives the rows below it another "
                + contradicted
                + "; give the table a column "
                + contradicted
                + ", and remove that key from the card if it is there; or remove the line if it does not");
      }
      if (contradicted != null) {
        findings.warn(
            place, DecodedText.quote(text) + " does not agree with the card's " + contradicted);
      } else if (UNIT.matcher(text).find()) {
        findings.warn(
            place,
            DecodedText.quote(text)
                + " is not applied; a unit belongs in the header, as in A1p [%]");
      } else if (amongRows || text.contains("%")) {
        findings.note(place, "passed over " + DecodedText.quote(text));
      }
    }
  }

  /** The key of what the text says otherwise than the card, or among the rows than the header. */
  private @Nullable String contradicted(String text, boolean amongRows) {
    Subject said = Hints.mentioned(text);
    Subject named = columns.subject();
    Subject taken = named.or(source.subject);
    if (said.target() != null
        && said.target() != taken.target()
        && columns.index(Field.TARGET) < 0
        && taken.target() != null
        && (amongRows || named.target() == null)) {
      return Field.TARGET.cardKey();
    }
    if (said.hadron() != null
        && said.hadron() != taken.hadron()
        && columns.index(Field.HADRON) < 0
        && (amongRows || taken.hadron() != null && named.hadron() == null)) {
      return Field.HADRON.cardKey();
    }
    return contradictedNumber(text);
  }

  private @Nullable String contradictedNumber(String text) {
    for (Matcher setting = SETTING.matcher(text); setting.find(); ) {
      Field field = Field.named(setting.group(1));
      Double fixed = field == null ? null : source.fixed.get(field);
      if (field != null
          && fixed != null
          && Math.abs(Numbers.valueOf(setting.group(2)) / fixed - 1) > SourceKey.SAME) {
        return field.cardKey();
      }
    }
    return null;
  }
}
