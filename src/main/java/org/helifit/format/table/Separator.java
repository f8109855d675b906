package org.helifit.format.table;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;

/** The ways to cut a line into cells, in the order of preference. */
public enum Separator {
  COMMA(","),
  SEMICOLON(";"),
  TAB("\t"),
  BAR("|"),
  SPACES(" "),
  /** Like spaces, but a name in the header may hold single spaces. */
  ALIGNED(" ");

  private static final int LINES_SAMPLED = 200;
  private static final String END = "\uFFFF";

  private final String mark;

  Separator(String mark) {
    this.mark = mark;
  }

  /** The one that gives the most numbers in the first lines. */
  public static Separator likeliest(List<String> lines) {
    Separator best = COMMA;
    int most = 0;
    for (Separator separator : values()) {
      int numbers = 0;
      for (int i = 0; i < Math.min(lines.size(), LINES_SAMPLED); i++) {
        Row row = new Row(0, separator.split(lines.get(i)));
        numbers += row.hasContent() ? row.countNumbers() : 0;
      }
      best = numbers > most ? separator : best;
      most = Math.max(most, numbers);
    }
    return best;
  }

  boolean isBlank() {
    return mark.equals(" ");
  }

  /** The trimmed cells of a line, which may be quoted as in RFC 4180. */
  public List<String> split(String line) {
    String text = isBlank() ? DecodedText.tidy(line) : line;
    List<String> cells = new ArrayList<>();
    if (text.indexOf('"') >= 0) {
      cells.addAll(tokens(text));
    } else {
      int start = 0;
      for (int end = text.indexOf(mark); end >= 0; end = text.indexOf(mark, start)) {
        if (end > start || !isBlank()) {
          cells.add(text.substring(start, end));
        }
        start = end + 1;
      }
      cells.add(text.substring(start));
    }
    cells.replaceAll(DecodedText::tidy);
    return cells;
  }

  /** Whether the line ends inside a quoted cell. */
  boolean leavesQuoteOpen(String line) {
    if (line.indexOf('"') < 0) {
      return false;
    }
    List<String> tokens = tokens(line + mark + END);
    return !tokens.get(tokens.size() - 1).equals(END);
  }

  /** The cells of a header line. Between blanks, a unit in brackets belongs to the name before. */
  List<String> names(String line) {
    if (this == ALIGNED) {
      return TAB.split(line.strip().replaceAll("\\s{2,}", "\t"));
    }
    if (this == TAB && line.strip().contains("\t\t")) {
      // Tabs that only align the columns do not count them.
      return List.of(line);
    }
    List<String> names = new ArrayList<>();
    for (String cell : split(line)) {
      if (this == SPACES && !names.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
        names.add(names.remove(names.size() - 1) + " " + cell);
      } else {
        names.add(cell);
      }
    }
    return names;
  }

  private List<String> tokens(String line) {
    return new StringTokenizer(line, mark.charAt(0), '"')
            .setTrimmerMatcher(
                isBlank()
                    ? StringMatcherFactory.INSTANCE.noneMatcher()
                    : StringMatcherFactory.INSTANCE.spaceMatcher())
            .setIgnoreEmptyTokens(false)
            .getTokenList()
            .stream()
            .filter(token -> !isBlank() || !token.isEmpty() || line.contains("\"\""))
            .toList();
  }
}
