package org.helifit.monitor;

import org.helifit.statistics.Band;
import org.helifit.statistics.LeadingMoments;
import org.jspecify.annotations.Nullable;

/** A study's latest band, and the way of its sign fraction and moments so far. */
record Convergence(@Nullable Curve band, Trail<Sign> signs, Trail<Totals> moments) {
  static final Convergence NONE = new Convergence(null, Trail.empty(), Trail.empty());

  /** g1p and its asymptotic sign from the replicas so far. */
  record Curve(long replicas, double[] x, Band g1p, double positiveFraction) {}

  record Sign(long replicas, double positiveFraction) {}

  record Totals(double seconds, LeadingMoments values) {}

  /** An aggregator that has crashed counts from zero again, and then so does its trail. */
  Convergence with(Curve next) {
    Trail<Sign> kept = band != null && next.replicas() <= band.replicas() ? Trail.empty() : signs;
    return new Convergence(
        next, kept.with(new Sign(next.replicas(), next.positiveFraction())), moments);
  }

  Convergence with(double seconds, LeadingMoments values) {
    return new Convergence(band, signs, moments.with(new Totals(seconds, values)));
  }

  double positiveFraction() {
    return band == null ? Double.NaN : band.positiveFraction();
  }
}
