package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.numerics.Range;

/**
 * An inclusive hadron that is its own antiparticle, such as the pi0, or the mean of a hadron and
 * its antiparticle. Its cross section is d sigma / (dpT d eta), as the mean over a range of eta,
 * which may be a single value.
 */
public record HadronPoint(double energy, double pT, Range eta) implements NloPoint {
  /** Fragmentation below this z is left out, as fits do not determine it. */
  public static final double LEAST_Z = 0.05;

  /** Scales are frozen here, in GeV^2, so that they stay above those where sets begin. */
  public static final double LEAST_Q2 = 1.69;

  @Override
  public double hardScale() {
    return pT;
  }

  @Override
  public double q2(double factor) {
    return Math.max(LEAST_Q2, factor * pT * pT);
  }

  @Override
  public boolean canOccur() {
    return TableReach.allows(energy, pT, eta);
  }

  @Override
  public Optional<String> caveat() {
    return TableReach.caveat(energy, pT, eta, TableReach.HADRON_EDGE);
  }
}
