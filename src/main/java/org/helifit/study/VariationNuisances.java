package org.helifit.study;

import java.util.Arrays;
import java.util.Set;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.process.Nuisance;
import org.helifit.process.Predicted;
import org.helifit.process.Probe;

/** Turns a variation of the theory into a nuisance: its predictions less the card's own. */
final class VariationNuisances {
  private VariationNuisances() {}

  /**
   * @param varied the predictions of the variation's DGLAP model, in that model's parameters
   * @param own the card's model
   */
  static Nuisance of(String name, Set<Probe> moved, Design varied, Model own) {
    ParameterSpace dglap = own.collinear().orElseThrow().parameters();
    int start = own.parameters().start(dglap);
    return Nuisance.single(
        name,
        moved::contains,
        (point, best) -> {
          // With random members, a variation may leave a point of some variants as it is.
          Predicted other = varied.entries().get(point.probe());
          return other == null
              ? 0
              : other.prediction().at(Arrays.copyOfRange(best, start, start + dglap.size()))
                  - point.prediction().at(best);
        });
  }
}
