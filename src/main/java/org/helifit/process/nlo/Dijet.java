package org.helifit.process.nlo;

import java.util.Optional;
import org.helifit.numerics.Range;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.process.Rounded;

/**
 * Two jets of one invariant mass. Their cross section is d sigma / dM within the ranges of eta as
 * they are given, without their mirror image.
 */
public record Dijet(double energy, double mass, DijetCuts cuts) implements NloPoint {
  /** The largest pT at LO must be this many times the cut. */
  private static final double LEAST_MARGIN = 1.2;

  /** Cuts on pT count as symmetric if the second is above this share of the leading one. */
  private static final double SYMMETRIC = 0.9;

  /** A cut on the azimuth above this, in degrees, leaves large logarithms of soft gluons. */
  private static final double MOST_DELTA_PHI = 160;

  @Override
  public Process<?> process() {
    return Processes.of(Dijet.class);
  }

  @Override
  public double x() {
    return mass / energy;
  }

  @Override
  public String describe() {
    return "M = " + Rounded.of(mass) + " (dijet at sqrt(s) = " + Rounded.of(energy) + ")";
  }

  @Override
  public double hardScale() {
    return mass;
  }

  @Override
  public boolean canOccur() {
    return cuts.makeSense()
        && mass > 0
        && energy > 0
        && Double.isFinite(energy)
        && leastLargerX(Double.POSITIVE_INFINITY) < 1;
  }

  /**
   * Whether two partons of this mass can pass all cuts. If not, there is no LO, and so no NLO
   * prediction, even if three partons can pass.
   */
  public boolean hasPhaseSpace() {
    return canOccur()
        && cuts.minDeltaPhi() < 180
        && cuts.deltaEta().lower() < widestDeltaEta()
        && leastLargerX(widestDeltaEta()) < 1;
  }

  /**
   * Whether the cuts on pT leave logarithms of soft gluons so large that NLO means little. That is
   * so if M is near the threshold that they set, or if they are nearly symmetric and cut into the
   * LO's phase space (Frixione and Ridolfi, hep-ph/9707345).
   */
  public boolean swampedByItsCuts() {
    double margin = LEAST_MARGIN * cuts.bornPT();
    boolean symmetric = cuts.minSecondPT() > SYMMETRIC * cuts.minLeadingPT();
    return bornPT(cuts.deltaEta().lower()) < margin
        || (symmetric && bornPT(cuts.deltaEta().upper()) < margin);
  }

  @Override
  public Optional<String> caveat() {
    if (swampedByItsCuts()) {
      return Optional.of(
          "its NLO is swamped by its cuts on pT, which are nearly symmetric or too near M / 2");
    }
    if (cuts.minDeltaPhi() > MOST_DELTA_PHI) {
      return Optional.of("its NLO is swamped by its cut on the azimuth between the jets");
    }
    if (leastLargerX(widestDeltaEta()) > TableReach.JET_EDGE) {
      return Optional.of(TableReach.TOO_NEAR_THE_EDGE);
    }
    return StrictMath.log(energy / mass) > DijetFiller.TAU.last() * LatticeAxis.STEP
        ? Optional.of(TableReach.TOO_SOFT)
        : Optional.empty();
  }

  /** The pT of two partons of this mass that are so far apart in eta. */
  private double bornPT(double deltaEta) {
    return mass / (2 * StrictMath.cosh(deltaEta / 2));
  }

  /** The largest distance in eta at which two partons pass the cuts on it and on pT. */
  private double widestDeltaEta() {
    double ratio = mass / (2 * cuts.bornPT());
    return ratio > 1 ? Math.min(cuts.deltaEta().upper(), 2 * TableReach.acosh(ratio)) : 0;
  }

  /** The least that the larger of x1 and x2 can be at LO, for jets at most so far apart in eta. */
  private double leastLargerX(double deltaEta) {
    Range a = cuts.firstEta();
    Range b = cuts.secondEta();
    Range boosts =
        new Range(
            Math.max((a.lower() + b.lower()) / 2, Math.max(a.lower(), b.lower()) - deltaEta / 2),
            Math.min((a.upper() + b.upper()) / 2, Math.min(a.upper(), b.upper()) + deltaEta / 2));
    return mass / energy * StrictMath.exp(TableReach.nearest(boosts));
  }
}
