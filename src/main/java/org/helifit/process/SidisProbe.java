package org.helifit.process;

/** A point of deep inelastic scattering with a tagged hadron. */
public record SidisProbe(
    Observable observable, Target target, double x, double q2, double beamEnergy, Tagging tagging)
    implements LeptonProbe {

  @Override
  public Process<SidisProbe> process() {
    return Processes.SIDIS;
  }

  @Override
  public String describe() {
    String z =
        Rounded.of(tagging.minZ())
            + (tagging.minZ() == tagging.maxZ() ? "" : " to " + Rounded.of(tagging.maxZ()));
    return "x = %s, Q2 = %s, z = %s (%s, target %s)"
        .formatted(Rounded.of(x), Rounded.of(q2), z, tagging.hadron().label(), target.label());
  }
}
