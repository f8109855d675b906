package org.helifit.process;

import java.math.BigDecimal;
import java.util.Map;
import org.helifit.error.InputException;
import org.helifit.process.nlo.Jet;

/**
 * What NLO does to the LO A_LL of jets.
 *
 * @param factors K, by sqrt(s) in GeV
 * @param error its relative error, common to all jets
 * @param scale the factor on the square of their scale. It is kept apart from {@link Scales}, which
 *     the theory errors vary, since the error of K stands for that variation
 */
public record JetCorrection(Map<Double, Double> factors, double error, double scale) {
  /** Whether a study's recorded settings have jets at LO, which records the error of K. */
  public static boolean isAskedFor(Map<String, String> settings) {
    return settings.containsKey("jets.k-error") && !"nlo".equals(settings.get("jets.order"));
  }

  /**
   * The error that a jet shares with all others. A jet at an energy without a K factor is refused.
   */
  Map<String, Double> errorOf(Jet jet) {
    factor(jet);
    return Map.of("the K factor of jets", error);
  }

  public double factor(Jet jet) {
    Double factor = factors.get(jet.energy());
    if (factor == null) {
      String energy = BigDecimal.valueOf(jet.energy()).stripTrailingZeros().toPlainString();
      throw new InputException(
          "jets at sqrt(s) = %s GeV have no K factor; set jets.k-factor.\"%s\" to NLO over LO, or jets.order = nlo"
              .formatted(energy, energy));
    }
    return factor;
  }
}
