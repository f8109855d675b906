package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.numerics.Range;

/**
 * An inclusive anti-kT jet. Its cross section is d sigma / (dpT d eta), as the mean over a range of
 * eta, which may be a single value. Rapidity stands in for eta.
 */
public record JetPoint(double energy, double radius, double pT, Range eta) implements NloPoint {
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
