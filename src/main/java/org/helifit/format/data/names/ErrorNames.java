package org.helifit.format.data.names;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the name of an error says about it. */
public final class ErrorNames {
  /** In our format, the prefix of a correlated source's name. */
  public static final String SHIFT = "shift:";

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

  private ErrorNames() {}

  private static Pattern word(String words) {
    return Pattern.compile(String.format(Locale.ROOT, "%" + WORD, words));
  }

  /** The kind that a plain table's column declares by its name, if any. */
  public static @Nullable ErrorKind declaredBy(String name) {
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
  public static boolean isMarkedUncorrelated(String name) {
    return UNCORRELATED.matcher(name.toLowerCase(Locale.ROOT)).find();
  }

  public static boolean isBareSystematic(String name) {
    String key = Heading.of(name).key();
    return SYSTEMATIC.matcher(key).matches() && !key.contains("-");
  }

  /** Whether the name is that of a whole error, which may or may not repeat other columns. */
  public static boolean isTotal(String name) {
    return TOTAL.matcher(Heading.of(name).key()).matches();
  }

  /** Whether a column of this name could be an error, and so must not be dropped unasked. */
  public static boolean isSuspect(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean marked = lower.endsWith("_u") || lower.endsWith("_c");
    return (marked || !KINEMATIC.matcher(lower).matches())
        && (SUSPECT.matcher(Heading.of(name).key()).find()
            || lower.contains("_u")
            || lower.contains("_c"));
  }
}
