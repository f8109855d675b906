package org.helifit.collinear;

import java.util.Arrays;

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

  /** The PDG ids of those quarks and of their antiquarks. */
  public int[] quarks() {
    return Arrays.copyOf(new int[] {1, -1, 2, -2, 3, -3, 4, -4}, 2 * flavours);
  }
}
