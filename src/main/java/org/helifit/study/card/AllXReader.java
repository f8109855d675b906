package org.helifit.study.card;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.helifit.allx.Envelope;
import org.helifit.allx.Input;
import org.helifit.allx.InputShapes;
import org.helifit.allx.Overlap;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.process.JetCorrection;
import org.helifit.process.ProcessSettings;
import org.helifit.process.Scales;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.statistics.Estimate;
import org.helifit.study.card.CardBlock.Rule;

/** Reads the settings of the DGLAP and joint models. */
final class AllXReader {
  private static final int MOST_SHAPES = 60;

  private AllXReader() {}

  static InputShapes shapes(CardBlock dglap) {
    CardBlock block = dglap.section("input", DefaultCard.keysOf("dglap.input"));
    double length = block.number("correlation-length", between(0.5, 20));
    double resolution = block.number("resolution", between(1, 6));
    double width = block.number("width", between(1e-3, 1e3));
    List<Envelope> envelopes = new ArrayList<>();
    for (Input input : Input.values()) {
      CardBlock envelope = block.section(input.label(), "alpha", "beta", "height");
      envelopes.add(
          new Envelope(
              envelope.number(
                  "alpha",
                  new Rule(
                      value -> value > 0 && value <= 20,
                      "in (0, 20], or the envelope is not integrable at x = 0")),
              envelope.number(
                  "beta",
                  new Rule(
                      value -> value >= 1 && value <= 50,
                      "between 1 and 50, so that the envelope falls to zero at x = 1")),
              width * envelope.number("height", between(0, 1e3))));
    }
    InputShapes shapes = new InputShapes(envelopes, length, resolution);
    if (shapes.count() > MOST_SHAPES) {
      throw block.error(
          "and dglap.input.correlation-length give %s shapes for each input, and the most is %s"
              .formatted(shapes.count(), MOST_SHAPES),
          "resolution",
          "correlation-length");
    }
    return shapes;
  }

  static RunCard.AllXBlocks blocks(CardBlock dglap, CardBlock jets) {
    boolean positivity = dglap.flag("positivity");
    boolean sumRules = dglap.flag("sum-rules");
    Map<Quantity, Estimate> charges = new EnumMap<>(Quantity.class);
    charges.put(Quantity.TRIPLET, charge(dglap, "g-a"));
    charges.put(Quantity.OCTET, charge(dglap, "a8"));
    return new RunCard.AllXBlocks(
        positivity, sumRules, charges, new ProcessSettings(jets(jets), Scales.NATURAL));
  }

  private static Estimate charge(CardBlock block, String key) {
    double[] pair = block.pair(key, between(-100, 100));
    if (pair[1] < 1e-6) {
      throw block.error("must be [value, error], with an error of 1e-6 or more", key);
    }
    return new Estimate(pair[0], pair[1]);
  }

  private static JetCorrection jets(CardBlock block) {
    CardBlock factors = block.section("k-factor");
    Map<Double, Double> byEnergy = new TreeMap<>();
    for (String energy : factors.keys()) {
      if (!energy.matches("\\d+(\\.\\d+)?") || byEnergy.containsKey(Double.valueOf(energy))) {
        throw factors.error(
            "must be named by a sqrt(s) in GeV, once, as in \"62.4\" = 0.6", energy);
      }
      byEnergy.put(Double.valueOf(energy), factors.number(energy, between(0.01, 100)));
    }
    return new JetCorrection(byEnergy, block.number("k-error", between(0, 1)));
  }

  static Optional<Overlap> overlap(CardBlock block, ModelKind kind, EvolutionSettings evolution) {
    boolean used = kind == ModelKind.JOINT;
    double minX = block.number("x-min", between(InputShapes.LEAST_X, 1));
    if (used && !(minX < evolution.x0() && evolution.x0() < 1)) {
      throw block.error(
          "must lie below evolution.x0 = " + Settings.spell(evolution.x0()) + ", and that below 1",
          "x-min");
    }
    double least = Math.max(HelicityEvolution.LEAST_Q2, used ? evolution.variables().leastQ2() : 0);
    Range q2 =
        block.range(
            "q2",
            new Rule(
                value -> value >= least && value <= HelicityEvolution.MOST_Q2,
                "between " + Settings.spell(least) + ", where both models exist, and 1e6"));
    double tolerance = block.number("tolerance", between(1e-3, 1e9));
    double[] nodes =
        block.pair(
            "nodes",
            new Rule(
                count -> count >= 2 && count <= 65 && count == Math.rint(count),
                "whole numbers from 2 to 65"));
    Overlap overlap =
        new Overlap(new Range(minX, evolution.x0()), q2, tolerance, (int) nodes[0], (int) nodes[1]);
    return used ? Optional.of(overlap) : Optional.empty();
  }

  private static Rule between(double least, double most) {
    return new Rule(
        value -> value >= least && value <= most,
        "between " + Settings.spell(least) + " and " + Settings.spell(most));
  }
}
