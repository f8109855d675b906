package org.helifit.process;

/** A point of lepton-nucleon scattering, with or without a tagged hadron. */
public sealed interface LeptonProbe extends Probe permits DisProbe, SidisProbe {
  /** The mean of the proton and neutron masses, in GeV. */
  double NUCLEON_MASS = 0.93892;

  /**
   * The lepton's energy in the target's rest frame in GeV, or NaN if it is unknown. At a collider
   * it is s / (2 M).
   */
  double beamEnergy();

  /** The squared mass of all hadrons together, in GeV^2. */
  default double w2() {
    return NUCLEON_MASS * NUCLEON_MASS + q2() * (1 / x() - 1);
  }

  /** The inelasticity Q2 / (2 M x E); NaN without a beam energy. */
  default double y() {
    return q2() / (2 * NUCLEON_MASS * x() * beamEnergy());
  }
}
