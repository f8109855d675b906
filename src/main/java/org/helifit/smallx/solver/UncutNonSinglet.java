package org.helifit.smallx.solver;

import org.apache.commons.math3.special.Gamma;
import org.helifit.numerics.Interruption;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Variables;

/**
 * The non-singlet cross-check of arXiv:2308.07461, appendix B: at fixed coupling and without the
 * cut s10 > 0, the equation has a solution in Bessel functions, Eqs. (B8), (B12) and (B15). They
 * cover the coefficients a, b and c.
 */
public record UncutNonSinglet(double coupling, double x0, Coefficient coefficient) {

  /** G^NS from the Bessel functions. */
  public double exact(double s10, double eta) {
    double y0 = Variables.rapidity(x0);
    double depth = Math.max(0, eta - s10 - y0);
    double argument = coupling / 2 * eta * depth;
    return switch (coefficient) {
      case A -> eta * reducedBessel(1, argument);
      case B ->
          depth == 0
              ? s10
              : (eta - depth) * reducedBessel(1, argument) - y0 * reducedBessel(0, argument);
      case C -> reducedBessel(0, argument);
      case D, E, F -> throw new IllegalStateException("appendix B has no quadratic terms");
    };
  }

  /** I_n(2 sqrt(w)) / w^(n/2), from its power series; all terms are positive. */
  static double reducedBessel(int order, double w) {
    double term = 1 / Gamma.gamma(order + 1);
    double sum = 0;
    for (int n = 1; term > 1e-17 * sum; n++) {
      sum += term;
      term *= w / (n * (n + order));
    }
    return sum;
  }

  /** G^NS[i, j] from the paper's recursion, for j = 0 to lastEta. */
  public double[] lattice(double step, int i, int lastEta) {
    int start = (int) Math.ceil(Variables.rapidity(x0) / step);
    InitialCondition initial = InitialCondition.unit(0, coefficient);
    // Indexed by d = j - i, which only looks at d and below; s10 may be negative.
    int depths = Math.max(0, lastEta - i) + 1;
    double[] amplitude = new double[depths];
    double[] diagonalSums = new double[depths];
    double[] result = new double[lastEta + 1];
    for (int j = 0; j <= lastEta; j++) {
      Interruption.check();
      double[] next = new double[depths];
      double rowSum = 0;
      for (int d = 0; d < depths; d++) {
        next[d] = initial.at(0, (j - d) * step, j * step);
        if (j > 0 && d > start) {
          rowSum += d - 1 > start ? amplitude[d - 1] : 0;
          double sums = rowSum + diagonalSums[d - 1];
          double drift = step * initial.slope(0, (j - d) * step, (j - 0.5) * step);
          next[d] = amplitude[d - 1] + drift + coupling / 2 * step * step * sums;
          diagonalSums[d - 1] += amplitude[d - 1];
        }
      }
      amplitude = next;
      result[j] = j >= i ? amplitude[j - i] : initial.at(0, i * step, j * step);
    }
    return result;
  }
}
