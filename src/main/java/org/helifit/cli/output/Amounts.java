package org.helifit.cli.output;

import java.util.Locale;

/** Rates and spans of time, in a few characters. */
public final class Amounts {
  private Amounts() {}

  /** Empty if it is unknown. */
  public static String rate(double perSecond) {
    return Double.isNaN(perSecond)
        ? ""
        : String.format(Locale.ROOT, perSecond < 10 ? "%.2f/s" : "%.0f/s", perSecond);
  }

  /** Empty if it is unknown. */
  static String duration(double seconds) {
    if (Double.isNaN(seconds)) {
      return "";
    }
    long whole = (long) Math.ceil(Math.max(0, seconds));
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }

  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
