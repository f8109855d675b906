package org.helifit.model;

import java.util.Locale;

/** The light quarks. */
public enum Flavour {
  U(2, 2.0 / 3, Parton.U_PLUS, Parton.U_MINUS),
  D(1, -1.0 / 3, Parton.D_PLUS, Parton.D_MINUS),
  S(3, -1.0 / 3, Parton.S_PLUS, Parton.S_MINUS);

  public final int pdgId;
  public final double charge;
  public final Parton plus;
  public final Parton minus;

  Flavour(int pdgId, double charge, Parton plus, Parton minus) {
    this.pdgId = pdgId;
    this.charge = charge;
    this.plus = plus;
    this.minus = minus;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Isospin: the proton's flavour that has this one's distribution in the neutron. */
  public Flavour mirrored() {
    return this == U ? D : this == D ? U : S;
  }
}
