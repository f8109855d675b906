package org.helifit.collinear;

/**
 * An order of perturbation theory. It names either a calculation that keeps all terms up to that
 * order, or the single term that this order adds.
 */
public enum Order {
  /** Leading order: the coupling and the splitting functions at one loop. */
  LO,
  /** Next-to-leading order: both at two loops. */
  NLO,

  /** Next-to-next-to-leading order: both at three loops, with jumps at the heavy quarks' masses. */
  NNLO
}
