package org.helifit.smallx.solver;

import java.util.Arrays;
import org.helifit.model.Extent;
import org.helifit.numerics.Lagrange;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Variables;

/**
 * A solution at zero step. Its tables begin at the kink eta - s10 = y0 and are smooth from there,
 * so polynomials interpolate them; before the kink the initial condition is integrated exactly.
 */
record ContinuumFunction(Solution solution, double step, double y0, InitialCondition initial)
    implements BasisFunction {

  static final int STENCIL = 10;

  private static final double COARSEST_STEP = 0.25;
  private static final double FINEST_STEP = 0.04;
  private static final double STEPS_PER_SCALE = 10;

  /**
   * At the same step, a quadratic term's solution has up to three times the error of the linear
   * ones. This fraction of their step brings it below theirs.
   */
  private static final double QUADRATIC_STEP = 0.8;

  static Grid grid(EvolutionSettings settings, Extent extent, Coefficient coefficient) {
    double resolving = settings.coupling().scale() / STEPS_PER_SCALE;
    double step = Math.max(FINEST_STEP, Math.min(COARSEST_STEP, resolving));
    if (Coefficient.QUADRATIC.contains(coefficient)) {
      step *= QUADRATIC_STEP;
    }
    double s10 = settings.variables().s10(extent.maxQ2());
    double depth = Variables.rapidity(extent.minX()) - settings.variables().y0();
    // The margin keeps stencils centred, so that values do not depend on the extent.
    double least = step * STENCIL / 2;
    return Grid.covering(step, Math.max(least, s10), Math.max(least, depth), STENCIL / 2 + 1);
  }

  @Override
  public double quark(double s10, double rapidity) {
    double eta = Math.max(0, s10 + rapidity);
    double reach = Math.min(rapidity, eta);
    double unevolved = Math.min(reach, y0);
    // A strip is at most cubic in its rapidity, so Simpson's rule is exact.
    double integral =
        unevolved / 6 * (strip(0, eta) + 4 * strip(unevolved / 2, eta) + strip(unevolved, eta));
    return reach <= y0
        ? integral
        : integral + interpolate(solution.quark(), Math.max(0, s10), reach - y0);
  }

  /** The initial condition integrated along a line of fixed rapidity, up to this eta. */
  private double strip(double rapidity, double eta) {
    double length = eta - rapidity;
    double[] means = new double[Quartets.SIZE];
    Arrays.setAll(means, c -> initial.mean(c, length, rapidity));
    return length * Sector.quark(means);
  }

  @Override
  public double gluon(double s10, double rapidity) {
    return rapidity <= y0
        ? initial.at(Sector.G2, s10, s10 + rapidity)
        : interpolate(solution.gluon(), s10, rapidity - y0);
  }

  private double interpolate(double[][] table, double s10, double depth) {
    int firstRow = firstNode(s10);
    int firstColumn = firstNode(depth);
    double[] rowWeights = Lagrange.weights(STENCIL, s10 / step - firstRow);
    double[] columnWeights = Lagrange.weights(STENCIL, depth / step - firstColumn);
    double value = 0;
    for (int i = 0; i < STENCIL; i++) {
      double[] row = table[firstRow + i];
      double sum = 0;
      for (int j = 0; j < STENCIL; j++) {
        sum += columnWeights[j] * row[firstColumn + j];
      }
      value += rowWeights[i] * sum;
    }
    return value;
  }

  private int firstNode(double position) {
    return Math.max(0, (int) (position / step) - STENCIL / 2 + 1);
  }
}
