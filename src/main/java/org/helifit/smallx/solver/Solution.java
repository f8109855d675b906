package org.helifit.smallx.solver;

import java.util.Arrays;

/**
 * One solution of the equations, reduced to what the hPDFs need, as [s10 index][rapidity index].
 *
 * @param quark the double integral of the quark amplitude
 * @param gluon G2; no rows in a sector without gluons
 * @param error the continuum's estimate of its relative error; 0 on the lattice
 */
public record Solution(double[][] quark, double[][] gluon, double error) {

  static Solution empty(Sector sector, Grid grid) {
    return new Solution(
        new double[grid.s10Nodes()][grid.rapidities()],
        new double[sector.hasGluons() ? grid.s10Nodes() : 0][grid.rapidities()],
        0);
  }

  /** The quark's rows, the gluon's, and one with the count of the first and the error. */
  double[][] rows() {
    double[][] rows = Arrays.copyOf(quark, quark.length + gluon.length + 1);
    System.arraycopy(gluon, 0, rows, quark.length, gluon.length);
    rows[rows.length - 1] = new double[] {quark.length, error};
    return rows;
  }

  static Solution of(double[][] rows) {
    double[] last = rows[rows.length - 1];
    return new Solution(
        Arrays.copyOf(rows, (int) last[0]),
        Arrays.copyOfRange(rows, (int) last[0], rows.length - 1),
        last[1]);
  }
}
