package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.helifit.numerics.Range;
import org.jspecify.annotations.Nullable;

/**
 * A bin of a future collider, at its centre in ln x and ln Q2.
 *
 * @param energy sqrt(s) in GeV
 * @param area its width in x times its width in Q2
 */
public record ColliderBin(
    ColliderSettings.Beam beam, double energy, LeptonProbe probe, double area) {
  private static final double FEMTOBARN_GEV2 = 3.893794e11;
  private static final double FERMI_CONSTANT = 1.1663788e-5;
  private static final double ELECTRON_AXIAL_COUPLING = 0.5;

  /** The id of the pseudodata set that it belongs to, given the energy as text. */
  public String setId(String energyText) {
    String hadron = probe instanceof SidisProbe sidis ? "-" + sidis.tagging().hadron().label() : "";
    return "eic-" + beam.name() + "-" + energyText + hadron;
  }

  /** The number of events, with full acceptance and no radiative corrections. */
  double events(Denominator denominator) {
    return beam.luminosity()
        * FEMTOBARN_GEV2
        * LeptonScattering.crossSection(probe, denominator)
        * area;
  }

  public double statisticalError(ColliderSettings collider, Predicted predicted) {
    Denominator denominator = Denominator.of(predicted.unpolarized());
    double error = 1 / (collider.hadronPolarization() * Math.sqrt(events(denominator)));
    if (probe.observable() != Observable.G1_GAMMA_Z) {
      return error / collider.leptonPolarization();
    }
    // The target-spin asymmetry with unpolarized leptons, without its small g5 (arXiv:1612.06927).
    double y = probe.y();
    double propagators =
        FERMI_CONSTANT
            * probe.q2()
            / (2 * Math.sqrt(2) * Math.PI * LeptonScattering.FINE_STRUCTURE);
    double transfer = (1 - (1 - y) * (1 - y)) / (1 + (1 - y) * (1 - y));
    return error * denominator.f1() / (propagators * ELECTRON_AXIAL_COUPLING * transfer);
  }

  /** The bins whose centres lie within the collider's ranges and pass the fit's cuts. */
  public static List<ColliderBin> of(ColliderSettings collider, Predicate<Probe> cuts) {
    List<ColliderBin> bins = new ArrayList<>();
    for (ColliderSettings.Beam beam : collider.beams()) {
      for (double energy : beam.energies()) {

        if (beam.hadrons().isEmpty()) {
          bins.addAll(bins(collider, beam, energy, null));
        }
        for (Hadron hadron : beam.hadrons()) {
          Tagging tagging = new Tagging(hadron, collider.z().lower(), collider.z().upper());
          bins.addAll(bins(collider, beam, energy, tagging));
        }
      }
    }
    bins.removeIf(bin -> !cuts.test(bin.probe()));
    return bins;
  }

  private static List<ColliderBin> bins(
      ColliderSettings collider,
      ColliderSettings.Beam beam,
      double energy,
      @Nullable Tagging tagging) {
    double halfBin = StrictMath.pow(10, 0.5 / collider.binsPerDecade());
    double width = halfBin - 1 / halfBin;
    double beamEnergy = energy * energy / (2 * LeptonProbe.NUCLEON_MASS);
    List<ColliderBin> bins = new ArrayList<>();
    for (double x : centres(collider.x(), halfBin)) {
      for (double q2 : centres(collider.q2(), halfBin)) {
        DisProbe inclusive = new DisProbe(beam.observable(), beam.target(), x, q2, beamEnergy);
        LeptonProbe probe = tagging == null ? inclusive : inclusive.tagged(tagging);
        if (probe.y() > collider.y().lower() && probe.y() < collider.y().upper()) {
          bins.add(new ColliderBin(beam, energy, probe, width * x * width * q2));
        }
      }
    }
    return bins;
  }

  private static List<Double> centres(Range range, double halfBin) {
    List<Double> centres = new ArrayList<>();
    for (double centre = range.lower() * halfBin;
        centre < range.upper();
        centre *= halfBin * halfBin) {
      centres.add(centre);
    }
    return centres;
  }
}
