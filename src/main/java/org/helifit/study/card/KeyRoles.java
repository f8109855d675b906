package org.helifit.study.card;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the keys of the card mean for a fit: which models read them, and which set the theory. */
public final class KeyRoles {
  /** How those keys begin that only small-x evolution reads. */
  private static final List<String> SMALL_X =
      List.of("evolution.", "fit.prior.", "fit.quadratic-terms");

  /** The same for DGLAP and for the processes that need it. */
  private static final List<String> DGLAP =
      List.of(
          "dglap.order",
          "dglap.alpha-s",
          "dglap.scales.",
          "theory-errors.",
          "dglap.positivity",
          "dglap.sum-rules",
          "dglap.g-a",
          "dglap.a8",
          "dglap.input.",
          "jets.",
          "data.pt-min",
          "data.mass-min",
          "data.hadron-pt-min");

  /** The same for the joining of the two. */
  private static final List<String> JOINT = List.of("overlap.", "analysis.small-x-quarks");

  /** How the keys begin that choose among versions of the theory. */
  private static final List<String> THEORY =
      List.of(
          "evolution.",
          "jets.",
          "overlap.",
          "fit.quadratic-terms",
          "dglap.order",
          "dglap.alpha-s",
          "dglap.scales.");

  /** These change the error of a solution, and not the theory. */
  private static final List<String> NUMERICAL =
      List.of("evolution.scheme", "evolution.step", "overlap.nodes");

  private KeyRoles() {}

  /** Whether a study of this key is a variation of the theory. */
  public static boolean isTheory(String key) {
    return THEORY.stream().anyMatch(key::startsWith) && !NUMERICAL.contains(key);
  }

  /** Whether the model, given by its name in the card, ignores this key. */
  public static boolean ignores(String model, String key) {
    ModelKind kind = ModelKind.valueOf(model.toUpperCase(Locale.ROOT).replace('-', '_'));
    return !kind.hasSmallX() && SMALL_X.stream().anyMatch(key::startsWith)
        || !kind.hasDglap() && DGLAP.stream().anyMatch(key::startsWith)
        || kind != ModelKind.JOINT && JOINT.stream().anyMatch(key::startsWith);
  }

  /** The settings that differ from other ones in a way that their model reads, as "key = value". */
  static List<String> effectiveChanges(Settings own, Settings other) {
    Map<String, String> changes = new LinkedHashMap<>(own.changesFrom(other).values());
    changes.keySet().removeIf(key -> ignores(own.get("model"), key));
    return changes.entrySet().stream()
        .map(change -> change.getKey() + " = " + change.getValue())
        .toList();
  }
}
