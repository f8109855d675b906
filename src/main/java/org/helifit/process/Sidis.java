package org.helifit.process;

import java.util.Objects;
import org.helifit.collinear.Convolved;
import org.helifit.collinear.HelicityCoefficients;
import org.helifit.collinear.StructureFunctions;

/** Deep inelastic scattering with a tagged hadron. */
final class Sidis extends LeptonScattering {

  @Override
  public String label() {
    return "SIDIS";
  }

  @Override
  public boolean allows(Probe probe) {
    Tagging tagging = Objects.requireNonNull(probe.tagging());
    return super.allows(probe)
        && tagging.minZ() > 0
        && tagging.minZ() < 1
        && tagging.minZ() <= tagging.maxZ()
        && tagging.maxZ() <= 1;
  }

  @Override
  public Denominator unpolarized(Probe probe, Convolutions convolutions) {
    Convolved ff = convolutions.fragmentation(Objects.requireNonNull(probe.tagging()), probe.q2());
    StructureFunctions values =
        StructureFunctions.semiInclusive(
            convolutions.pdf(probe),
            ff,
            probe.x(),
            convolutions.alphaS(probe),
            convolutions.charm());
    return new Denominator(values.f1(), values.fl(), ff.values());
  }

  @Override
  double detection(Denominator denominator, int pdgId) {
    return new Convolved(denominator.fragmentation()).density(pdgId);
  }

  @Override
  void add(
      HelicityCoefficients sum, int quark, int outgoing, Denominator denominator, double factor) {
    sum.addSemiInclusive(quark, outgoing, new Convolved(denominator.fragmentation()), factor);
  }
}
