package org.helifit.format.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.helifit.error.InputException;

/**
 * Reads the numbers of one file, with any dash for a minus, Fortran's D exponent and either decimal
 * mark. A file must keep to one mark: that is what tells 1,234 from 1234.
 */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d{1,4})?");

  private final String file;
  private int lineWithPoint;
  private int lineWithComma;

  public Numbers(String file) {
    this.file = file;
  }

  public static boolean isNumber(String cell) {
    String plain = plain(cell);
    return !plain.isEmpty() && NUMBER.matcher(plain).matches();
  }

  /** Whether a cell is the dash that stands for no value. */
  public static boolean isDash(String cell) {
    return cell.length() == 1 && plain(cell).equals("-") || cell.equals("--");
  }

  /** The finite number in a cell of the named column. */
  public double parse(String cell, int line, String column) {
    String plain = plain(cell);
    double number = value(plain);
    if (!Double.isFinite(number)) {
      throw InputException.at(
          file, line, "column " + DecodedText.quote(column) + " " + complaint(cell));
    }
    if (cell.indexOf(',') >= 0) {
      lineWithComma = line;
    } else if (plain.indexOf('.') >= 0) {
      lineWithPoint = line;
    }
    if (lineWithComma > 0 && lineWithPoint > 0) {
      throw InputException.at(
          file,
          line,
          DecodedText.quote(cell)
              + " is ambiguous, since line "
              + lineWithComma
              + " has a comma in a number and line "
              + lineWithPoint
              + " a point; use one decimal mark and no thousands separator");
    }
    return number;
  }

  /** A percentage as a fraction, rounded once, so that 9.6 gives the same double as 0.096. */
  public double percent(String cell, int line, String column) {
    double percent = parse(cell, line, column);
    String plain = plain(cell);
    return plain.length() < 100 && NUMBER.matcher(plain).matches()
        ? new BigDecimal(plain).scaleByPowerOfTen(-2).doubleValue()
        : percent / 100;
  }

  /** The number in a cell, or NaN. */
  public static double valueOf(String cell) {
    return value(plain(cell));
  }

  private static double value(String plain) {
    try {
      return plain.isEmpty() ? Double.NaN : NumberInput.parseDouble(plain, true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static String complaint(String cell) {
    if (cell.isEmpty()) {
      return "is empty";
    }
    if (cell.startsWith("=")) {
      return "has the formula "
          + DecodedText.quote(cell)
          + " without its result; recalculate the file in a spreadsheet program and save it";
    }
    return "has " + DecodedText.quote(cell) + ", which is not a finite number";
  }

  /** The cell in Java's spelling; empty if it has a character that no number has. */
  private static String plain(String cell) {
    char[] letters = cell.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] < '0' || letters[i] > '9') {
        letters[i] = plain(letters[i]);
        if (letters[i] == '?') {
          return "";
        }
      }
    }
    String plain = new String(letters);
    // Java would take a final D for its own suffix.
    return plain.endsWith("e") ? "" : plain;
  }

  private static char plain(char letter) {
    return switch (letter) {
      case '.', ',' -> '.';
      case '+' -> '+';
      case '-', '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\u2014' -> '-';
      case 'e', 'E', 'd', 'D' -> 'e';
      default -> letter > '\uFF00' && letter < '\uFF5F' ? narrow(letter) : '?';
    };
  }

  private static char narrow(char fullWidth) {
    char letter = Normalizer.normalize(String.valueOf(fullWidth), Normalizer.Form.NFKC).charAt(0);
    return Character.isDigit(letter) ? letter : plain(letter);
  }
}
