package org.helifit.process.weak;

import org.helifit.numerics.Range;

/**
 * The charged lepton of a W boson. The polarized proton goes towards positive eta.
 *
 * @param energy the protons' sqrt(S), in GeV
 * @param positive true for W+, and false for W-
 * @param eta the lepton's range, which may be a single value
 * @param pT the lepton's cuts, in GeV
 */
public record LeptonPoint(double energy, boolean positive, Range eta, Range pT) {
  /**
   * Lighter lepton pairs are left out, in GeV. They matter only without a cut on pT, and barely.
   */
  private static final double LEAST_MASS = 10;

  /** Heavier lepton pairs are left out, in GeV, unless the cut on pT asks for them. */
  private static final double MOST_MASS = 200;

  /** Whether the numbers make sense, and the energy allows a lepton within the cuts. */
  public boolean canOccur() {
    double nearest = Math.max(0, Math.max(eta.lower(), -eta.upper()));
    return eta.lower() <= eta.upper()
        && Double.isFinite(eta.upper() - eta.lower())
        && pT.lower() >= 0
        && pT.lower() < pT.upper()
        && Double.isFinite(energy)
        && masses().lower() * StrictMath.cosh(nearest) < energy;
  }

  /** The least x at which the PDFs are read. */
  public double leastX() {
    double ratio = masses().lower() / energy;
    return ratio * ratio;
  }

  /** The masses of the lepton pair that are integrated over. */
  Range masses() {
    return new Range(
        Math.max(LEAST_MASS, 2 * pT.lower()),
        Math.min(energy, Math.max(MOST_MASS, 8 * pT.lower())));
  }
}
