package org.helifit.format.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.helifit.error.InputException;
import org.helifit.format.table.Apostrophe;
import org.helifit.format.table.DecodedText;
import org.jspecify.annotations.Nullable;

/**
 * A column of errors.
 *
 * @param name that of its source
 * @param percent whether its plain numbers are percentages of the value
 */
record ErrorColumn(int index, String name, ErrorKind kind, boolean percent) {
  /** In our format, the prefix of a correlated source's name. */
  static final String SHIFT = "shift:";

  private static final Pattern UNCORRELATED =
      Pattern.compile("(_(u|uncor[a-z]*)(?![a-z])| (u|uncorrelated)$)(?!.*_c$)");
  private static final Pattern CORRELATED =
      Pattern.compile("_(c|cor|corr|correlated)(?![a-z])| (c|correlated)$");
  private static final String ERROR = "(err|error|errors|unc|uncert|uncertainty|sigma|delta|d|e)";
  private static final String WORD = "%?" + ERROR + "?(%s)-?" + ERROR + "?(%%|percent|pct)?";
  private static final Pattern STATISTICAL = word("stat|stats|statistical|statistic");
  private static final Pattern SYSTEMATIC = word("sys|syst|systematic|systematics");
  private static final Pattern TOTAL =
      word("tot|total|err|error|errors|unc|uncertainty|sigma|(d|delta)(a1|g1|value)");
  private static final Pattern SUSPECT =
      Pattern.compile(
          "err|unc|sys|stat(?!us|e|ion)|sigma|delta|norm|scale|shift|tot|\\+-|%|^d(a1|apa|g1)");
  private static final Pattern KINEMATIC = Pattern.compile("(x|y|z|q2|w2?)[_ ].*");

  private static Pattern word(String words) {
    return Pattern.compile(String.format(Locale.ROOT, "%" + WORD, words));
  }

  /** The kind that a plain table's column declares by its name, if any. */
  static @Nullable ErrorKind declaredBy(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Heading heading = Heading.of(name);
    boolean norm = heading.key().replace("%", "").startsWith("norm");
    if (lower.startsWith(SHIFT)) {
      return ErrorKind.CORRELATED;
    }
    if (KINEMATIC.matcher(lower).matches()) {
      return null;
    }
    if (isMarkedUncorrelated(name)) {
      return lower.contains("stat") ? ErrorKind.STATISTICAL : ErrorKind.UNCORRELATED;
    }
    if (CORRELATED.matcher(lower).find()) {
      return norm ? ErrorKind.SCALE : ErrorKind.CORRELATED;
    }
    if (norm && heading.isPercent()) {
      return ErrorKind.SCALE;
    }
    if (STATISTICAL.matcher(heading.key()).matches() && !heading.key().contains("-")) {
      return ErrorKind.STATISTICAL;
    }
    return isBareSystematic(name) ? ErrorKind.UNCORRELATED : null;
  }

  /** Whether the name has JAM's mark _u. */
  static boolean isMarkedUncorrelated(String name) {
    return UNCORRELATED.matcher(name.toLowerCase(Locale.ROOT)).find();
  }

  static boolean isBareSystematic(String name) {
    String key = Heading.of(name).key();
    return SYSTEMATIC.matcher(key).matches() && !key.contains("-");
  }

  /** Whether the name is that of a whole error, which may or may not repeat other columns. */
  static boolean isTotal(String name) {
    return TOTAL.matcher(Heading.of(name).key()).matches();
  }

  /** Whether a column of this name could be an error, and so must not be dropped unasked. */
  static boolean isSuspect(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean marked = lower.endsWith("_u") || lower.endsWith("_c");
    return (marked || !KINEMATIC.matcher(lower).matches())
        && (SUSPECT.matcher(Heading.of(name).key()).find()
            || lower.contains("_u")
            || lower.contains("_c"));
  }

  static ErrorColumn of(int index, String name, ErrorKind kind) {
    return name.toLowerCase(Locale.ROOT).startsWith(SHIFT)
        ? new ErrorColumn(index, name.substring(SHIFT.length()), kind, false)
        : new ErrorColumn(index, Apostrophe.remove(name), kind, Heading.of(name).isPercent());
  }

  /** The kind that the card gives this name. A key such as sys also covers sys_1, sys_2, .... */
  static @Nullable ErrorKind inCard(String name, DataSource source) {
    ErrorKind kind = null;
    for (Map.Entry<String, ErrorKind> entry : source.errors.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return entry.getValue();
      }
      kind = covers(entry.getKey(), name) ? entry.getValue() : kind;
    }
    return kind;
  }

  private static boolean covers(String key, String name) {
    return key.equalsIgnoreCase(name) || key.equalsIgnoreCase(name.replaceFirst("_\\d+$", ""));
  }

  /** Refuses a card that names an error which is not among these. */
  static void checkCard(DataSource source, List<String> names) {
    for (String key : source.errors.keySet()) {
      if (names.stream().noneMatch(name -> covers(key, name))) {
        throw new InputException(
            source
                + ": the card's errors name "
                + DecodedText.quote(key)
                + ", but "
                + listing(names));
      }
    }
  }

  /** For messages: "it has 'a', 'b'". */
  static String listing(List<String> names) {
    List<String> shown = new ArrayList<>();
    names.stream()
        .filter(name -> !name.isEmpty())
        .distinct()
        .limit(25)
        .forEach(name -> shown.add(DecodedText.quote(name)));
    return shown.isEmpty() ? "it has none" : "it has " + String.join(", ", shown);
  }

  /** The remedy for errors whose kind only the user knows. */
  static String askForKind(String name, DataSource source) {
    return "cannot tell how the error "
        + DecodedText.quote(name)
        + " enters; "
        + source.remedy("errors { \"" + name + "\" = uncorrelated }")
        + ", or else statistical, correlated, scale or ignored";
  }
}
