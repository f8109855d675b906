package org.helifit.process;

/** The hadron tagged in SIDIS: one charge of a species, or the sum of both. */
public enum Hadron {
  PION_PLUS("pi+", Species.PION, 1),
  PION_MINUS("pi-", Species.PION, -1),
  PION_SUM("pisum", Species.PION, 0),
  KAON_PLUS("K+", Species.KAON, 1),
  KAON_MINUS("K-", Species.KAON, -1),
  KAON_SUM("Ksum", Species.KAON, 0),
  CHARGED_PLUS("h+", Species.UNIDENTIFIED, 1),
  CHARGED_MINUS("h-", Species.UNIDENTIFIED, -1),
  CHARGED_SUM("hsum", Species.UNIDENTIFIED, 0);

  /** The hadrons that share a set of fragmentation functions. */
  public enum Species {
    PION,
    KAON,
    UNIDENTIFIED
  }

  private final String label;
  private final Species species;
  private final int charge;

  Hadron(String label, Species species, int charge) {
    this.label = label;
    this.species = species;
    this.charge = charge;
  }

  public String label() {
    return label;
  }

  public Species species() {
    return species;
  }

  public boolean includesPositive() {
    return charge >= 0;
  }

  public boolean includesNegative() {
    return charge <= 0;
  }
}
