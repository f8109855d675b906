package org.helifit.process;

import org.helifit.numerics.Range;

/**
 * Where an inclusive jet is measured in proton-proton collisions. Both protons are alike, so a
 * range of |eta| is the same as one of eta.
 *
 * @param energy sqrt(s) in GeV
 * @param pT the mean transverse momentum at parton level, in GeV
 */
public record Jet(double energy, double pT, double minEta, double maxEta) implements Probe {
  public double xT() {
    return 2 * pT / energy;
  }

  public Range eta() {
    return new Range(minEta, maxEta);
  }

  @Override
  public Process<Jet> process() {
    return Processes.JETS;
  }

  @Override
  public Observable observable() {
    return Observable.A_LL;
  }

  @Override
  public Target target() {
    return Target.PROTON;
  }

  @Override
  public double x() {
    return xT();
  }

  @Override
  public double q2() {
    return pT * pT;
  }

  @Override
  public String describe() {
    return "pT = " + Rounded.of(pT) + " (jet at sqrt(s) = " + Rounded.of(energy) + ")";
  }

  /** Whether the energy allows a jet of this pT somewhere in its range of eta. */
  public boolean isPossible() {
    double nearest = Math.max(0, Math.max(minEta, -maxEta));
    return pT > 0 && energy > 0 && minEta <= maxEta && xT() * StrictMath.cosh(nearest) < 1;
  }
}
