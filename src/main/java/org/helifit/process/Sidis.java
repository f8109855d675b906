package org.helifit.process;

import java.util.List;
import java.util.Objects;
import org.helifit.collinear.Convolved;
import org.helifit.collinear.StructureFunctions;

/** Deep inelastic scattering with a tagged hadron. */
final class Sidis extends LeptonScattering {
  /** The PDG ids in the order of {@link Denominator#fragmentation}. */
  private static final List<Integer> LIGHT_QUARKS = List.of(2, -2, 1, -1, 3, -3);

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
    return new Denominator(
        values.f1(), values.fl(), LIGHT_QUARKS.stream().mapToDouble(ff::density).toArray());
  }

  @Override
  double detection(Denominator denominator, int pdgId) {
    return denominator.fragmentation()[LIGHT_QUARKS.indexOf(pdgId)];
  }
}
