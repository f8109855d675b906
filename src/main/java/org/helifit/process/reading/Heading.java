package org.helifit.process.reading;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.error.Quotes;

/**
 * A column's name without its spelling: Q^2, Q**2 and $\langle Q^{2} \rangle$ (GeV2) all have the
 * key q2.
 *
 * @param key lower-case letters and digits, and the signs + - / |; a prime or a product is spelt
 *     out
 * @param unit in the same form; empty if there is none
 */
public record Heading(String key, String unit) {
  private static final Pattern UNIT =
      Pattern.compile(
          "\\s*(\\[[^\\[]*]|\\((?=[^(]*([gmkt]ev|%|pct|percent|10)).*\\)|\\(gev/c\\).*"
              + "|[ _/,]+(in )?[gmkt]ev.*| in (%|pct|percent))\\s*$");
  private static final Pattern DECORATION =
      Pattern.compile(
          "\\\\(langle|rangle|left|right|mathrm|textrm|text|rm|it)(?![a-z])|\\b(q|c|name)=");
  private static final Pattern PRODUCT =
      Pattern.compile("(?<=[a-z0-9})])\\s*[*\u00b7\u00d7\u22c5]\\s*(?=[a-z013-9(])");
  private static final Pattern GEV = Pattern.compile("((in)?/?gev2?(/c[24]?)?2?)?|-|1|none");

  /** The headings that were parsed, since a table's few names are asked for in every row. */
  private static final Map<String, Heading> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KNOWN = 4096;

  public static Heading of(String name) {
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return name.length() > 200 ? new Heading("", "") : KNOWN.computeIfAbsent(name, Heading::parse);
  }

  private static Heading parse(String name) {
    // The normalizer takes long to load, and most names have no use for it.
    boolean ascii = name.getBytes(StandardCharsets.UTF_8).length == name.length();
    String text =
        (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT)
            .replace("$", "");
    Matcher unit = UNIT.matcher(text);
    return unit.find() && unit.start() > 0
        ? new Heading(key(text.substring(0, unit.start())), key(unit.group()))
        : new Heading(key(text), "");
  }

  /** Whether the numbers are pure or in powers of GeV, and so need no conversion. */
  public boolean hasNaturalUnit() {
    return isNaturalUnit(unit);
  }

  /** Whether the unit is that of an energy or a momentum, which no measured value has. */
  public boolean isEnergy() {
    return unit.matches("(in)?/?[gmkt]ev.*");
  }

  public static boolean isNaturalUnit(String key) {
    return GEV.matcher(key).matches();
  }

  public static String badUnit(String name) {
    return "the unit of "
        + Quotes.of(name)
        + " is not supported; give plain numbers, with energies in GeV";
  }

  public boolean isPercent() {
    String both = key + unit;
    return both.contains("%") || both.contains("percent") || both.endsWith("pct");
  }

  private static String key(String text) {
    String bare = PRODUCT.matcher(DECORATION.matcher(text).replaceAll("")).replaceAll("times");
    boolean quoted = text.startsWith("'") || text.startsWith("\u2018");
    StringBuilder key = new StringBuilder();
    for (char letter : bare.toCharArray()) {
      switch (letter) {
        case '\u03c0' -> key.append("pi");
        case '\u03b4' -> key.append("delta");
        case '\u03c3' -> key.append("sigma");
        case '\'', '\u2019', '\u2032' -> key.append(quoted ? "" : "prime");
        case '\u221a' -> key.append("sqrt");
        case '\u2030' -> key.append("permille");
        case '\u03bd' -> key.append("nu");
        case '\u03b7' -> key.append("eta");
        case '\u22a5', '\u27c2' -> key.append("perp");
        case '\u00b1' -> key.append("+-");
        case '\u2225', '\u2016' -> key.append("||");
        case '\u2212', '\u2013' -> key.append('-');
        default -> {
          if (Character.isLetterOrDigit(letter) || "+-/|%".indexOf(letter) >= 0) {
            key.append(letter);
          }
        }
      }
    }
    return key.toString();
  }
}
