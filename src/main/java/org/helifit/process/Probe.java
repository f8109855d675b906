package org.helifit.process;

import org.jspecify.annotations.Nullable;

/**
 * What is measured and where: all that a prediction needs.
 *
 * @param q2 in GeV^2
 * @param beamEnergy the lepton's energy in the target's rest frame in GeV, if known; at a collider
 *     it is s / (2 M)
 * @param tagging null for inclusive DIS
 */
public record Probe(
    Observable observable,
    Target target,
    double x,
    double q2,
    @Nullable Double beamEnergy,
    @Nullable Tagging tagging) {

  /** The mean of the proton and neutron masses, in GeV. */
  public static final double NUCLEON_MASS = 0.93892;

  /** The inelasticity Q2 / (2 M x E); NaN without a beam energy. */
  public double y() {
    return beamEnergy == null ? Double.NaN : q2 / (2 * NUCLEON_MASS * x * beamEnergy);
  }

  public ScatteringProcess process() {
    return tagging == null ? ScatteringProcess.DIS : ScatteringProcess.SIDIS;
  }
}
