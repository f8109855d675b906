package org.helifit.collinear;

/**
 * An order of perturbation theory. It names either a calculation that keeps all terms up to that
 * order, or the single term that this order adds. Every switch over it is exhaustive, so the
 * compiler points out each place that a further order must fill.
 */
public enum Order {
  /** Leading order: the coupling and the splitting functions at one loop. */
  LO,
  /** Next-to-leading order: both at two loops. */
  NLO
}
