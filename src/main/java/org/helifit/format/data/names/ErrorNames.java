package org.helifit.format.data.names;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/** What the name of an error says about it. */
public final class ErrorNames {
  /** In our format, the prefix of a correlated source's name. */
  public static final String SHIFT = "shift:";

  /** Likewise for a shift that sets share. */
  public static final String SHARED = "shared:";

  /** Likewise for a scale error that sets share. */
  public static final String SHARED_SCALE = "shared_percent:";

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
          "err|unc|sys|stat(?!us|e|ion)|sigma|delta|norm|scale|shift|shared|tot|\\+-|%|^d(a1|apa|g1)");
  private static final Pattern TOTAL_WORD =
      Pattern.compile(
          "(?<![a-z])(sys|syst|err|d)?tot(al)?([^a-z]*+(sys|err|unc|cor|exp|stat)[a-z]*+)*+[^a-z]*$");
  private static final Pattern BOTH =
      Pattern.compile(
          "(^|tot|total|combined)stat[a-z]*sys|stat[a-z]*(\\+|and|plus)sys|sys[a-z]*(\\+|and|plus)stat");
  private static final Pattern NORM = Pattern.compile("[%-]*norm.*");
  private static final Pattern KINEMATIC = Pattern.compile("(x|y|z|q2|w2?)[_ ].*");

  private ErrorNames() {}

  private static Pattern word(String words) {
    return Pattern.compile(String.format(Locale.ROOT, "%" + WORD, words));
  }

  /** The kind that a plain table's column declares by its name, if any. */
  public static @Nullable ErrorKind declaredBy(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Heading heading = Heading.of(name);
    boolean norm = NORM.matcher(heading.key()).matches();
    if (isOurs(name)) {
      return lower.startsWith(SHARED_SCALE) ? ErrorKind.SCALE : ErrorKind.CORRELATED;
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

  /** Whether the name has a prefix of our format, after which any text may follow. */
  public static boolean isOurs(String name) {
    return name.contains(":")
        && Stream.of(SHIFT, SHARED, SHARED_SCALE)
            .anyMatch(name.toLowerCase(Locale.ROOT)::startsWith);
  }

  /** Whether the name says that it holds the statistical and the systematic error. */
  public static boolean saysWhole(String name) {
    String key = Heading.of(name).key();
    return BOTH.matcher(key).find()
        || saysTotal(name) && key.matches("(?!.*(sys|stat)).*tot(al)?" + ERROR + "?%?");
  }

  /** Whether the name says that it sums others: total, or sys_tot. */
  public static boolean saysTotal(String name) {
    return TOTAL_WORD.matcher(name.toLowerCase(Locale.ROOT)).find();
  }

  /** A name without that of its quantity: stat for A1_stat, and error for dA1. */
  public static String without(String name, String quantity) {
    String key = Heading.of(name).key();
    String rest = key.replace(Heading.of(quantity).key(), "");
    if (rest.equals(key)) {
      return name;
    }
    return rest.equals("d") || rest.equals("delta") ? "error" : rest;
  }

  /** Whether the name is a bare syst with an observable before it: A1p(syst). */
  public static boolean isSystematicOfObservable(String name) {
    String[] parts = name.split("[(_ ]", 2);
    return parts.length == 2
        && Subject.named(parts[0]).observable() != null
        && isBareSystematic(parts[1]);
  }
}
