package org.helifit.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.model.Extent;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Quantity;
import org.helifit.process.Observables;
import org.helifit.process.Target;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.RangeWarnings;

/** A card's basis within an extent, evolved without actors, and the quantities that it gives. */
public record Theory(Extent extent, Observables observables, List<String> warnings) {
  /** The distributions, and g1 per nucleon of the nuclei. */
  public static final List<String> QUANTITIES = quantities();

  public static Theory of(RunCard card, Extent extent) {
    Model evolved = card.plan(extent).solve();
    return new Theory(
        extent,
        new Observables(card.restricted(evolved), card.data().nuclei()),
        Stream.concat(evolved.warning().stream(), RangeWarnings.coupling(card).stream()).toList());
  }

  private static List<String> quantities() {
    List<String> labels =
        new ArrayList<>(Arrays.stream(Quantity.values()).map(Quantity::label).toList());
    labels.addAll(List.of(g1Label(Target.DEUTERON), g1Label(Target.HELIUM3)));
    return List.copyOf(labels);
  }

  private static String g1Label(Target target) {
    return "g1" + target.label();
  }

  public List<String> parameters() {
    return observables.model().parameters().labels();
  }

  /** How many parameters there are before any quadratic terms, which come last. */
  public long linearParameters() {
    return observables.model().parameters().all().stream()
        .filter(one -> !one.block().equals(Coefficient.QUADRATIC_BLOCK))
        .count();
  }

  /** Refuses a name that is none of {@link #QUANTITIES}. */
  public static void requireKnown(String quantity) {
    if (OrbitalDensities.QUANTITIES.contains(quantity)) {
      throw new InputException(
          quantity + " has a constant term, and so no basis; predict it from a fit");
    }
    if (!QUANTITIES.contains(quantity)) {
      List<String> all =
          Stream.concat(QUANTITIES.stream(), OrbitalDensities.QUANTITIES.stream()).toList();
      throw new InputException(
          "there is no quantity '" + quantity + "'" + Suggestions.nearest(quantity, all));
    }
  }

  /** One of {@link #QUANTITIES}, not times x. */
  public LinearForm at(String quantity, double x, double q2) {
    requireKnown(quantity);
    for (Target target : Target.values()) {
      if (quantity.equals(g1Label(target))) {
        return observables.g1(target, x, q2);
      }
    }
    return observables.model().at(Quantity.values()[QUANTITIES.indexOf(quantity)], x, q2);
  }
}
