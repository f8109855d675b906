package org.helifit.smallx.equations;

import java.util.Arrays;
import java.util.List;
import org.helifit.model.Flavour;

/** The polarized dipole amplitudes and their neighbours, in the order of their parameters. */
public enum Amplitude {
  Q("Q", true),
  GT("Gt", false),
  G2("G2", false),
  NS("NS", true),
  QT("Qt", true),
  GAMMA_BAR(Q),
  GAMMA_TILDE(GT),
  GAMMA_2(G2);

  private final String label;
  private final boolean flavoured;
  private final Amplitude dipole;

  Amplitude(String label, boolean flavoured) {
    this.label = label;
    this.flavoured = flavoured;
    dipole = this;
  }

  /** A neighbour has the initial condition of its dipole, and equals it at s21 = s10: Eq. (18). */
  Amplitude(Amplitude dipole) {
    label = dipole.label;
    flavoured = dipole.flavoured;
    this.dipole = dipole;
  }

  /** Itself, unless it is a neighbour. */
  public Amplitude dipole() {
    return dipole;
  }

  /** Whether there is one for each quark flavour. */
  public boolean isFlavoured() {
    return flavoured;
  }

  /** The group of the parameters that this flavour sees: "Qu", or "Gt" for any flavour. */
  public String group(Flavour flavour) {
    return flavoured ? label + flavour.label() : label;
  }

  public List<String> groups() {
    return Arrays.stream(Flavour.values()).map(this::group).distinct().toList();
  }
}
