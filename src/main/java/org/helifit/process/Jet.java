package org.helifit.process;

/**
 * Where an inclusive jet is measured in proton-proton collisions. Both protons are alike, so a
 * range of |eta| is the same as one of eta.
 *
 * @param energy sqrt(s) in GeV
 * @param pT the mean transverse momentum at parton level, in GeV
 */
public record Jet(double energy, double pT, double minEta, double maxEta) {
  public double xT() {
    return 2 * pT / energy;
  }

  /** Its x is xT, and its scale pT. */
  public Probe probe() {
    return new Probe(Observable.A_LL, Target.PROTON, xT(), pT * pT, null, null, this);
  }

  /** Whether the energy allows a jet of this pT somewhere in its range of eta. */
  public boolean isPossible() {
    double nearest = Math.max(0, Math.max(minEta, -maxEta));
    return pT > 0 && energy > 0 && minEta <= maxEta && xT() * StrictMath.cosh(nearest) < 1;
  }
}
