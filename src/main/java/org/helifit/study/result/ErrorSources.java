package org.helifit.study.result;

import java.util.Map;
import org.helifit.study.card.RunCard;

/** What a variance can be owed to: the names in an error budget, and their descriptions. */
public final class ErrorSources {
  public static final String DATA = "data";
  public static final String OVERLAP = "overlap";
  public static final String NODES = "hyperParameters";
  public static final String POSITIVITY = "positivity";
  public static final String CONSTRAINTS = "constraints";

  /** What the name of a nuisance's block begins with. */
  public static final String NUISANCE = "theory.";

  private static final Map<String, String> DESCRIPTIONS =
      Map.of(
          DATA,
          "the errors of the data",
          OVERLAP,
          "the tolerance of the overlap",
          RunCard.SMALL_X_PRIOR,
          "the small-x prior",
          RunCard.DGLAP_PRIOR,
          "the DGLAP prior",
          RunCard.QUADRATIC_PRIOR,
          "the prior of the quadratic terms",
          NODES,
          "the choice among the widths",
          POSITIVITY,
          "positivity",
          CONSTRAINTS,
          "the constraints");

  private ErrorSources() {}

  public static String description(String source) {
    return source.startsWith(NUISANCE)
        ? "the theory error " + source.substring(NUISANCE.length())
        : DESCRIPTIONS.getOrDefault(source, source);
  }
}
