package org.helifit.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.helifit.allx.InputShapes;
import org.helifit.allx.JointModel;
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
import org.helifit.study.card.ModelKind;
import org.helifit.study.card.RunCard;
import org.jspecify.annotations.Nullable;

/** What the DGLAP and joint models add to the data: sum rules, positivity and the overlap. */
public record Assumptions(Map<Quantity, LinearForm> charges, @Nullable GaussianTerm overlap) {
  /** The name of the positivity bounds among the constraints. */
  public static final String POSITIVITY = "dglap.positivity";

  /** A chi2 of the two sum rules that is five standard deviations. */
  private static final double EXCLUDED = 25;

  public static Assumptions of(ModelCard card, Model model) {
    if (model instanceof JointModel joint) {
      return new Assumptions(
          Quantity.each(SumRules.CHARGES, charge -> SumRules.of(joint, charge)),
          GaussianTerm.standardNormal(card.overlap().whitened(joint), model.parameters().size()));
    }
    return card.kind().hasDglap() ? atQ0(card.shapes()) : new Assumptions(Map.of(), null);
  }

  private static Assumptions atQ0(InputShapes shapes) {
    return new Assumptions(
        Quantity.each(SumRules.CHARGES, charge -> SumRules.of(shapes, charge)), null);
  }

  /** The sum rules as data; none if they are not imposed. */
  List<FitData> data(RunCard card) {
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

  static List<LinearConstraint> positivity(RunCard card, Supplier<PartonSet> pdf) {
    if (!card.model().kind().hasDglap() || !card.allX().positivity()) {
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
   * Refuses sum rules that the DGLAP model's prior or positivity rules out. It needs no evolution.
   */
  public static void requireConsistent(RunCard card, Supplier<PartonSet> pdf) {
    if (card.model().kind() != ModelKind.DGLAP || !card.allX().sumRules()) {
      return;
    }
    List<FitData> rules = atQ0(card.model().shapes()).data(card);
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
