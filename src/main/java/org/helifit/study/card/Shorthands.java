package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.helifit.smallx.equations.Amplitude;
import org.jspecify.annotations.Nullable;

/** Values that stand for a whole block of keys. */
final class Shorthands {

  private static final Pattern AMPLITUDE_BOUNDS =
      Pattern.compile(
          "(?<![\\w/-])("
              + Arrays.stream(Amplitude.values())
                  .flatMap(amplitude -> amplitude.groups().stream())
                  .collect(Collectors.joining("|"))
              + ")[ \\t]*[=:][ \\t]*(\\[[-+0-9.eE, \\t]*])");

  private static final String TOLERANCE = "overlap.tolerance";
  private static final String THEORY_ERRORS = "theory-errors";

  private static final ConfigObject NO_THEORY_ERRORS =
      ConfigValueFactory.fromMap(
          Map.of(
              "higher-twist",
              0,
              "denominators",
              0,
              "deuteron",
              0,
              "neutron",
              0,
              "alpha-s",
              0,
              "scales",
              1,
              "variations",
              Map.of()),
          Origins.DEFAULTS);

  private Shorthands() {}

  /**
   * Spells out an amplitude's bounds for a, b and c in the text of a card. Otherwise the parser
   * would drop G2 = [...] on meeting a later G2.a = ... in the same text.
   */
  static String speltOut(String text) {
    return AMPLITUDE_BOUNDS.matcher(text).replaceAll("$1 = { a = $2, b = $2, c = $2 }");
  }

  /**
   * The card with one value for both tolerances, and {@code theory-errors = none}, written as the
   * blocks that they stand for. A later layer that sets one key then leaves its siblings as they
   * are.
   */
  static Config expanded(Config card) {
    Config expanded = card;
    ConfigValue tolerance = plainValue(card, TOLERANCE);
    if (tolerance != null) {
      ConfigObject both =
          ConfigFactory.empty().root().withValue("quarks", tolerance).withValue("gluon", tolerance);
      expanded = both.withOrigin(tolerance.origin()).atPath(TOLERANCE).withFallback(expanded);
    }
    ConfigValue errors = plainValue(card, THEORY_ERRORS);
    if (errors != null && "none".equals(errors.unwrapped())) {
      expanded = NO_THEORY_ERRORS.atPath(THEORY_ERRORS).withFallback(expanded);
    }
    return expanded;
  }

  /** The value at a path; null if it is a block, is missing, or cannot be resolved yet. */
  private static @Nullable ConfigValue plainValue(Config card, String path) {
    try {
      ConfigValue value = card.getValue(path);
      return value.unwrapped() instanceof Map ? null : value;
    } catch (ConfigException missingOrUnresolved) {
      return null;
    }
  }
}
