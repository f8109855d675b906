package org.helifit.study.result;

import java.util.List;
import org.helifit.model.Model;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.AnalysisSettings;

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

  /** How far down in x the checks reach. */
  public static double lowestX(AnalysisSettings analysis) {
    return Math.max(LOWEST_X, analysis.minX());
  }

  /** The checks of a fit on this grid, whose mean replica is given. */
  public static TheoryChecks of(AnalysisGrid grid, List<Model> lattices, double[] mean) {
    double[] x = AnalysisGrid.points(1, lowestX(grid.settings()));
    double q2 = grid.settings().q2();
    return new TheoryChecks(
        x,
        grid.model().curve(Quantity.U_PLUS, x, q2),
        curves(grid.model(), x, q2, mean),
        lattices.stream().map(lattice -> curves(lattice, x, q2, mean)).toList());
  }

  private static Curves curves(Model model, double[] x, double q2, double[] parameters) {
    return new Curves(
        Vectors.times(model.curve(Quantity.U_PLUS, x, q2), parameters),
        Vectors.times(model.curve(Quantity.U_MINUS, x, q2), parameters));
  }
}
