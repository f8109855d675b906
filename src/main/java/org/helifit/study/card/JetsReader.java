package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.helifit.process.JetCorrection;
import org.helifit.process.Scales;
import org.helifit.study.card.CardBlock.Rule;

/**
 * Reads the block {@code jets}. The default card omits its K factors, since setting one asks for
 * LO.
 */
final class JetsReader {
  static final String[] KEYS = {"order", "k-factor", "k-error"};

  /** NLO over LO in the fit of JAM, by sqrt(s) in GeV, and the error that all share. */
  private static final Config USUAL_K =
      ConfigFactory.parseString("k-factor { \"200\" = 0.65, \"510\" = 0.72 }, k-error = 0.1");

  private JetsReader() {}

  /** The K factors if inclusive jets are taken at LO; empty at NLO. */
  static Optional<JetCorrection> read(CardBlock block, Scales scales) {
    String order = block.choice("order", List.of(Settings.AUTO, "nlo", "lo"), word -> word);
    boolean setsK = block.has("k-factor") || block.has("k-error");
    if (order.equals("lo") || order.equals(Settings.AUTO) && setsK) {
      CardBlock filled = block.over(USUAL_K.root());
      Map<Double, Double> factors = factors(filled);
      // A card that is written from the settings must remove what this one removes.
      for (String energy : USUAL_K.getObject("k-factor").keySet()) {
        if (!factors.containsKey(Double.valueOf(energy))) {
          filled.recordPath("k-factor." + Settings.spell(energy), Settings.ABSENT);
        }
      }
      return Optional.of(new JetCorrection(factors, error(filled), scales.jets()));
    }
    // What NLO ignores is still checked and recorded, so that a note can name it.
    if (block.has("k-factor")) {
      factors(block);
    }
    if (block.has("k-error")) {
      error(block);
    }
    return Optional.empty();
  }

  private static Map<Double, Double> factors(CardBlock block) {
    CardBlock factors = block.section("k-factor");
    Map<Double, Double> byEnergy = new TreeMap<>();
    for (String energy : factors.keys()) {
      if (!energy.matches("\\d+(\\.\\d+)?") || byEnergy.containsKey(Double.valueOf(energy))) {
        throw factors.error(
            "must be named by a sqrt(s) in GeV, once, as in \"62.4\" = 0.6", energy);
      }
      byEnergy.put(Double.valueOf(energy), factors.number(energy, Rule.between(0.01, 100)));
    }
    return byEnergy;
  }

  private static double error(CardBlock block) {
    return block.number("k-error", Rule.between(0, 1));
  }

  /** What a user should know of the K factors that these settings give, if anything. */
  static Optional<String> note(Settings settings) {
    String order = settings.get("jets.order");
    if (order.equals("lo")
        || KeyRoles.ignores(settings.get("model"), "jets.order")
        || settings.values().keySet().stream().noneMatch(key -> key.startsWith("jets.k-"))) {
      return Optional.empty();
    }
    return Optional.of(
        order.equals(Settings.AUTO)
            ? "where the card sets jets.k-factor or jets.k-error, inclusive jets are taken at LO times K; remove both for NLO, or say jets.order = lo"
            : "jets.order = nlo ignores jets.k-factor and jets.k-error");
  }
}
