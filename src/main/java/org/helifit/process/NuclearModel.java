package org.helifit.process;

/** Effective nucleon polarizations: a nucleus has g1 = P_p g1p + P_n g1n. */
public record NuclearModel(Polarizations deuteron, Polarizations helium3) {

  /** P_p and P_n, each summed over the nucleons of its kind. */
  public record Polarizations(double proton, double neutron) {}

  public Polarizations of(Target target) {
    return switch (target) {
      case PROTON -> new Polarizations(1, 0);
      case NEUTRON -> new Polarizations(0, 1);
      case DEUTERON -> deuteron;
      case HELIUM3 -> helium3;
    };
  }
}
