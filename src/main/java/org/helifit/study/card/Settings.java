package org.helifit.study.card;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.helifit.format.CsvWriter;

/**
 * A card as full keys and values in one spelling, so that equal settings have equal text.
 *
 * @param values in HOCON, in the order of the default card
 */
public record Settings(Map<String, String> values) {
  /** The value of a key that a card has removed. */
  public static final String ABSENT = "null";

  /** The word that leaves a setting to helifit. */
  public static final String AUTO = "auto";

  private static final Pattern BARE = Pattern.compile("(?!true|false|null)[A-Za-z][A-Za-z0-9-]*");

  public Settings {
    // The thousands of studies that a campaign may have differ in few of these texts.
    Map<String, String> shared = new LinkedHashMap<>();
    values.forEach((key, value) -> shared.put(key.intern(), value.intern()));
    values = Collections.unmodifiableMap(shared);
  }

  public String get(String key) {
    return values.getOrDefault(key, ABSENT);
  }

  /** The overrides that turn the other settings into these. */
  public Settings changesFrom(Settings other) {
    Map<String, String> changes = new LinkedHashMap<>(values);
    changes.entrySet().removeIf(entry -> entry.getValue().equals(other.get(entry.getKey())));
    other.values.keySet().stream()
        .filter(key -> !values.containsKey(key))
        .forEach(key -> changes.put(key, ABSENT));
    return new Settings(changes);
  }

  /** These settings and then the given ones. */
  public Settings with(Settings overrides) {
    Map<String, String> merged = new LinkedHashMap<>(values);
    merged.putAll(overrides.values);
    return new Settings(merged);
  }

  /** HOCON with a block for each section, every line indented as given. */
  String render(String indent) {
    StringBuilder text = new StringBuilder();
    Map<String, StringBuilder> sections = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> {
          String[] parts = key.split("\\.", 2);
          if (parts.length == 1) {
            text.append(indent + key + " = " + value + "\n");
          } else {
            sections
                .computeIfAbsent(parts[0], name -> new StringBuilder())
                .append(indent + "  " + parts[1] + " = " + value + "\n");
          }
        });
    sections.forEach((name, lines) -> text.append(indent + name + " {\n" + lines + indent + "}\n"));
    return text.toString();
  }

  /** The shortest text that reads back to the number: 10, 0.1, 1e-5. */
  public static String spell(double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e9;
    return whole
        ? Long.toString((long) number)
        : CsvWriter.format(number).replace(".0E", "E").replace('E', 'e');
  }

  static String spell(String text) {
    return BARE.matcher(text).matches() ? text : ConfigUtil.quoteString(text);
  }

  /** The text that a plain value stands for. */
  public static String unspell(String spelt) {
    return spelt.startsWith("\"")
        ? ConfigFactory.parseString("it = " + spelt).getString("it")
        : spelt;
  }

  static String list(List<String> spelt) {
    return "[" + String.join(", ", spelt) + "]";
  }

  /** A value as messages and tables show it. */
  public static String shown(String value) {
    return value.equals(ABSENT) ? "not set" : value;
  }
}
