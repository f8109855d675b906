package org.helifit.study.card;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.helifit.smallx.equations.Amplitude;

/** Values that stand for a whole block of keys. */
final class Shorthands {

  private static final Pattern AMPLITUDE_BOUNDS =
      Pattern.compile(
          "(?<![\\w/-])("
              + Arrays.stream(Amplitude.values())
                  .flatMap(amplitude -> amplitude.groups().stream())
                  .collect(Collectors.joining("|"))
              + ")[ \\t]*[=:][ \\t]*(\\[[-+0-9.eE, \\t]*])");

  private Shorthands() {}

  /**
   * Spells out an amplitude's bounds for a, b and c in the text of a card. Otherwise the parser
   * would drop G2 = [...] on meeting a later G2.a = ... in the same text.
   */
  static String speltOut(String text) {
    return AMPLITUDE_BOUNDS.matcher(text).replaceAll("$1 = { a = $2, b = $2, c = $2 }");
  }
}
