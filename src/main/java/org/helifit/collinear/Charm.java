package org.helifit.collinear;

import java.util.Arrays;

/** How the structure functions treat the charm quark. */
public enum Charm {
  /** Charm is a fourth massless flavour, which suits sets that were fitted that way. */
  MASSLESS(4),
  /** Three flavours, plus {@link CharmProduction} in the inclusive functions. */
  MASSIVE(3);

  /** The number of flavours that count as massless. */
  public final int flavours;

  Charm(int flavours) {
    this.flavours = flavours;
  }

  /** The PDG ids of those quarks and of their antiquarks. */
  public int[] quarks() {
    return Arrays.copyOf(new int[] {1, -1, 2, -2, 3, -3, 4, -4}, 2 * flavours);
  }
}
