package org.helifit.model;

/** The seven helicity PDFs: q+ = q + qbar, q- = q - qbar, and the gluon. */
public enum Parton {
  U_PLUS("u+"),
  D_PLUS("d+"),
  S_PLUS("s+"),
  U_MINUS("u-"),
  D_MINUS("d-"),
  S_MINUS("s-"),
  GLUON("g");

  private final String label;

  Parton(String label) {
    this.label = label;
  }

  /** The name in cards and output. */
  public String label() {
    return label;
  }

  public Quantity quantity() {
    return Quantity.valueOf(name());
  }
}
