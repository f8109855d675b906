package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.helifit.collinear.DglapSettings;
import org.helifit.process.LeptonErrors;
import org.helifit.process.Scales;
import org.helifit.study.card.CardBlock.Rule;

/** Reads the block {@code theory-errors}. */
record TheoryErrorReader(CardBlock block) {
  static final String KEY = "theory-errors";

  /** How the keys begin that change predictions, but no point and no parameter. */
  private static final List<String> VARIABLE =
      List.of(
          "collinear.",
          "data.nuclei.",
          "dglap.alpha-s",
          "dglap.order",
          "dglap.scales.",
          "jets.k-factor.",
          "jets.order");

  /** The settings that another card ends with, and what they make of the predictions. */
  record Varied(Settings settings, PredictionCard prediction) {}

  LeptonErrors leptonErrors() {
    return new LeptonErrors(
        block.number("higher-twist", Rule.between(0, 100)),
        block.number("denominators", Rule.between(0, 1)),
        block.number("deuteron", Rule.between(0, 1)),
        block.number("neutron", Rule.between(0, 1)));
  }

  /** The variations of alpha_s and of each scale, unless they are turned off. */
  List<Variation> builtIn(PredictionCard own) {
    double shift = block.number("alpha-s", Rule.between(0, 0.01));
    double factor = block.number("scales", Rule.between(0.25, 16));
    DglapSettings dglap = own.dglap();
    Scales scales = own.processes().scales();
    Map<String, PredictionCard> varied = new LinkedHashMap<>();
    if (shift != 0) {
      varied.put(
          "alpha-s",
          own.with(new DglapSettings(dglap.order(), dglap.alphaSAtZ() + shift, dglap.kappa())));
    }
    if (factor != 1) {
      varied.put("scales.dis", own.with(scales.times(new Scales(factor, 1, 1, 1))));
      varied.put("scales.sidis", own.with(scales.times(new Scales(1, factor, 1, 1))));
      varied.put(
          "scales.evolution",
          own.with(new DglapSettings(dglap.order(), dglap.alphaSAtZ(), factor * dglap.kappa())));
      varied.put("scales.jets", own.with(scales.times(new Scales(1, 1, factor, 1))));
      varied.put("scales.hadrons", own.with(scales.times(new Scales(1, 1, 1, factor))));
    }
    return varied.entrySet().stream()
        .map(one -> new Variation(one.getKey(), one.getValue(), false))
        .toList();
  }

  /**
   * The variations that the user named, each recorded as the keys that it sets.
   *
   * @param reader reads the card again under some overrides
   */
  List<Variation> named(Function<Config, Varied> reader) {
    CardBlock entries = block.section("variations");
    List<Variation> variations = new ArrayList<>();
    for (String name : entries.keys()) {
      if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,39}")
          || List.of(DefaultCard.keysOf(KEY)).contains(name)) {
        throw entries.error(
            "must have a name of up to 40 letters, digits, - and _ that no other theory error has",
            name);
      }
      Config overrides = entries.section(name).withoutRemoved();
      for (Map.Entry<String, ConfigValue> entry : overrides.entrySet()) {
        if (VARIABLE.stream().noneMatch(entry.getKey()::startsWith)) {
          throw entries.error(
              "sets %s, but a variation may change only the predictions, and no point or parameter: %s"
                  .formatted(entry.getKey(), String.join(", ", VARIABLE).replace(".,", ".*,")),
              name);
        }
      }
      Varied varied = reader.apply(overrides);

      varied
          .settings()
          .values()
          .forEach(
              (key, value) -> {
                if (overrides.hasPath(key)) {
                  entries.section(name).recordPath(key, value);
                }
              });
      variations.add(new Variation(name, varied.prediction(), true));
    }
    return variations;
  }
}
