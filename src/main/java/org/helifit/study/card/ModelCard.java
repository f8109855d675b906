package org.helifit.study.card;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.helifit.allx.DglapModel;
import org.helifit.allx.DglapPlan;
import org.helifit.allx.Handover;
import org.helifit.allx.InputShapes;
import org.helifit.allx.JointModel;
import org.helifit.allx.JointPlan;
import org.helifit.allx.Overlap;
import org.helifit.allx.SumRules;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.model.Extent;
import org.helifit.model.ModelPlan;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Validity;
import org.helifit.model.Widths;
import org.helifit.numerics.Range;
import org.helifit.process.Probe;
import org.helifit.smallx.SmallXPlan;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.statistics.AllXGrid;

/**
 * Which theory is fitted. Only the card knows its kind; all other code asks what it offers.
 *
 * @param evolution the settings of small-x evolution, which are checked even where they are not
 *     used
 * @param quadraticTerms the widths of the quadratic terms of its initial conditions
 * @param shapes those of the DGLAP inputs, likewise
 * @param overlap where the model's two parts must agree; empty if it has one part
 */
public record ModelCard(
    ModelKind kind,
    EvolutionSettings evolution,
    Widths quadraticTerms,
    InputShapes shapes,
    Optional<Overlap> overlap,
    Handover handover) {

  /** Whether the model has DGLAP inputs, and with them partons up to x = 1. */
  public boolean reachesAllX() {
    return kind.hasDglap();
  }

  /** Whether the model has small-x evolution, which says what sign g1p takes as x goes to 0. */
  public boolean hasAsymptoticSign() {
    return kind.hasSmallX();
  }

  /** The names of the parts that can be exported, each of which is in one scheme. */
  public List<String> parts() {
    return kind == ModelKind.JOINT
        ? List.of(ModelKind.SMALL_X.label(), ModelKind.DGLAP.label())
        : List.of(kind.label());
  }

  /** Whether one of the {@link #parts} has MSbar partons up to x = 1. */
  public static boolean reachesAllX(String part) {
    return part.equals(ModelKind.DGLAP.label());
  }

  /** Whether the same parameters give the same hPDFs here and in another card, settings apart. */
  public boolean hasParametersOf(ModelCard other) {
    return parameters().equals(other.parameters())
        && (!reachesAllX() || shapes.equals(other.shapes));
  }

  /** An extent that also covers what the model itself asks of small-x evolution. */
  public Extent withOwnNeeds(Extent extent) {
    return overlap
        .map(
            own ->
                extent.including(
                    Collections.min(AllXGrid.LOWER_ENDS),
                    Math.max(SumRules.JOINT_Q2, own.q2().upper())))
        .orElse(extent);
  }

  /** The range of the part of the model that predicts a point. */
  public Validity validityOf(Probe probe) {
    return isSmallX(probe) ? evolution.validity() : DglapModel.VALIDITY;
  }

  public ParameterSpace parameters() {
    ParameterSpace smallX = Coefficient.space(evolution.kernel());
    smallX = isQuadratic() ? smallX.plus(Coefficient.quadraticSpace(evolution.kernel())) : smallX;
    return switch (kind) {
      case SMALL_X -> smallX;
      case DGLAP -> shapes.parameters();
      case JOINT -> JointModel.parameters(smallX, shapes.parameters());
    };
  }

  /** Whether the initial conditions of small-x evolution have quadratic terms. */
  public boolean isQuadratic() {
    return quadraticTerms.reference() > 0;
  }

  ModelPlan plan(Extent extent, DglapPlan dglap) {
    SmallXPlan smallX = new SmallXPlan(evolution, extent, isQuadratic());
    return switch (kind) {
      case SMALL_X -> smallX;
      case DGLAP -> dglap;
      case JOINT -> new JointPlan(smallX, dglap, handover);
    };
  }

  public Validity validity() {
    Validity smallX = evolution.validity();
    // Quarks are brought into MSbar only as far down as the DGLAP side exists.
    Range below = new Range(handover.msbarQuarks() ? HelicityEvolution.LEAST_X : 0, handover.x());
    return switch (kind) {
      case SMALL_X -> smallX;
      case DGLAP -> DglapModel.VALIDITY;
      case JOINT -> new Validity(smallX.theory(), below, smallX.q2(), DglapModel.VALIDITY);
    };
  }

  /** Whether a point's prediction comes from small-x evolution, at least in part. */
  public boolean isSmallX(Probe probe) {
    return kind.hasSmallX() && probe.process().readsSmallX() && probe.x() < handover.x();
  }

  /** Refuses a point at which not every hPDF exists. */
  public void requireDefined(double x, double q2) {
    if (kind == ModelKind.SMALL_X || kind == ModelKind.JOINT && x <= handover.x()) {
      evolution.variables().requireDefined(x, q2);
    } else {
      DglapModel.requireDefined(x, q2);
    }
  }

  /** The scales at which every hPDF exists at every x. */
  CardBlock.Rule scales() {
    double cutoff = evolution.variables().leastQ2();
    if (kind == ModelKind.SMALL_X) {
      return new CardBlock.Rule(
          q2 -> q2 >= cutoff && q2 <= Variables.MOST_Q2,
          "between evolution.lambda squared (" + Settings.spell(cutoff) + ") and 1e12");
    }
    boolean fromCutoff = kind.hasSmallX() && cutoff > HelicityEvolution.LEAST_Q2;
    double least = fromCutoff ? cutoff : HelicityEvolution.LEAST_Q2;
    return new CardBlock.Rule(
        q2 -> q2 >= least && q2 <= HelicityEvolution.MOST_Q2,
        "between %s (%s) and 1e6"
            .formatted(
                fromCutoff ? "evolution.lambda squared" : "the DGLAP model's Q0 squared",
                Settings.spell(least)));
  }
}
