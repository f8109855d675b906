package org.helifit.cli.output;

import java.util.List;
import java.util.Locale;

/** Users' text on its way to a terminal. */
public final class Terminal {
  /** A longer cell, such as a list of files, sticks out rather than widening its column. */
  private static final int WIDEST_COLUMN = 48;

  private Terminal() {}

  /** Without the control characters that a terminal would obey; line feeds stay. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  /**
   * Rows in columns, of which so many are flush left. One that is empty under its heading is left
   * out.
   */
  public static List<String> table(List<List<String>> rows, int left) {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      int at = column;
      if (rows.stream().skip(1).allMatch(row -> row.get(at).isEmpty())) {
        continue;
      }
      int width = rows.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow();
      String format = (column < left ? "%-" : "%") + Math.min(WIDEST_COLUMN, width) + "s  ";
      for (int i = 0; i < rows.size(); i++) {
        lines.get(i).append(String.format(Locale.ROOT, format, rows.get(i).get(column)));
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }
}
