package org.helifit.smallx.solver;

import static org.helifit.smallx.solver.Sector.G2;
import static org.helifit.smallx.solver.Sector.GT;
import static org.helifit.smallx.solver.Sector.Q;
import static org.helifit.smallx.solver.Sector.QT;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.helifit.numerics.Activity;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;

/**
 * The integral equations of a {@link Sector} by the trapezoidal rule, on the nodes s10 = k h and
 * eta - s10 - y0 = d h, in the order of eta, whose index is k + d.
 *
 * <p>The rule is symmetric and all limits lie on nodes, so the error is a series in h^2 and a few
 * coarse grids extrapolate to zero step. Each integral is kept as a carry: its value at the last
 * node plus half a step of the integrand there. The next value is the carry plus half a step of the
 * new integrand, which makes each node a small implicit problem. Only Q and Gt have a triangle.
 */
final class TrapezoidSolver {
  private final Sector sector;
  private final InitialCondition initial;
  private final Grid grid;
  private final double y0;
  private final double half;
  private final double[] couplings;
  private final TrapezoidNeighbours[] neighbours;

  /** [mode]: the weights with which that mode's feedback enters the triangle's integrand. */
  private final double[][] feedbacks;

  /** The triangle's integrand where neighbours equal their dipoles. */
  private final double[][] localTriangle;

  /** [k]: the inverse of the implicit part of a node's equations. */
  private final double[][][] inverses;

  /** [k]: the carry along d of the rectangle's integrand. */
  private final double[][] rectangleLines;

  /**
   * [d]: the carry along k of those lines, which makes the integral over the rectangle. It starts
   * from the initial condition's term in (d h)^2, which is the same at every k.
   */
  private final double[][] rectangles;

  /** [k]: the initial condition at d = 0 plus the triangle's carry along eta. */
  private final double[][] columns;

  /** [k]: the initial condition's slope in eta at d = 0. */
  private final double[][] slopes;

  // The triangle's carries along d at the present eta, without neighbours.
  private double lineOfQ;
  private double lineOfGt;

  private final double[] amplitudes = new double[Quartets.SIZE];
  private final double[] scratch = new double[Quartets.SIZE];

  TrapezoidSolver(
      Sector sector, InitialCondition initial, Grid grid, double y0, DoubleUnaryOperator coupling) {
    this.sector = sector;
    this.initial = initial;
    this.grid = grid;
    this.y0 = y0;
    half = grid.step() / 2;
    couplings = grid.couplings(coupling);
    neighbours = new TrapezoidNeighbours[sector.modes().size()];
    feedbacks = new double[neighbours.length][];
    localTriangle = Arrays.stream(sector.triangle()).map(double[]::clone).toArray(double[][]::new);
    for (int index = 0; index < neighbours.length; index++) {
      Sector.Mode mode = sector.modes().get(index);
      neighbours[index] = new TrapezoidNeighbours(mode, initial, grid, couplings);
      feedbacks[index] = Vectors.scaled(1 / mode.eigenvalue(), mode.right());
      Quartets.addScaled(localTriangle[Q], mode.right()[Q], mode.left());
      Quartets.addScaled(localTriangle[GT], mode.right()[GT], mode.left());
    }
    inverses = new double[couplings.length][][];
    Arrays.setAll(inverses, this::invertImplicitPart);
    rectangleLines = new double[couplings.length][Quartets.SIZE];
    rectangles = new double[grid.rapidities()][];
    Arrays.setAll(
        rectangles, d -> Vectors.scaled((d * grid.step()) * (d * grid.step()), initial.d()));
    slopes = new double[couplings.length][Quartets.SIZE];
    columns = new double[couplings.length][Quartets.SIZE];
  }

  private double[][] invertImplicitPart(int k) {
    double[][] matrix = new double[Quartets.SIZE][Quartets.SIZE];
    for (int c = 0; c < Quartets.SIZE; c++) {
      matrix[c][c] = 1;
      Quartets.addScaled(matrix[c], -half * half * couplings[k], localTriangle[c]);
      Quartets.addScaled(matrix[c], -endWeight(k) * half * couplings[k], sector.rectangle()[c]);
    }
    Quartets.invert(matrix);
    return matrix;
  }

  /** The weight of an integral's newest node; over no interval the integral is zero. */
  private double endWeight(int node) {
    return node == 0 ? 0 : half;
  }

  /** The tables at every {@code stride}-th node; the quark integral covers the evolved region. */
  Solution solve(int stride) {
    int s10Nodes = (grid.s10Nodes() - 1) / stride + 1;
    int rapidities = (grid.rapidities() - 1) / stride + 1;
    Solution solution =
        Solution.empty(sector, new Grid(grid.step() * stride, s10Nodes, rapidities));
    double[] quarkCarries = new double[grid.rapidities()];
    for (int eta = 0; eta <= grid.lastEta(); eta++) {
      Interruption.check();
      Activity.report("evolution", eta / (grid.lastEta() + 1.0));
      if (eta > 0 && eta < quarkCarries.length) {
        quarkCarries[eta] = quarkCarries[eta - 1];
      }
      beginEta(eta);
      advance(eta, quarkCarries, solution, stride);
    }
    return solution;
  }

