package org.helifit.process;

import org.jspecify.annotations.Nullable;

/**
 * What is measured and where: all that a prediction needs.
 *
 * @param q2 in GeV^2
 * @param beamEnergy the lepton's energy in the target's rest frame in GeV, if known; at a collider
 *     it is s / (2 M)
 * @param tagging null but for SIDIS
 * @param jet null but for jets
 */
public record Probe(
    Observable observable,
    Target target,
    double x,
    double q2,
    @Nullable Double beamEnergy,
    @Nullable Tagging tagging,
    @Nullable Jet jet) {

  /** The mean of the proton and neutron masses, in GeV. */
  public static final double NUCLEON_MASS = 0.93892;

  public Probe(
      Observable observable,
      Target target,
      double x,
      double q2,
      @Nullable Double beamEnergy,
      @Nullable Tagging tagging) {
    this(observable, target, x, q2, beamEnergy, tagging, null);
  }

  /** The squared mass of the hadrons in DIS, in GeV^2. */
  public double w2() {
    return NUCLEON_MASS * NUCLEON_MASS + q2 * (1 / x - 1);
  }

  /** The inelasticity Q2 / (2 M x E); NaN without a beam energy. */
  public double y() {
    return beamEnergy == null ? Double.NaN : q2 / (2 * NUCLEON_MASS * x * beamEnergy);
  }

  public ScatteringProcess process() {
    return jet != null
        ? ScatteringProcess.JETS
        : tagging == null ? ScatteringProcess.DIS : ScatteringProcess.SIDIS;
  }
}
