package org.helifit.process;

/** Builds and reads points of lepton scattering, with null for what a point lacks. */
public final class Probes {
  private Probes() {}

  public static LeptonProbe lepton(
      Observable observable,
      Target target,
      double x,
      double q2,
      Double beamEnergy,
      Tagging tagging) {
    var inclusive =
        new DisProbe(observable, target, x, q2, beamEnergy == null ? Double.NaN : beamEnergy);
    return tagging == null ? inclusive : inclusive.tagged(tagging);
  }

  public static Tagging tagging(Probe probe) {
    return probe instanceof SidisProbe sidis ? sidis.tagging() : null;
  }

  public static Double beamEnergy(Probe probe) {
    return (Double) Processes.cells(probe).get("beam_energy");
  }
}
