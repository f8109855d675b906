package org.helifit.model;

/** The seven helicity PDFs: q+ = q + qbar, q- = q - qbar, and the gluon. */
public enum Parton {
  U_PLUS,
  D_PLUS,
  S_PLUS,
  U_MINUS,
  D_MINUS,
  S_MINUS,
  GLUON;

  /** The name in cards and output. */
  public String label() {
    return quantity().label();
  }

  public Quantity quantity() {
    return Quantity.valueOf(name());
  }
}
