package org.helifit.process;

/** A nucleon or a light nucleus. */
public enum Target {
  PROTON("p", 1, 0),
  NEUTRON("n", 0, 1),
  DEUTERON("d", 1, 1),
  HELIUM3("He3", 2, 1);

  private final String label;
  private final int protons;
  private final int neutrons;

  Target(String label, int protons, int neutrons) {
    this.label = label;
    this.protons = protons;
    this.neutrons = neutrons;
  }

  public String label() {
    return label;
  }

  public int protons() {
    return protons;
  }

  public int neutrons() {
    return neutrons;
  }

  public int nucleons() {
    return protons + neutrons;
  }
}
