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

  /** The place of a parton in an array. */
  public static int index(int pdgId) {
    if (!isParton(pdgId)) {
      throw new IllegalArgumentException(pdgId + " is neither a quark nor the gluon");
    }
    return pdgId == GLUON ? TOP : TOP + pdgId;
  }

  /**
   * The electric charge of a quark. An antiquark gets the same value, since only its square is
   * used.
   */
  public static double charge(int quark) {
    return Math.abs(quark) % 2 == 0 ? 2.0 / 3 : -1.0 / 3;
  }

  /** The isospin partner: a neutron has as much of this parton as a proton has of its partner. */
  public static int mirrored(int pdgId) {
    return Math.abs(pdgId) == UP ? pdgId / UP * DOWN : Math.abs(pdgId) == DOWN ? pdgId * UP : pdgId;
  }
}
