package org.helifit.smallx.solver;

import org.helifit.model.Extent;
import org.helifit.smallx.equations.Variables;

/** A lattice solution, read as the authors of arXiv:2308.07461 read theirs: a step function. */
record LatticeFunction(Solution solution, double step) implements BasisFunction {

  static Grid grid(double step, Variables variables, Extent extent) {
    return Grid.covering(
        step, Math.max(0, variables.s10(extent.maxQ2())), Variables.rapidity(extent.minX()), 3);
  }

  @Override
  public double quark(double s10, double rapidity) {
    int j = Math.max(0, (int) Math.ceil((rapidity + s10) / step));
    int depth = Math.min(j, (int) Math.floor(rapidity / step));
    return solution.quark()[j - depth][depth];
  }

  @Override
  public double gluon(double s10, double rapidity) {
    int i = (int) Math.ceil(s10 / step);
    return solution.gluon()[i][(int) Math.ceil((rapidity + s10) / step) - i];
  }
}
