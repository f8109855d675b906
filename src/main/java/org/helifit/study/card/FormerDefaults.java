package org.helifit.study.card;

import com.typesafe.config.Config;
import java.util.Map;
import java.util.TreeMap;

/**
 * The defaults that a stored run began with. Its card is read over them, so that it goes on meaning
 * what it meant.
 *
 * @param values in HOCON, by key; a key that is absent has today's default
 * @param auto what {@code auto} meant, for the keys where it now means something else. A key that
 *     is written KEY@MODEL holds for that model alone
 */
public record FormerDefaults(Map<String, String> values, Map<String, String> auto) {

  /** What a run that begins now has to remember. */
  public static final FormerDefaults TODAY = new FormerDefaults(todaysValues(), Map.of());

  /** The keys that restore the DGLAP fit of version 0.1. */
  public static final String OF_DGLAP_FITS =
      "data.revision = 1, theory-errors = none, dglap.a8 = [0.586, 0.031], jets.order = lo";

  /** The keys that restore its joint fit. */
  public static final String OF_JOINT_FITS =
      OF_DGLAP_FITS
          + ", overlap.handover = x0, overlap.tolerance = 1, analysis.small-x-quarks = g1, fit.quadratic-terms = 0, fit.prior.default = [-40, 40]";

  private static Map<String, String> todaysValues() {
    Map<String, String> values = new TreeMap<>();
    DefaultCard.CONFIG
        .entrySet()
        .forEach(entry -> values.put(entry.getKey(), CardBlock.spell(entry.getValue())));
    return values;
  }

  /** The values that differ from today's, as a layer over the default card. */
  Config layer() {
    StringBuilder text = new StringBuilder();
    values.forEach(
        (key, value) ->
            text.append(value.equals(TODAY.values.get(key)) ? "" : key + " = " + value + "\n"));
    return new CardParser().text(text.toString(), Origins.DEFAULTS);
  }
}
