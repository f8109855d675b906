package org.helifit.smallx.solver;

/** How the equations are discretized. */
public sealed interface Scheme {
  /** The first-order recursion of Eqs. (17) and (23), with this step in eta and s10. */
  record Lattice(double step) implements Scheme {}

  /** The limit of zero step, smooth in x and Q2. */
  record Continuum() implements Scheme {}
}
