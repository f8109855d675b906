package org.helifit.study.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.allx.Input;
import org.helifit.allx.Overlap;
import org.helifit.allx.Positivity;
import org.helifit.allx.SumRules;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.inference.GaussianTerm;
import org.helifit.inference.HyperParameter;
import org.helifit.inference.LinearConstraint;
import org.helifit.inference.Modes;
import org.helifit.inference.Nodes;
import org.helifit.inference.Prior;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.model.Widths;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.statistics.Estimate;
import org.helifit.study.card.ModelCard;
import org.helifit.study.card.RunCard;
import org.helifit.study.result.ErrorSources;
import org.jspecify.annotations.Nullable;

/**
 * What a model adds to the data: sum rules, positivity, the overlap, and the widths to sum over.
 *
 * @param overlap the tie between the parts of a joined model, at the reference tolerances
 * @param tolerances those of its tolerances that have several values
 */
public record Assumptions(
    Map<Quantity, LinearForm> charges,
    @Nullable GaussianTerm overlap,
    List<HyperParameter> tolerances) {
  /** The name of the positivity bounds among the constraints. */
  public static final String POSITIVITY = "dglap.positivity";

  /** A chi2 of the two sum rules that is five standard deviations. */
  private static final double EXCLUDED = 25;

  public static Assumptions of(ModelCard card, Model model) {
    if (card.overlap().isEmpty()) {
      return new Assumptions(model.charges(), null, List.of());
    }
    Overlap overlap = card.overlap().get();
    JoinedParts sides = model.sides().orElseThrow();
    int size = model.parameters().size();
    List<LinearForm> quarks =
        Arrays.stream(Parton.values())
            .filter(parton -> parton != Parton.GLUON)
            .flatMap(quark -> overlap.whitened(sides, quark).stream())
            .toList();
    List<LinearForm> gluon = overlap.whitened(sides, Parton.GLUON);
    List<HyperParameter> tolerances = new ArrayList<>();
    if (overlap.quarks().areSeveral()) {
      tolerances.add(tolerance("quarks", overlap.quarks(), quarks, size));
    }
    if (overlap.gluon().areSeveral()) {
      tolerances.add(tolerance("gluon", overlap.gluon(), gluon, size));
    }
    GaussianTerm tie =
        GaussianTerm.standardNormal(Stream.concat(quarks.stream(), gluon.stream()).toList(), size);
    return new Assumptions(model.charges(), tie, tolerances);
  }

  /**
   * The differences are standard normal at the reference, and may be far more than the parameters.
   */
  private static HyperParameter tolerance(
      String partons, Widths widths, List<LinearForm> differences, int size) {
    double[][] rows =
        Arrays.stream(GaussianTerm.standardNormal(differences, size).factor())
            .filter(row -> Vectors.dot(row, row) > 0)
            .map(row -> Vectors.scaled(widths.reference(), row))
            .toArray(double[][]::new);
    return hyperParameter("overlap.tolerance." + partons, ErrorSources.OVERLAP, widths, rows);
  }

  private static HyperParameter hyperParameter(
      String key, String source, Widths widths, double[][] rows) {
    return new HyperParameter(
        key, source, Vectors.of(widths.values(), value -> value), widths.reference(), rows);
  }

  /** The tolerances and the width of the quadratic terms, as far as the card sums over them. */
  public Nodes nodes(RunCard card) {
    ParameterSpace space = card.parameters();
    List<Prior> priors = card.fit().priors();
    double[][] quadratic =
        LinearForm.matrix(
            space.blocks().getOrDefault(Coefficient.QUADRATIC_BLOCK, List.of()).stream()
                .filter(parameter -> !priors.get(space.indexOf(parameter)).fixed())
                .map(space::unit)
                .toList());
    List<HyperParameter> all = new ArrayList<>(tolerances);
    if (card.model().quadraticTerms().areSeveral() && quadratic.length > 0) {
      all.add(
          hyperParameter(
              "fit.quadratic-terms",
              RunCard.QUADRATIC_PRIOR,
              card.model().quadraticTerms(),
              quadratic));
    }
    // Given the DGLAP parameters, the small-x ones follow each width closely, so they are carried.
    int[] smallX =
        IntStream.range(0, space.size())
            .filter(i -> !space.all().get(i).block().equals(Input.BLOCK))
            .toArray();
    return all.isEmpty() ? Nodes.SINGLE : new Nodes(all, smallX);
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
    List<FitData> rules =
        new Assumptions(SumRules.atQ0(card.model().shapes()), null, List.of()).data(card);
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
