package org.helifit.process;

/** What a point measures. With a tagged hadron, A1 is A1^h and likewise for the others. */
public enum Observable {
  A1("A1", "*A*_{1}"),
  A_PARALLEL("Apar", "*A*_{∥}"),
  G1_OVER_F1("g1/F1", "(*g*_{1}/*F*_{1})"),
  /** The structure function, per nucleon. */
  G1("g1", "*g*_{1}"),
  /** The parity-violating photon-Z interference structure function, per nucleon; inclusive only. */
  G1_GAMMA_Z("g1gZ", "*g*_{1}^{γZ}"),
  /** The double-spin asymmetry in proton-proton collisions. */
  A_LL("ALL", "*A*_{LL}"),
  /** The single-spin asymmetry in proton-proton collisions. */
  A_L("AL", "*A*_{L}"),
  /** The integral of some quantity over a range of x. */
  MOMENT("moment", "moment");

  private final String label;

  private final String symbol;

  Observable(String label, String symbol) {
    this.label = label;
    this.symbol = symbol;
  }

  /** Its symbol in the report's markup. */
  public String symbol() {
    return symbol;
  }

  public String label() {
    return label;
  }

  /** Whether it is measured in proton-proton collisions, and not with a lepton beam. */
  public boolean isOfProtons() {
    return this == A_LL || this == A_L;
  }

  /** Whether the prediction divides by F1 or by an unpolarized cross section. */
  public boolean isAsymmetry() {
    return this != G1 && this != G1_GAMMA_Z && this != MOMENT;
  }
}
