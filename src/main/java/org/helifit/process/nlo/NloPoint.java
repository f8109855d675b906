package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Target;

/**
 * Where a cross section is measured in proton-proton collisions, at parton level and in GeV. Both
 * protons are alike, so a point and its mirror image in eta have the same cross section.
 */
public sealed interface NloPoint extends Probe permits Jet, Dijet, NeutralPion {
  /** The protons' sqrt(S). */
  double energy();

  /** The pT or M in which the cross section is differential. */
  double hardScale();

  @Override
  default Observable observable() {
    return Observable.A_LL;
  }

  @Override
  default Target target() {
    return Target.PROTON;
  }

  @Override
  default double q2() {
    return q2(1);
  }

  /** The square of the renormalization and factorization scales, times a factor on that square. */
  default double q2(double factor) {
    return factor * hardScale() * hardScale();
  }

  /** Whether the numbers make sense, and the energy allows the point within its range of eta. */
  boolean canOccur();

  /** The least x at which the PDFs are read. The point must be possible. */
  default double leastX() {
    return TableReading.of(this).leastX();
  }

  /** Why the result at this possible point deserves a warning, if it does. This is cheap. */
  Optional<String> caveat();
}
