package org.helifit.smallx.solver;

import org.helifit.smallx.equations.Coefficient;

/** The inhomogeneous term a eta + b s10 + c of each amplitude of a sector. */
record InitialCondition(double[] a, double[] b, double[] c) {

  /** One coefficient of one amplitude is 1, and all others are 0. */
  static InitialCondition unit(int amplitude, Coefficient coefficient) {
    double[][] coefficients = new double[Coefficient.values().length][Quartets.SIZE];
    coefficients[coefficient.ordinal()][amplitude] = 1;
    return new InitialCondition(coefficients[0], coefficients[1], coefficients[2]);
  }

  double at(int amplitude, double s10, double eta) {
    return a[amplitude] * eta + b[amplitude] * s10 + c[amplitude];
  }
}
