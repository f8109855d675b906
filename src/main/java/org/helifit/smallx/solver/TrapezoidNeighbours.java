package org.helifit.smallx.solver;

import java.util.Arrays;
import org.helifit.numerics.Vectors;

/**
 * One eigenmode g of the neighbour amplitudes in {@link TrapezoidSolver}: the O(N^3) part. In each
 * column, which is one s10, it obeys g = g0 + the double integral of source + alpha_s eigenvalue g.
 */
final class TrapezoidNeighbours {
  private final double[] left;
  private final double eigenvalue;
  private final double half;

  /** What the initial condition adds at s10 = 0 in the step from the present eta to the next. */
  private double drift;

  /**
   * [column]: what the initial condition's slope in eta has beyond that at s10 = 0. The lines start
   * from it, so that each step adds it to the values at no cost to the inner loop. A node reads its
   * value plus half a step of its line, so the values are stored less half a step of this.
   */
  private final double[] slopes;

  /** [k]: 1 / (1 - alpha_s eigenvalue h^2 / 4), which solves the implicit part of a node. */
  private final double[] implicit;

  private final double[] couplings;

  /** [d][column]: the carry along eta. */
  private final double[][] values;

  /** [column]: the carry along d, at the present eta. */
  private final double[] lines;

  /** The part of the lines that comes from the source, and so is the same in all columns. */
  private double sourceLine;

  TrapezoidNeighbours(Sector.Mode mode, InitialCondition initial, Grid grid, double[] couplings) {
    this.couplings = couplings;
    left = mode.left();
    eigenvalue = mode.eigenvalue();
    half = grid.step() / 2;
    double perColumn = grid.step() * initial.slopePerS10(mode);
    slopes = Vectors.of(couplings.length, column -> column * perColumn);
    implicit =
        Arrays.stream(couplings)
            .map(coupling -> 1 / (1 - half * half * coupling * eigenvalue))
            .toArray();
    values = new double[grid.rapidities()][];
    Arrays.setAll(values, d -> new double[couplings.length - d]);
    lines = new double[couplings.length];
  }

  /** Starts the next eta, given the initial condition's slope at s10 = 0 half a step beyond it. */
  void beginEta(double slope) {
    drift = 2 * half * slope;
    System.arraycopy(slopes, 0, lines, 0, lines.length);
    sourceLine = 0;
  }

  /** The carry along d of alpha_s eigenvalue g in a column. */
  double feedback(int column) {
    return lines[column] - slopes[column] - sourceLine;
  }

  /**
   * Takes all columns below k through the node (k, d), and starts column k there.
   *
   * @param sourceOfQ the integrand of Q's triangle, without neighbours
   * @param sourceOfGt the same for Gt
   * @param carried the node's amplitudes plus half a step of their triangle's line
   */
  void carry(int k, int d, double sourceOfQ, double sourceOfGt, double[] carried) {
    double source = left[Sector.Q] * sourceOfQ + left[Sector.GT] * sourceOfGt;
    double end = d == 0 ? 0 : half;
    double solved = d == 0 ? 1 : implicit[k];
    double rate = couplings[k] * eigenvalue * solved;
    double constant = source * solved;
    double[] row = values[d];
    update(row, lines, k, rate, constant, end);
    row[k] = Quartets.dot(left, carried) + drift + half * slopes[k];
    sourceLine += (end + half) * source;
  }

  /** The node's integrand is constant + rate (value + half line). */
  private void update(
      double[] row, double[] carries, int count, double rate, double constant, double end) {
    double halfStep = half;
    double step = 2 * half;
    double toLine = (end + half) * rate;
    double lineSource = (end + half) * constant;
    double toValue = step * end * rate;
    double valueSource = step * end * constant + drift;
    for (int i = 0; i < count; i++) {
      double value = row[i];
      double line = carries[i];
      double ahead = value + halfStep * line;
      carries[i] = line + lineSource + toLine * ahead;
      row[i] = value + valueSource + step * line + toValue * ahead;
    }
  }
}
