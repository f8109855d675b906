package org.helifit.error;

/** Puts a user's text into a message. */
public final class Quotes {
  private static final int LONGEST = 80;

  private Quotes() {}

  /** A line of text in quotes, shortened if it is long. */
  public static String of(String line) {
    return "'" + (line.length() > LONGEST ? line.substring(0, LONGEST - 3) + "..." : line) + "'";
  }
}
