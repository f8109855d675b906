package org.helifit.process;

/** What a point measures. With a tagged hadron, A1 is A1^h and likewise for the others. */
public enum Observable {
  A1("A1"),
  A_PARALLEL("Apar"),
  G1_OVER_F1("g1/F1"),
  /** Per nucleon. */
  G1("g1"),
  /** The parity-violating photon-Z interference structure function, per nucleon; inclusive only. */
  G1_GAMMA_Z("g1gZ"),
  /** The double-spin asymmetry of jets. */
  A_LL("ALL");

  private final String label;

  Observable(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether the prediction divides by F1. */
  public boolean isAsymmetry() {
    return this != G1 && this != G1_GAMMA_Z;
  }
}
