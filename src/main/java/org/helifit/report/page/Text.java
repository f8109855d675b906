package org.helifit.report.page;

import java.util.ArrayList;
import java.util.List;

/**
 * Text with italics, subscripts, superscripts and links. Only our own templates are parsed; all
 * else is kept letter for letter, so that no name of a user's can become markup.
 */
public record Text(List<Run> runs) {
  public static final Text EMPTY = new Text(List.of());

  // The page's script knows these bits too.
  static final int ITALIC = 1;
  static final int LOWERED = 2;
  static final int RAISED = 4;
  static final int BOLD = 8;

  private static final char REPLACEMENT = 0xFFFD;

  /** Letters of one style; the link is empty if there is none. */
  public record Run(String letters, int style, String link) {
    Run styled(int more) {
      return new Run(letters, style | more, link);
    }
  }

  /**
   * From a template with *italics*, _{subscripts}, ^{superscripts} and a {} for each value.
   *
   * @param values a Text keeps its styles; anything else is taken literally
   */
  public static Text of(String template, Object... values) {
    List<Run> runs = new ArrayList<>();
    int style = 0;
    int from = 0;
    int used = 0;
    for (int i = 0; i < template.length(); i++) {
      char mark = template.charAt(i);
      if (mark != '*' && mark != '{' && mark != '}') {
        continue;
      }
      boolean value = template.startsWith("{}", i);
      int end = mark == '{' && !value ? i - 1 : i;
      if (end > from) {
        runs.add(new Run(template.substring(from, end), style, ""));
      }
      if (value) {
        for (Run run : cast(values[used++]).runs) {
          runs.add(run.styled(style));
        }
        i++;
      } else {
        style = after(style, mark, template.charAt(end));
      }
      from = i + 1;
    }
    if (from < template.length()) {
      runs.add(new Run(template.substring(from), style, ""));
    }
    return new Text(runs);
  }

  private static int after(int style, char mark, char opener) {
    return switch (mark) {
      case '*' -> style ^ ITALIC;
      case '{' -> style | (opener == '_' ? LOWERED : RAISED);
      default -> style & ITALIC;
    };
  }

  /** Letter for letter, but for the control characters that XML and so SVG cannot hold. */
  public static Text literal(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Character.isISOControl(letters[i]) || letters[i] > REPLACEMENT) {
        letters[i] = Character.isWhitespace(letters[i]) ? ' ' : REPLACEMENT;
      }
    }
    return new Text(List.of(new Run(new String(letters), 0, "")));
  }

  /** Like {@link #literal}, cut short if it is longer than this. */
  public static Text clipped(String text, int most) {
    return literal(
        text.codePointCount(0, text.length()) <= most
            ? text
            : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…");
  }

  /** A Text as it is, and anything else literally. */
  public static Text cast(Object value) {
    return value instanceof Text text ? text : literal(value.toString());
  }

  public static Text join(String separator, Iterable<?> parts) {
    List<Run> runs = new ArrayList<>();
    for (Object part : parts) {
      if (!runs.isEmpty()) {
        runs.add(new Run(separator, 0, ""));
      }
      runs.addAll(cast(part).runs);
    }
    return new Text(runs);
  }

  public Text bold() {
    return new Text(runs.stream().map(run -> run.styled(BOLD)).toList());
  }

  /** As a link to an address that is percent-encoded already. */
  public Text linked(String address) {
    return new Text(runs.stream().map(run -> new Run(run.letters, run.style, address)).toList());
  }

  /** Without styles, as for a CSV: g1p, Q2, 10^-5. */
  public String plain() {
    StringBuilder plain = new StringBuilder();
    for (Run run : runs) {
      boolean exponent = (run.style & RAISED) != 0 && plain.toString().endsWith("10");
      plain.append(exponent ? "^" + run.letters.replace('−', '-') : run.letters);
    }
    return plain.toString();
  }
}
