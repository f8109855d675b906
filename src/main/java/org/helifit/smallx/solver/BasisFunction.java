package org.helifit.smallx.solver;

/** One solution as a function of the probe's s10 and of the rapidity Y. */
public interface BasisFunction {
  Solution solution();

  /** The double integral of Eq. (19) or (24), without its prefactor. */
  double quark(double s10, double rapidity);

  /** G2 at eta = s10 + Y, for s10 >= 0. */
  double gluon(double s10, double rapidity);
}
