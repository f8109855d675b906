package org.helifit.smallx.solver;

import java.util.Arrays;
import org.helifit.numerics.Vectors;

/** Richardson extrapolation of the trapezoidal solutions at steps h, h/2, ... to zero step. */
final class Extrapolation {
  static final int LEVELS = 4;

  /** The most by which the stencil misses, at a table's edge, per unit of its next difference. */
  private static final double EDGE_ERROR = 0.012;

  private Extrapolation() {}

  static Solution solve(
      EvolutionSettings settings, Sector sector, InitialCondition initial, Grid grid) {
    Solution best = Solution.empty(sector, grid);
    Solution change = Solution.empty(sector, grid);
    for (int level = 1; level <= LEVELS; level++) {
      Solution solution =
          new TrapezoidSolver(
                  sector,
                  initial,
                  grid.refined(level),
                  settings.variables().y0(),
                  settings.coupling()::at)
              .solve(level);
      double weight = weight(level, 1);
      add(best, weight, solution);
      add(change, level == 1 ? weight : weight - weight(level, 2), solution);
    }
    double error =
        Math.max(error(best.quark(), change.quark()), error(best.gluon(), change.gluon()));
    return new Solution(best.quark(), best.gluon(), error);
  }

  /** A level's weight at h^2 = 0 in the polynomial through the levels from {@code first} on. */
  private static double weight(int level, int first) {
    double weight = 1;
    for (int other = first; other <= LEVELS; other++) {
      if (other != level) {
        weight *= level * level / (double) (level * level - other * other);
      }
    }
    return weight;
  }

  private static void add(Solution sum, double weight, Solution solution) {
    for (int i = 0; i < sum.quark().length; i++) {
      Vectors.addScaled(sum.quark()[i], weight, solution.quark()[i]);
    }
    for (int i = 0; i < sum.gluon().length; i++) {
      Vectors.addScaled(sum.gluon()[i], weight, solution.gluon()[i]);
    }
  }

  /**
   * The largest change that the coarsest level makes, or miss of the interpolation, relative to the
   * size that the solution has reached there. Initial conditions are of order 1.
   */
  private static double error(double[][] table, double[][] change) {
    double error = 0;
    for (int i = 0; i < table.length; i++) {
      double scale = 1;
      for (int j = 0; j < table[i].length; j++) {
        scale = Math.max(scale, Math.abs(table[i][j]));
        error = Math.max(error, Math.abs(change[i][j]) / scale);
      }
      error = Math.max(error, interpolationError(table[i]));
    }
    return error;
  }

  private static double interpolationError(double[] row) {
    double[] differences = Arrays.copyOf(row, ContinuumFunction.STENCIL + 1);
    for (int order = ContinuumFunction.STENCIL; order > 0; order--) {
      for (int i = 0; i < order; i++) {
        differences[i] = differences[i + 1] - differences[i];
      }
    }
    return EDGE_ERROR * Math.abs(differences[0]) / Math.max(1, Math.abs(row[1]));
  }
}
