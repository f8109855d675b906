package org.helifit.process.nlo;

import org.helifit.numerics.Range;

/**
 * The cuts on the two hardest anti-kT jets. Either jet may be in either range of eta, for which
 * rapidity stands in.
 *
 * @param minLeadingPT the least pT of the hardest jet, in GeV
 * @param minSecondPT the least pT of the other, in GeV
 * @param maxDeltaEta the largest distance of the jets in eta; any large number for no cut
 * @param minDeltaPhi the least azimuth between the jets, in degrees; up to 120 it cuts nothing at
 *     NLO
 */
public record DijetCuts(
    double radius,
    Range firstEta,
    Range secondEta,
    double minLeadingPT,
    double minSecondPT,
    double maxDeltaEta,
    double minDeltaPhi) {

  /** Stands for no cut on the distance in eta. */
  public static final double ANY_DELTA_ETA = 99;

  /** The distances of the jets in eta that the cuts allow; none if the ends are out of order. */
  Range deltaEta() {
    Range differences =
        new Range(firstEta.lower() - secondEta.upper(), firstEta.upper() - secondEta.lower());
    return new Range(
        TableReach.nearest(differences), Math.min(maxDeltaEta, TableReach.farthest(differences)));
  }

  /** The cut on the pT that both jets have at LO. */
  double bornPT() {
    return Math.max(minLeadingPT, minSecondPT);
  }

  /** Whether the radius and each cut have a possible value. */
  public boolean makeSense() {
    return AntiKt.allows(radius)
        && hasWidth(firstEta)
        && hasWidth(secondEta)
        && minLeadingPT >= 0
        && minSecondPT >= 0
        && maxDeltaEta >= 0
        && minDeltaPhi >= 0
        && minDeltaPhi <= 180;
  }

  private static boolean hasWidth(Range range) {
    return range.lower() < range.upper() && Double.isFinite(range.upper() - range.lower());
  }
}
