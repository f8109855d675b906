package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.numerics.Range;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.process.Rounded;

/**
 * An inclusive pi0, whose fragmentation function is the mean of those of pi+ and pi-. Its cross
 * section is d sigma / (dpT d eta), as the mean over a range of eta, which may be a single value.
 */
public record NeutralPion(double energy, double pT, Range eta) implements NloPoint {
  /** Fragmentation below this z is left out, as fits do not determine it. */
  public static final double LEAST_Z = 0.05;

  /** Scales are frozen here, in GeV^2, so that they stay above those where sets begin. */
  public static final double LEAST_Q2 = 1.69;

  @Override
  public Process<?> process() {
    return Processes.of(NeutralPion.class);
  }

  @Override
  public double x() {
    return 2 * pT / energy;
  }

  @Override
  public String describe() {
    return "pT = " + Rounded.of(pT) + " (pi0 at sqrt(s) = " + Rounded.of(energy) + ")";
  }

  @Override
  public double hardScale() {
    return pT;
  }

  @Override
  public double q2(double factor) {
    return Math.max(LEAST_Q2, factor * pT * pT);
  }

  /** The least z at which the fragmentation functions are read. */
  public double leastZ() {
    return Math.max(LEAST_Z, TableReach.energyFraction(energy, pT, eta));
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
