package org.helifit.collinear;

import java.util.Locale;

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
  NNLO;

  /** The order as the card writes it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How many orders it lies beyond LO, which is LHAPDF's OrderQCD. */
  public int beyondLeading() {
    return ordinal();
  }
}
