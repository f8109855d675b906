package org.helifit.app;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.helifit.allx.DglapModel;
import org.helifit.allx.InputShapes;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.collinear.Order;
import org.helifit.error.InputException;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Quantity;
import org.helifit.model.Validity;
import org.helifit.numerics.Range;
import org.helifit.process.Probe;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.study.card.ModelCard;
import org.helifit.study.card.RunCard;
import org.helifit.study.result.SetFit;
import org.jspecify.annotations.Nullable;

/**
 * One scheme's hPDFs of a fit, as an LHAPDF set holds them.
 *
 * @param origin what its description says of it
 * @param x its usual range, as is q2
 * @param defined the scales at which it exists
 * @param heavyMasses none for three flavours
 * @param narrowest the least width of a band in x Delta f that interpolation has to resolve
 */
record ExportedPart(
    String origin,
    Validity validity,
    Range x,
    Range q2,
    Range defined,
    List<Integer> ids,
    DoubleUnaryOperator alphaS,
    Order order,
    List<Double> heavyMasses,
    double narrowest) {
  /**
   * The bands of a DGLAP fit vanish at x = 1, and those of c and b at their thresholds. No grid can
   * follow them there to a share of their width.
   */
  private static final double NARROWEST_DGLAP_BAND = 1e-4;

  private static final List<Quantity> LIGHT =
      List.of(
          Quantity.S_BAR,
          Quantity.U_BAR,
          Quantity.D_BAR,
          Quantity.D,
          Quantity.U,
          Quantity.S,
          Quantity.GLUON);

  /** The part of this name, which may be null if the fit has only one. */
  static ExportedPart of(StoredFit fit, @Nullable String part) {
    List<String> parts = fit.card().model().parts();
    if (part == null ? parts.size() > 1 : !parts.contains(part)) {
      throw new InputException(
          parts.size() > 1
              ? "the two sides of a joint fit are in different schemes; choose one with --part small-x or --part dglap"
              : "this fit has only the part " + parts.get(0) + "; leave --part out");
    }
    return ModelCard.reachesAllX(part == null ? parts.get(0) : part) ? dglap(fit) : smallX(fit);
  }

  private static ExportedPart dglap(StoredFit fit) {
    Order order = fit.card().allX().evolution().order();
    return new ExportedPart(
        "an " + order + " DGLAP fit in MSbar",
        DglapModel.VALIDITY,
        new Range(InputShapes.LEAST_X, 1),
        new Range(HelicityEvolution.LEAST_Q2, 1e5),
        DglapModel.VALIDITY.q2(),
        List.of(-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21),
        fit.card().allX().evolution()::alphaS,
        order,
        List.of(HelicityEvolution.CHARM_MASS, HelicityEvolution.BOTTOM_MASS),
        NARROWEST_DGLAP_BAND);
  }

  private static ExportedPart smallX(StoredFit fit) {
    RunCard card = fit.card();
    EvolutionSettings evolution = card.evolution();
    double cutoff = evolution.variables().leastQ2();
    double fitted =
        fit.result().sets().stream()
            .flatMap(set -> set.points().stream())
            .map(SetFit.Point::probe)
            .filter(card.model()::isSmallX)
            .mapToDouble(Probe::q2)
            .max()
            .orElse(0);
    Range q2 =
        new Range(
            Math.max(
                cutoff, Math.min(card.data().cuts().kinematic().minQ2(), card.analysis().q2())),
            Math.max(evolution.validity().q2().upper(), Math.max(fitted, card.analysis().q2())));
    return new ExportedPart(
        "small-x evolution (" + evolution.kernel().name() + ", arXiv:2308.07461)",
        evolution.validity(),
        new Range(card.analysis().minX(), evolution.x0()),
        q2,
        new Range(cutoff, Variables.MOST_Q2),
        List.of(-3, -2, -1, 1, 2, 3, 21),
        evolution::alphaS,
        Order.LO,
        List.of(),
        0);
  }

  boolean isDglap() {
    return !heavyMasses.isEmpty();
  }

  /**
   * The scales at which a subgrid is tabulated. At NNLO the partons jump at the bottom mass, so a
   * knot that lies there is moved by a rounding error to the subgrid's own side.
   */
  double[] within(Range subgrid, double... scales) {
    if (order != Order.NNLO) {
      return scales;
    }
    double threshold = HelicityEvolution.BOTTOM_MASS * HelicityEvolution.BOTTOM_MASS;
    boolean below = subgrid.lower() + subgrid.upper() < 2 * threshold;
    return Arrays.stream(scales)
        .map(q2 -> below ? Math.min(q2, Math.nextDown(threshold)) : Math.max(q2, threshold))
        .toArray();
  }

  /** x Delta f of each id, in all parameters of the model. */
  List<double[]> rows(Model model, double at, double scale) {
    Model part = model.partAt(isDglap() ? 1 : 0);
    Stream<LinearForm> forms;
    if (isDglap()) {
      double[][] xf = model.collinear().orElseThrow().at(scale).partons(at);
      forms = ids.stream().map(id -> new LinearForm(xf[Flavours.index(id)]));
    } else {
      forms = LIGHT.stream().map(parton -> part.at(parton, at, scale).times(at));
    }

    return forms.map(form -> model.widened(part, form).coefficients()).toList();
  }
}
