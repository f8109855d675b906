package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.numerics.Range;

/** The limits of the kinematics, and of what the tables resolve. */
final class TableReach {
  /**
   * While the least x of a jet or dijet stays below this, its table agrees with one three times as
   * fine to 1%, for MSTW2008 and JAMpol25. Only the A_LL of a forward dijet reaches 3% at this
   * limit.
   */
  static final double JET_EDGE = 0.6;

  /** The same for a hadron, whose fragmentation function falls steeply too. */
  static final double HADRON_EDGE = 0.4;

  static final String TOO_NEAR_THE_EDGE =
      "it is so near the kinematic limit that the tables are too coarse, and NLO misses large logarithms";

  static final String TOO_SOFT =
      "the energy is so far above its scale that the tables end before x = 1";

  private TableReach() {}

  /** Whether the energy allows this pT somewhere in a range of eta. */
  static boolean allows(double energy, double pT, Range eta) {
    return pT > 0
        && energy > 0
        && Double.isFinite(energy)
        && Double.isFinite(eta.upper() - eta.lower())
        && eta.lower() <= eta.upper()
        && energyFraction(energy, pT, eta) < 1;
  }

  static Optional<String> caveat(double energy, double pT, Range eta, double edge) {
    if (energyFraction(energy, pT, eta) > edge) {
      return Optional.of(TOO_NEAR_THE_EDGE);
    }
    double depth = StrictMath.log(energy / pT) + Math.min(farthest(eta), mostEta(energy, pT));
    return depth > InclusiveFiller.AXIS.last() * LatticeAxis.STEP
        ? Optional.of(TOO_SOFT)
        : Optional.empty();
  }

  /** The least share of a beam's energy that a particle of this pT has within the range. */
  static double energyFraction(double energy, double pT, Range eta) {
    return 2 * pT / energy * StrictMath.cosh(nearest(eta));
  }

  /** The largest |eta| that the energy allows. */
  static double mostEta(double energy, double pT) {
    return acosh(energy / (2 * pT));
  }

  /** The least absolute value in a range. */
  static double nearest(Range range) {
    return Math.max(0, Math.max(range.lower(), -range.upper()));
  }

  /** The largest absolute value in a range. */
  static double farthest(Range range) {
    return Math.max(-range.lower(), range.upper());
  }

  static double acosh(double value) {
    return StrictMath.log(value + Math.sqrt(value * value - 1));
  }
}
