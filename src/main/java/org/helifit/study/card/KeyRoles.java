package org.helifit.study.card;

import java.util.List;
import java.util.Locale;

/** What the keys of the card mean for a fit: which models read them, and which set the theory. */
public final class KeyRoles {
  /** How those keys begin that only small-x evolution reads. */
  private static final List<String> SMALL_X = List.of("evolution.", "fit.prior.");

  /** The same for DGLAP and for the processes that need it. */
  private static final List<String> DGLAP =
      List.of(
          "dglap.positivity",
          "dglap.sum-rules",
          "dglap.g-a",
          "dglap.a8",
          "dglap.input.",
          "jets.",
          "data.pt-min");

  /** The same for the joining of the two. */
  private static final List<String> JOINT = List.of("overlap.");

  /** How the keys begin that choose among versions of the theory. */
  private static final List<String> THEORY = List.of("evolution.", "jets.");

  /** These change the error of a solution, and not the theory. */
  private static final List<String> NUMERICAL = List.of("evolution.scheme", "evolution.step");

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
}