  private void beginEta(int eta) {
    lineOfQ = 0;
    lineOfGt = 0;
    double midway = (eta + 0.5) * grid.step() + y0;
    for (int mode = 0; mode < neighbours.length; mode++) {
      neighbours[mode].beginEta(initial.slope(sector.modes().get(mode), midway));
    }
    for (int c = 0; c < Quartets.SIZE; c++) {
      columns[eta][c] = initial.at(c, eta * grid.step(), eta * grid.step() + y0);
      slopes[eta][c] = initial.slope(c, eta * grid.step(), eta * grid.step() + y0);
    }
  }

  private void advance(int eta, double[] quarkCarries, Solution solution, int stride) {
    double quarkLineCarry = 0;
    for (int d = 0; d <= Math.min(eta, grid.rapidities() - 1); d++) {
      int k = eta - d;
      visit(k, d);
      double quark = Sector.quark(amplitudes);
      double quarkLine = quarkLineCarry + endWeight(d) * quark;
      quarkLineCarry = quarkLine + half * quark;
      double integral = quarkCarries[d] + half * quarkLine;
      quarkCarries[d] = integral + half * quarkLine;
      if (k < grid.s10Nodes() && k % stride == 0 && d % stride == 0) {
        solution.quark()[k / stride][d / stride] = integral;
        if (sector.hasGluons()) {
          solution.gluon()[k / stride][d / stride] = amplitudes[G2];
        }
      }
    }
  }

  private void visit(int k, int d) {
    double ownLineOfQ = lineOfQ;
    double ownLineOfGt = lineOfGt;
    for (int mode = 0; mode < neighbours.length; mode++) {
      double feedback = neighbours[mode].feedback(k);
      ownLineOfQ += feedback * feedbacks[mode][Q];
      ownLineOfGt += feedback * feedbacks[mode][GT];
    }
    solveNode(k, d, ownLineOfQ, ownLineOfGt);
    carryRectangle(k, d);
    double weight = endWeight(d) * couplings[k];
    ownLineOfQ += weight * Quartets.dot(localTriangle[Q], amplitudes);
    ownLineOfGt += weight * Quartets.dot(localTriangle[GT], amplitudes);
    columns[k][Q] += 2 * half * ownLineOfQ;
    columns[k][GT] += 2 * half * ownLineOfGt;
    double sourceOfQ = couplings[k] * Quartets.dot(sector.triangle()[Q], amplitudes);
    double sourceOfGt = couplings[k] * Quartets.dot(sector.triangle()[GT], amplitudes);
    lineOfQ += (endWeight(d) + half) * sourceOfQ;
    lineOfGt += (endWeight(d) + half) * sourceOfGt;
    scratch[Q] = amplitudes[Q] + half * ownLineOfQ;
    scratch[GT] = amplitudes[GT] + half * ownLineOfGt;
    scratch[G2] = amplitudes[G2];
    for (TrapezoidNeighbours mode : neighbours) {
      mode.carry(k, d, sourceOfQ, sourceOfGt, scratch);
    }
  }

  private void solveNode(int k, int d, double ownLineOfQ, double ownLineOfGt) {
    if (d == 0) {
      System.arraycopy(columns[k], 0, amplitudes, 0, Quartets.SIZE);
      return;
    }
    double[] column = columns[k];
    double[] rectangle = rectangles[d];
    double[] line = rectangleLines[k];
    double[] slope = slopes[k];
    double depth = d * grid.step();
    double end = endWeight(k);
    for (int c = 0; c < Quartets.SIZE; c++) {
      scratch[c] = column[c] + depth * slope[c] + rectangle[c] + end * line[c];
    }
    scratch[Q] += half * ownLineOfQ;
    scratch[GT] += half * ownLineOfGt;
    double[][] inverse = inverses[k];
    amplitudes[Q] = Quartets.dot(inverse[Q], scratch);
    amplitudes[GT] = Quartets.dot(inverse[GT], scratch);
    amplitudes[G2] = Quartets.dot(inverse[G2], scratch);
    amplitudes[QT] = Quartets.dot(inverse[QT], scratch);
  }

  private void carryRectangle(int k, int d) {
    double[] rectangle = rectangles[d];
    double[] lines = rectangleLines[k];
    double end = endWeight(d);
    double across = endWeight(k) + half;
    for (int c = 0; c < Quartets.SIZE; c++) {
      double integrand = couplings[k] * Quartets.dot(sector.rectangle()[c], amplitudes);
      double line = lines[c] + end * integrand;
      lines[c] = line + half * integrand;
      rectangle[c] += across * line;
    }
  }
}
