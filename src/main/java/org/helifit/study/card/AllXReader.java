package org.helifit.study.card;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helifit.allx.Envelope;
import org.helifit.allx.Handover;
import org.helifit.allx.Input;
import org.helifit.allx.InputShapes;
import org.helifit.allx.Overlap;
import org.helifit.collinear.DglapSettings;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.collinear.Order;
import org.helifit.model.Quantity;
import org.helifit.model.Widths;
import org.helifit.numerics.Range;
import org.helifit.process.LeptonErrors;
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
    double length = block.number("correlation-length", Rule.between(0.5, 20));
    double resolution = block.number("resolution", Rule.between(1, 6));
    double width = block.number("width", Rule.between(1e-3, 1e3));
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
              width * envelope.number("height", Rule.between(0, 1e3))));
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

  /**
   * A model without DGLAP has its settings checked, but keeps NLO, the natural scales and no
   * errors.
   */
  static RunCard.AllXBlocks blocks(
      CardBlock dglap, CardBlock jets, LeptonErrors errors, ModelKind kind) {
    Order order = dglap.choice("order", List.of(Order.NLO, Order.NNLO), Order::label);
    double alphaS = dglap.number("alpha-s", Rule.between(0.1, 0.13));
    CardBlock factors = dglap.section("scales", DefaultCard.keysOf("dglap.scales"));
    Rule factor = Rule.between(0.25, 16);
    Scales scales =
        new Scales(
            factors.number("dis", factor),
            factors.number("sidis", factor),
            factors.number("jets", factor),
            factors.number("hadrons", factor));
    DglapSettings evolution = new DglapSettings(order, alphaS, factors.number("evolution", factor));
    boolean positivity = dglap.flag("positivity");
    boolean sumRules = dglap.flag("sum-rules");
    Map<Quantity, Estimate> charges = new EnumMap<>(Quantity.class);
    charges.put(Quantity.TRIPLET, charge(dglap, "g-a"));
    charges.put(Quantity.OCTET, charge(dglap, "a8"));
    ProcessSettings processes =
        kind.hasDglap()
            ? new ProcessSettings(JetsReader.read(jets, scales), scales, errors, order)
            : new ProcessSettings(
                JetsReader.read(jets, Scales.NATURAL),
                Scales.NATURAL,
                LeptonErrors.NONE,
                Order.NLO);
    return new RunCard.AllXBlocks(evolution, positivity, sumRules, charges, processes);
  }

  private static Estimate charge(CardBlock block, String key) {
    double[] pair = block.pair(key, Rule.between(-100, 100));
    if (pair[1] < 1e-6) {
      throw block.error("must be [value, error], with an error of 1e-6 or more", key);
    }
    return new Estimate(pair[0], pair[1]);
  }

  static Optional<Overlap> overlap(CardBlock block, ModelKind kind, EvolutionSettings evolution) {
    boolean used = kind == ModelKind.JOINT;
    double minX = block.number("x-min", Rule.between(InputShapes.LEAST_X, 1));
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
    CardBlock tolerance = block.section("tolerance", "quarks", "gluon");
    Widths quarks = tolerance.widths("quarks", Rule.between(1e-3, 1e9));
    Widths gluon = tolerance.widths("gluon", Rule.between(1e-3, 1e9));
    double[] nodes =
        block.pair(
            "nodes",
            new Rule(
                count -> count >= 2 && count <= 65 && count == Math.rint(count),
                "whole numbers from 2 to 65"));
    Overlap overlap =
        new Overlap(
            new Range(minX, evolution.x0()), q2, quarks, gluon, (int) nodes[0], (int) nodes[1]);
    return used ? Optional.of(overlap) : Optional.empty();
  }

  /**
   * Where DGLAP takes over, and the scheme of the quarks below. Without both parts that is at x0.
   */
  static Handover handover(
      CardBlock block, CardBlock analysis, ModelKind kind, EvolutionSettings evolution) {
    boolean joint = kind == ModelKind.JOINT;
    double least = block.unrecorded().number("x-min", Rule.ANY);
    double x0 = evolution.x0();
    Rule within =
        joint
            ? new Rule(
                x -> x >= least && x <= x0,
                "auto, x0, or a number from overlap.x-min = %s to evolution.x0 = %s"
                    .formatted(Settings.spell(least), Settings.spell(x0)))
            : Rule.FRACTION;
    double x =
        block.is("handover", Settings.AUTO)
            ? least
            : block.is("handover", "x0") ? x0 : block.number("handover", within);
    String scheme =
        analysis.choice("small-x-quarks", List.of(Settings.AUTO, "msbar", "g1"), word -> word);
    if (scheme.equals("msbar") && kind == ModelKind.SMALL_X) {
      throw analysis.error(
          "must be g1 or auto for model = small-x, which has no MSbar partons to convert its quarks with",
          "small-x-quarks");
    }
    return joint ? new Handover(x, !scheme.equals("g1")) : new Handover(x0, false);
  }
}
