package org.helifit.process;

import java.math.BigDecimal;
import java.util.Map;
import org.helifit.error.InputException;

/**
 * What NLO does to the LO A_LL of jets.
 *
 * @param factors K, by sqrt(s) in GeV
 * @param error its relative error, common to all jets
 */
public record JetCorrection(Map<Double, Double> factors, double error) {
  public double factor(Jet jet) {
    Double factor = factors.get(jet.energy());
    if (factor == null) {
      String energy = BigDecimal.valueOf(jet.energy()).stripTrailingZeros().toPlainString();
      throw new InputException(
          "jets at sqrt(s) = %s GeV have no K factor; set jets.k-factor.\"%s\" to NLO over LO, or exclude their set"
              .formatted(energy, energy));
    }
    return factor;
  }
}
