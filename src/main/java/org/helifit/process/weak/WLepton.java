package org.helifit.process.weak;

import org.helifit.numerics.Range;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.process.Rounded;
import org.helifit.process.Target;

/**
 * The charged lepton of a W boson. The polarized proton goes towards positive eta.
 *
 * @param energy the protons' sqrt(S), in GeV
 * @param positive true for W+, and false for W-
 * @param eta the lepton's range, which may be a single value
 * @param pT the lepton's cuts, in GeV
 */
public record WLepton(double energy, boolean positive, Range eta, Range pT) implements Probe {
  /**
   * Lighter lepton pairs are left out, in GeV. They matter only without a cut on pT, and barely.
   */
  private static final double LEAST_MASS = 10;

  /** Heavier lepton pairs are left out, in GeV, unless the cut on pT asks for them. */
  private static final double MOST_MASS = 200;

  @Override
  public Process<?> process() {
    return Processes.of(WLepton.class);
  }

  @Override
  public Observable observable() {
    return Observable.A_L;
  }

  @Override
  public Target target() {
    return Target.PROTON;
  }

  /** That of the polarized proton's parton, if the W has the lepton's rapidity. */
  @Override
  public double x() {
    return Math.min(1, Math.sqrt(q2()) / energy * StrictMath.exp(middleEta()));
  }

  @Override
  public double q2() {
    return WCrossSection.Q2;
  }

  @Override
  public String describe() {
    return "eta = %s (%s at sqrt(s) = %s)"
        .formatted(Rounded.of(middleEta()), boson(), Rounded.of(energy));
  }

  public String boson() {
    return positive ? "W+" : "W-";
  }

  public double middleEta() {
    return (eta.lower() + eta.upper()) / 2;
  }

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
