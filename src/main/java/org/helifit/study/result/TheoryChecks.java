package org.helifit.study.result;

import java.util.List;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.SmallXPlan;
import org.helifit.smallx.solver.Scheme;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.study.FittedStudy;
import org.helifit.study.card.ModelKind;
import org.helifit.study.card.RunCard;
import org.helifit.study.input.StudyInputs;
import org.jspecify.annotations.Nullable;

/**
 * The basis functions, and the convergence of the lattice towards the fit's own scheme.
 *
 * @param x from 1 down
 * @param uPlusBasis Delta u+ as [point][parameter], not times x
 * @param fitted the hPDFs of the mean replica in the fit's scheme
 * @param lattices the same on coarse lattices, in the order of {@link #STEPS}
 */
public record TheoryChecks(
    double[] x, double[][] uPlusBasis, Curves fitted, List<Curves> lattices) {
  public static final List<Double> STEPS = List.of(0.2, 0.1, 0.05);

  private static final double LOWEST_X = 1e-5;

  /** Delta u+ and Delta u-, not times x. */
  public record Curves(double[] uPlus, double[] uMinus) {}

  /** Only the card's own fit has them, and only of the small-x model. */
  public static List<SmallXPlan> plans(StudyInputs inputs) {
    RunCard card = inputs.card();
    Extent extent = new Extent(lowestX(card.analysis()), card.analysis().q2());
    return STEPS.stream()
        .filter(step -> inputs.plan().isBase() && card.model().kind() == ModelKind.SMALL_X)
        .map(step -> new SmallXPlan(card.evolution().with(new Scheme.Lattice(step)), extent))
        .toList();
  }

  private static double lowestX(AnalysisSettings analysis) {
    return Math.max(LOWEST_X, analysis.minX());
  }

  public static @Nullable TheoryChecks of(FittedStudy study, StudyResult result) {
    if (study.lattices().isEmpty()) {
      return null;
    }
    AnalysisGrid grid = study.grid();
    double[] mean = result.bands().all().mean();
    double[] x = AnalysisGrid.points(1, lowestX(grid.settings()));
    double q2 = grid.settings().q2();
    return new TheoryChecks(
        x,
        grid.model().curve(Quantity.U_PLUS, x, q2),
        curves(grid.model(), x, q2, mean),
        study.lattices().stream().map(lattice -> curves(lattice, x, q2, mean)).toList());
  }

  private static Curves curves(Model model, double[] x, double q2, double[] parameters) {
    return new Curves(
        Vectors.times(model.curve(Quantity.U_PLUS, x, q2), parameters),
        Vectors.times(model.curve(Quantity.U_MINUS, x, q2), parameters));
  }
}
