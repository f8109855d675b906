package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Map;
import org.helifit.smallx.equations.Coefficient;

/**
 * Cards laid over one another. HOCON would let G2.a = ... wipe out an earlier G2 = [...], so each
 * layer's amplitude priors are first spelt out for a, b and c.
 *
 * @param priors the block fit.prior, merged in that way
 * @param auto as {@link FormerDefaults#auto}
 */
record Layers(Config merged, ConfigObject priors, Map<String, String> auto) {
  private static final String PRIOR = "fit.prior";

  static Layers of(FormerDefaults defaults) {
    Layers today =
        new Layers(DefaultCard.CONFIG, DefaultCard.CONFIG.getObject(PRIOR), defaults.auto());
    return defaults == FormerDefaults.TODAY ? today : today.with(defaults.layer());
  }

  Layers with(Config layer) {
    Config next = Shorthands.expanded(layer.withFallback(merged));
    ConfigValue block =
        priorBlock(
            CardParser.guarded(
                "the card",
                () -> next.resolve(ConfigResolveOptions.defaults().setAllowUnresolved(true))));
    return new Layers(
        next,
        block instanceof ConfigObject object ? spelt(object).withFallback(priors) : priors,
        auto);
  }

  /** The one card that the layers give, without substitutions and with its priors merged. */
  Config resolved() {
    Config resolved = withPriors();
    for (Map.Entry<String, String> entry : auto.entrySet()) {
      String[] keyAndModel = entry.getKey().split("@");
      String key = keyAndModel[0];
      if (holds(resolved, key, Settings.AUTO)
          && (keyAndModel.length == 1 || holds(resolved, "model", keyAndModel[1]))) {
        resolved =
            resolved.withValue(
                key,
                new CardParser().text("it = " + entry.getValue(), Origins.DEFAULTS).getValue("it"));
      }
    }
    return resolved;
  }

  private static boolean holds(Config card, String key, String word) {
    return card.hasPath(key) && word.equals(card.getAnyRef(key));
  }

  private Config withPriors() {
    Config resolved = CardParser.guarded("the card", merged::resolve);
    return priorBlock(resolved) instanceof ConfigObject block
        ? resolved.withValue(PRIOR, spelt(block).withFallback(priors))
        : resolved;
  }

  /** These layers as the ground for a study, which has no studies of its own. */
  Layers withoutStudies() {
    return new Layers(withPriors().withoutPath("studies"), priors, auto);
  }

  private static ConfigValue priorBlock(Config config) {
    try {
      ConfigValue block = config.getValue(PRIOR);
      block.unwrapped();
      return block;
    } catch (ConfigException unresolvedOrMalformed) {
      // A later layer may supply what is missing; if none does, the card's reader says so.
      return ConfigValueFactory.fromAnyRef(null);
    }
  }

  private static ConfigObject spelt(ConfigObject block) {
    ConfigObject result = fresh(block);
    for (Map.Entry<String, ConfigValue> entry : block.entrySet()) {
      if (!entry.getKey().equals("default")) {
        result = result.withValue(entry.getKey(), fresh(byCoefficient(entry.getValue())));
      }
    }
    return result;
  }

  /** A copy that takes fallbacks again, which an object stops doing once it has replaced a list. */
  private static ConfigObject fresh(ConfigObject object) {
    ConfigObject copy = ConfigFactory.empty().root().withOrigin(object.origin());
    for (Map.Entry<String, ConfigValue> entry : object.entrySet()) {
      copy = copy.withValue(entry.getKey(), entry.getValue());
    }
    return copy;
  }

  private static ConfigObject byCoefficient(ConfigValue amplitude) {
    ConfigObject own = ConfigFactory.empty().root().withOrigin(amplitude.origin());
    ConfigValue common = amplitude;
    if (amplitude instanceof ConfigObject object) {
      own = object.withoutKey("mean").withoutKey("sigma");
      if (own.size() == object.size()) {
        return object;
      }
      common = object.withOnlyKey("mean").withFallback(object.withOnlyKey("sigma"));
    }
    for (Coefficient coefficient : Coefficient.LINEAR) {
      own = own.containsKey(coefficient.label()) ? own : own.withValue(coefficient.label(), common);
    }
    return own;
  }
}
