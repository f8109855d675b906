package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.numerics.Range;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.process.Rounded;

/**
 * An inclusive anti-kT jet. Its cross section is d sigma / (dpT d eta), as the mean over a range of
 * eta, which may be a single value. Rapidity stands in for eta. Both protons are alike, so a range
 * of |eta| is the same as one of eta.
 *
 * @param pT the mean transverse momentum at parton level
 */
public record Jet(double energy, double radius, double pT, Range eta) implements NloPoint {
  /** A jet of the radius that STAR uses at this energy. */
  public Jet(double energy, double pT, double minEta, double maxEta) {
    this(energy, starsRadius(energy), pT, new Range(minEta, maxEta));
  }

  /** STAR's jets have R = 0.6 at sqrt(s) = 200 GeV and 0.5 at 510 GeV; the nearer energy counts. */
  public static double starsRadius(double energy) {
    return energy < 355 ? 0.6 : 0.5;
  }

  public double minEta() {
    return eta.lower();
  }

  public double maxEta() {
    return eta.upper();
  }

  public double xT() {
    return 2 * pT / energy;
  }

  @Override
  public Process<?> process() {
    return Processes.of(Jet.class);
  }

  @Override
  public double x() {
    return xT();
  }

  @Override
  public String describe() {
    return "pT = " + Rounded.of(pT) + " (jet at sqrt(s) = " + Rounded.of(energy) + ")";
  }

  @Override
  public double hardScale() {
    return pT;
  }

  @Override
  public boolean canOccur() {
    return AntiKt.allows(radius) && TableReach.allows(energy, pT, eta);
  }

  @Override
  public Optional<String> caveat() {
    return TableReach.caveat(energy, pT, eta, TableReach.JET_EDGE);
  }
}
