package org.helifit.format.data.points;

import java.util.regex.Pattern;
import org.helifit.error.InputException;
import org.helifit.format.table.Apostrophe;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Numbers;
import org.helifit.format.table.RawTable;
import org.helifit.format.table.Row;

/** Typed access to the cells of one table, with errors that name the line and the column. */
public final class Cells {
  private static final Pattern OPEN_BIN = Pattern.compile("[<>].*|.* to .*");

  private final RawTable table;
  private final Numbers numbers;

  public Cells(RawTable table) {
    this.table = table;
    this.numbers = new Numbers(table.file());
  }

  public static boolean isMissing(String cell) {
    return cell.isEmpty() || Numbers.isDash(cell);
  }

  double number(Row row, int column) {
    if (Double.isNaN(Numbers.valueOf(row.cell(column)))
        && OPEN_BIN.matcher(row.cell(column)).matches()) {
      throw refusal(
          row,
          DecodedText.quote(table.header().cell(column))
              + " is "
              + DecodedText.quote(row.cell(column))
              + ", a bin without "
              + (row.cell(column).matches("(<|-\\.?inf| to).*") ? "a lower" : "an upper")
              + " end or a mean; give its mean as the value");
    }
    return number(row.cell(column), row, column);
  }

  /** The number in a part of a cell. */
  double number(String part, Row row, int column) {
    return numbers.parse(part, row.line(), table.header().cell(column));
  }

  /** The fraction that a percentage in a part of a cell stands for. */
  double percent(String part, Row row, int column) {
    return numbers.percent(part, row.line(), table.header().cell(column));
  }

  /** A text that is kept, and so must be decoded with certainty. */
  public String text(Row row, int column) {
    String text = Apostrophe.remove(row.cell(column));
    if (table.guessedEncoding() && text.chars().anyMatch(letter -> letter > 0x7F)) {
      throw refusal(
          row,
          DecodedText.quote(text)
              + " is not in UTF-8; save the file as UTF-8, or name its code page in the card, as"
              + " in data.sets = [{ path = ..., encoding = windows-1252 }]");
    }
    return text;
  }

  /** As {@link #text}, but empty where the cell is a dash or the table has no such column. */
  String label(Row row, int column) {
    return isMissing(row.cell(column)) ? "" : text(row, column);
  }

  public InputException refusal(Row row, String cause) {
    return InputException.at(table.file(), row.line(), cause);
  }

  String heading(int column) {
    return table.header().cell(column);
  }
}
