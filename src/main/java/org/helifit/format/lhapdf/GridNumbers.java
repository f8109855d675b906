package org.helifit.format.lhapdf;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.format.table.DecodedText;

/** Numbers as C and Fortran print them. */
final class GridNumbers {
  /** Fortran may write D for E, and drops the letter before an exponent of three digits. */
  private static final Pattern FORTRAN =
      Pattern.compile("([-+]?[0-9.]++)(?:[dD]([-+]?[0-9]++)|([-+][0-9]{3}))");

  private static final int LONGEST = 100;

  private GridNumbers() {}

  /** The value, or NaN if the text is no finite number. */
  static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** The numbers of the current line, which white space separates. */
  static double[] row(String line, LineReader source) {
    char[] text = line.toCharArray();
    double[] values = new double[16];
    int count = 0;
    int start = 0;
    while (start < text.length) {
      int end = start;
      while (end < text.length && text[end] != ' ' && text[end] != '\t') {
        end++;
      }
      if (end > start) {
        if (count == values.length) {
          values = Arrays.copyOf(values, 2 * count);
        }
        values[count] = parse(text, start, end - start);
        if (Double.isNaN(values[count++])) {
          throw source.error(
              DecodedText.quote(line.substring(start, end))
                  + " is not a finite number; the grid is damaged");
        }
      }
      start = end + 1;
    }
    return Arrays.copyOf(values, count);
  }

  private static double parse(char[] text, int start, int length) {
    if (length == 0 || length > LONGEST) {
      return Double.NaN;
    }
    // Java's syntax also has suffixes, padding and hexadecimal digits.
    boolean plain = true;
    for (int i = start; i < start + length; i++) {
      char c = text[i];
      boolean sign = c == '-' || c == '+';
      boolean inPlace = i == start || (text[i - 1] | ' ') == 'e';
      plain &= sign ? inPlace : c >= '0' && c <= '9' || c == '.' || (c | ' ') == 'e';
    }
    if (!plain) {
      Matcher fortran = FORTRAN.matcher(new String(text, start, length));
      return fortran.matches() ? parse(fortran.replaceFirst("$1e$2$3")) : Double.NaN;
    }
    try {
      double value = NumberInput.parseDouble(text, start, length, true);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
