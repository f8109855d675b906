package org.helifit.collinear;

/** PDG ids of partons, and their places in an array: tbar, ..., dbar, g, d, u, s, c, b, t. */
public final class Flavours {
  public static final int DOWN = 1;
  public static final int UP = 2;
  public static final int STRANGE = 3;
  public static final int CHARM = 4;
  public static final int BOTTOM = 5;
  public static final int TOP = 6;
  public static final int GLUON = 21;
  public static final int COUNT = 2 * TOP + 1;

  private Flavours() {}

  /** Whether the id is that of a quark, an antiquark or the gluon (21 or 0). */
  public static boolean isParton(int pdgId) {
    return pdgId == GLUON || (pdgId >= -TOP && pdgId <= TOP);
  }

  public static int index(int pdgId) {
    if (!isParton(pdgId)) {
      throw new IllegalArgumentException(pdgId + " is neither a quark nor the gluon");
    }
    return pdgId == GLUON ? TOP : TOP + pdgId;
  }

  /** Of the quark, also for its antiquark. */
  public static double charge(int quark) {
    return Math.abs(quark) % 2 == 0 ? 2.0 / 3 : -1.0 / 3;
  }

  /** Isospin: the proton's parton that has this one's distribution in the neutron. */
  public static int mirrored(int pdgId) {
    return Math.abs(pdgId) == UP ? pdgId / UP * DOWN : Math.abs(pdgId) == DOWN ? pdgId * UP : pdgId;
  }
}
