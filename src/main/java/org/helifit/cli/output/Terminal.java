package org.helifit.cli.output;

import java.io.PrintWriter;
import java.util.List;

/** Users' text on its way to a terminal. */
public final class Terminal {
  private Terminal() {}

  /** A line for each text, such as "warning: ...". */
  public static void say(PrintWriter err, String kind, List<String> texts) {
    texts.forEach(text -> err.println(kind + ": " + printable(text)));
  }

  /** Without the control characters that a terminal would obey; line feeds stay. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }
}
