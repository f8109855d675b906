package org.helifit.smallx.solver;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.helifit.numerics.Activity;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;

/**
 * The recursion of Eqs. (17) and (23), in O(N^3) time and O(N^2) memory.
 *
 * <p>It differs from the printed form only in the order of its sums. Amplitude [i, j] lies at s10 =
 * i step and eta = j step, and evolves where j - i exceeds n0 = ceil(y0 / step).
 */
final class LatticeSolver {
  private final Sector sector;
  private final InitialCondition initial;
  private final Grid grid;
  private final int start;
  private final double[] couplings;
  private final LatticeNeighbours[] neighbours;

  /** [i][amplitude] at the present j. */
  private final double[][] amplitudes;

  /** [i][amplitude]: the triangle's integrand without neighbours, summed over i' >= i. */
  private final double[][] triangleSums;

  /**
   * [j - i][amplitude]: the rectangle's integrand summed along this diagonal so far. The sum starts
   * from the amount by which the initial condition's change in a step differs from {@link #drifts}.
   */
  private final double[][] diagonalSums;

  /** [amplitude]: the initial condition's change from j to j + 1, at i = j. */
  private final double[] drifts = new double[Quartets.SIZE];

  private final double[] weights;
  private final double[] sources;
  private int j;

  LatticeSolver(
      Sector sector,
      InitialCondition initial,
      Grid grid,
      double y0,
      DoubleUnaryOperator coupling,
      int lanes) {
    this.sector = sector;
    this.initial = initial;
    this.grid = grid;
    start = (int) Math.ceil(y0 / grid.step());
    couplings = grid.couplings(coupling);
    int rows = Math.max(0, grid.rapidities() - 1 - start);
    neighbours = new LatticeNeighbours[sector.modes().size()];
    for (int mode = 0; mode < neighbours.length; mode++) {
      double perColumn = grid.step() * grid.step() * initial.slopePerS10(sector.modes().get(mode));
      double[] columnDrifts =
          Vectors.of(Math.max(rows, grid.lastEta() - start), i -> i * perColumn);
      neighbours[mode] = new LatticeNeighbours(rows, columnDrifts, lanes);
    }
    amplitudes = new double[grid.lastEta() + 1][Quartets.SIZE];
    triangleSums = new double[grid.lastEta() + 1][Quartets.SIZE];
    diagonalSums = new double[grid.rapidities()][];
    Arrays.setAll(diagonalSums, d -> Vectors.scaled(-d * grid.step() * grid.step(), initial.e()));
    weights = new double[rows];
    sources = new double[rows];
    resetUnevolved();
  }

  /** The amplitudes at [i, present j]. */
  double[] amplitudes(int i) {
    return amplitudes[i];
  }

  /** Runs to the end of the grid; entry [i][d] of the tables belongs to j = i + d. */
  Solution solve() {
    Solution solution = Solution.empty(sector, grid);
    double[] integrals = new double[grid.rapidities()];
    while (j < grid.lastEta()) {
      Interruption.check();
      Activity.report("evolution", (double) j / grid.lastEta());
      advance();
      tabulate(solution, integrals);
    }
    if (sector.hasGluons()) {
      solution.gluon()[0][0] = initial.at(Sector.G2, 0, 0);
    }
    return solution;
  }

  /** integrals[d] is the quark amplitude summed over all earlier j and over 1 <= j - i <= d. */
  private void tabulate(Solution solution, double[] integrals) {
    double area = grid.step() * grid.step();
    double row = 0;
    for (int d = 0; d < integrals.length; d++) {
      int i = j - d;
      if (i >= 0 && i < grid.s10Nodes()) {
        solution.quark()[i][d] = area * integrals[d];
        if (sector.hasGluons()) {
          solution.gluon()[i][d] = amplitudes[i][Sector.G2];
        }
      }
      if (i >= 0 && d > 0) {
        row += Sector.quark(amplitudes[i]);
      }
      integrals[d] += row;
    }
  }

  /** Takes all amplitudes one step in eta, from j to j + 1. */
  void advance() {
    int columns = j - start;
    int rows = Math.min(columns, weights.length - 1);
    if (rows > 0) {
      sumTriangles(rows, columns);
      for (int mode = 0; mode < neighbours.length; mode++) {
        advanceNeighbours(mode, rows, columns);
      }
    }
    for (int c = 0; c < Quartets.SIZE; c++) {
      drifts[c] = grid.step() * initial.slope(c, j * grid.step(), (j + 0.5) * grid.step());
    }
    for (int row = 0; row <= rows; row++) {
      advanceAmplitudes(columns - row);
    }
    j++;
    resetUnevolved();
  }

  private void sumTriangles(int rows, int columns) {
    double area = grid.step() * grid.step();
    for (int c = 0; c < Quartets.SIZE; c++) {
      double[] coefficients = sector.triangle()[c];
      double sum = 0;
      for (int i = columns - 1; i >= columns - rows; i--) {
        sum += area * couplings[i] * Quartets.dot(coefficients, amplitudes[i]);
        triangleSums[i][c] = sum;
      }
    }
  }

  private void advanceNeighbours(int index, int rows, int columns) {
    Sector.Mode mode = sector.modes().get(index);
    double drift = grid.step() * initial.slope(mode, (j + 0.5) * grid.step());
    for (int row = 0; row < rows; row++) {
      int k = columns - 1 - row;
      neighbours[index].start(row, k, Quartets.dot(mode.left(), amplitudes[k]));
      weights[row] = mode.eigenvalue() * grid.step() * grid.step() * couplings[k];
      sources[row] = drift + Quartets.dot(mode.left(), triangleSums[k]);
    }
    neighbours[index].advance(rows, columns, weights, sources);
  }

  private void advanceAmplitudes(int i) {
    double[] here = amplitudes[i];
    double[] diagonal = diagonalSums[j - i];
    double[] change = triangleSums[i];
    double weight = grid.step() * grid.step() * couplings[i];
    for (int c = 0; c < Quartets.SIZE; c++) {
      change[c] += drifts[c] + diagonal[c];
      diagonal[c] += weight * Quartets.dot(sector.rectangle()[c], here);
    }
    for (int index = 0; index < neighbours.length; index++) {
      Sector.Mode mode = sector.modes().get(index);
      Quartets.addScaled(change, neighbours[index].sum(i) / mode.eigenvalue(), mode.right());
    }
    Quartets.addScaled(here, 1, change);
  }

  private void resetUnevolved() {
    for (int i = Math.max(0, j - start); i <= j; i++) {
      for (int c = 0; c < Quartets.SIZE; c++) {
        amplitudes[i][c] = initial.at(c, i * grid.step(), j * grid.step());
      }
    }
  }
}
