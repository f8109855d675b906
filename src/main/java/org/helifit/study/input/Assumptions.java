package org.helifit.study.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.helifit.allx.Positivity;
import org.helifit.allx.SumRules;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.inference.GaussianTerm;
import org.helifit.inference.LinearConstraint;
import org.helifit.inference.Modes;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Estimate;
import org.helifit.study.card.ModelCard;
import org.helifit.study.card.RunCard;
import org.jspecify.annotations.Nullable;

/** What the DGLAP and joint models add to the data: sum rules, positivity and the overlap. */
public record Assumptions(Map<Quantity, LinearForm> charges, @Nullable GaussianTerm overlap) {
  /** The name of the positivity bounds among the constraints. */
  public static final String POSITIVITY = "dglap.positivity";

  /** A chi2 of the two sum rules that is five standard deviations. */
  private static final double EXCLUDED = 25;

  public static Assumptions of(ModelCard card, Model model) {
    GaussianTerm overlap =
        card.overlap()
            .map(
                own ->
                    GaussianTerm.standardNormal(
                        own.whitened(model.sides().orElseThrow()), model.parameters().size()))
            .orElse(null);
    return new Assumptions(model.charges(), overlap);
  }

  /** The sum rules as data; none if they are not imposed. */
  public List<FitData> data(RunCard card) {
    if (charges.isEmpty() || !card.allX().sumRules()) {
      return List.of();
    }
    List<Estimate> known = List.copyOf(card.allX().charges().values());
    return List.of(
        FitData.linear(
            "sum rules",
            LinearForm.matrix(charges.values()),
            Vectors.of(known, Estimate::mean),
            known.stream().map(charge -> new Errors(charge.std(), 0, 0, Map.of())).toList(),
            new double[0][]));
  }

  /** The bounds of positivity; none if the model has no inputs at Q0, or they are not imposed. */
  public static List<LinearConstraint> positivity(RunCard card, Supplier<PartonSet> pdf) {
    if (!card.model().reachesAllX() || !card.allX().positivity()) {
      return List.of();
    }
    ParameterSpace space = card.parameters();
    int start = space.start(card.model().shapes().parameters());
    return Positivity.of(card.model().shapes(), pdf.get()).stream()
        .map(
            one ->
                new LinearConstraint(
                    POSITIVITY,
                    one.form().within(space.size(), start).coefficients(),
                    -one.bound(),
                    one.bound()))
        .toList();
  }

  /**
   * Refuses sum rules that the DGLAP model's prior or positivity rules out. Where no part of them
   * lies at small x, that needs no evolution.
   */
  public static void requireConsistent(RunCard card, Supplier<PartonSet> pdf) {
    if (card.model().hasAsymptoticSign() || !card.allX().sumRules()) {
      return;
    }
    List<FitData> rules = new Assumptions(SumRules.atQ0(card.model().shapes()), null).data(card);
    double free = Modes.leastChi2(rules, card.fit().priors(), List.of());
    double bounded = Modes.leastChi2(rules, card.fit().priors(), positivity(card, pdf));
    if (bounded > EXCLUDED) {
      boolean byBounds = bounded - free > EXCLUDED / 2 && free <= EXCLUDED;
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the sum rules dglap.g-a and dglap.a8 are excluded by %s, at chi2 = %.0f; check their values, %s, or set dglap.sum-rules = false",
              byBounds ? "positivity" : "the prior",
              bounded,
              byBounds ? "set dglap.positivity = false" : "raise dglap.input.width"));
    }
  }
}
