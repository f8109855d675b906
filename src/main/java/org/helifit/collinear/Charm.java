package org.helifit.collinear;

/** How the structure functions treat the charm quark. */
public enum Charm {
  /** A fourth flavour, which suits sets that were fitted so. */
  MASSLESS(4),
  /** Three flavours, plus {@link CharmProduction} in the inclusive functions. */
  MASSIVE(3);

  /** How many quarks count as massless. */
  public final int flavours;

  Charm(int flavours) {
    this.flavours = flavours;
  }
}
