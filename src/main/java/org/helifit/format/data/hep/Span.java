package org.helifit.format.data.hep;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helifit.format.CsvWriter;
import org.helifit.format.hepdata.Entry;
import org.helifit.format.table.Numbers;
import org.helifit.process.reading.Heading;
import org.jspecify.annotations.Nullable;

/** A number or a range in a HEPData table. */
record Span(double low, double high) {
  /** A beam's energy and its momentum, each rounded, differ by less than this fraction. */
  private static final double SAME = 0.05;

  private static final String NUMBER = "((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?)";
  private static final Pattern TEXT =
      Pattern.compile("(?i)" + NUMBER + "(?:\\s*(?:-|\u2013|to)\\s*" + NUMBER + ")?(.*)");

  private static final Pattern SIGNED =
      Pattern.compile("(?i)\\s*([+-]?[\\d.]++)\\s*(?:-|\u2013|to)\\s*([+-]?[\\d.]++)\\s*");

  /** From "160", "140.0-180.0 GeV" or "0.2 TO 0.85"; null for any other text or unit. */
  static @Nullable Span parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches() || !Heading.isNaturalUnit(Heading.of(parts.group(3)).key())) {
      return null;
    }
    String high = parts.group(2) == null ? parts.group(1) : parts.group(2);
    return parts.group(3).matches("\\s*([a-zA-Z$\\\\].*)?") ? of(parts.group(1), high) : null;
  }

  /**
   * From "-0.7 TO 0.9" or "0.5 < eta < 1", or for an absolute value from "< 0.9"; null for what is
   * no range.
   */
  static @Nullable Span signed(String text, boolean absolute) {
    String range = text.replace("$", "").replaceFirst("(?<=\\d)\\s*<[^<\\d]+<", " to ");
    Matcher parts = SIGNED.matcher(absolute ? range.replaceFirst("^\\s*<", "0 to ") : range);
    Span span = parts.matches() ? of(parts.group(1), parts.group(2)) : null;
    return span != null && span.isRange() ? span : null;
  }

  /** What several texts say together. Of a fraction, they may give its bounds: >0.2 and <0.85. */
  static @Nullable Span agreed(List<String> texts, boolean fraction) {
    List<String> sorted = texts.stream().sorted(Comparator.reverseOrder()).toList();
    if (fraction && String.join(";", sorted).matches(">[^;]*(;<[^;]*)?")) {
      return parse(
          sorted.get(0).substring(1).strip()
              + "-"
              + (sorted.size() == 1 ? "1" : sorted.get(1).substring(1).strip()));
    }
    Span first = parse(texts.get(0));
    return first != null
            && texts.stream()
                .map(Span::parse)
                .allMatch(
                    other ->
                        other != null
                            && Math.abs(other.low - first.low) + Math.abs(other.high - first.high)
                                <= SAME * first.high)
        ? first
        : null;
  }

  /** The bin of an entry, which some tables write into the value; null if it has none. */
  static @Nullable Span bin(Entry entry) {
    Span span = entry.low().isEmpty() ? parse(entry.value()) : of(entry.low(), entry.high());
    return span != null && span.isRange() ? span : null;
  }

  private static @Nullable Span of(String low, String high) {
    Span span = new Span(Numbers.valueOf(low), Numbers.valueOf(high));
    return Double.isFinite(span.low + span.high) ? span : null;
  }

  boolean isRange() {
    return low != high;
  }

  /** In decimal arithmetic, so that 0.1 and 0.2 give 0.15. */
  String middle() {
    BigDecimal ends =
        new BigDecimal(CsvWriter.format(low)).add(new BigDecimal(CsvWriter.format(high)));
    return ends.multiply(new BigDecimal("0.5")).stripTrailingZeros().toPlainString();
  }
}
