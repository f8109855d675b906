package org.helifit.process;

import org.helifit.collinear.HelicityCoefficients;
import org.helifit.collinear.StructureFunctions;

/** Inclusive deep inelastic scattering. */
final class Dis extends LeptonScattering {
  @Override
  public String label() {
    return "DIS";
  }

  @Override
  public Denominator unpolarized(Probe probe, Convolutions convolutions) {
    StructureFunctions values =
        StructureFunctions.inclusive(
            convolutions.pdf(probe), probe.x(), convolutions.alphaS(probe), convolutions.charm());
    StructureFunctions charm = convolutions.charmProduction(probe);
    return new Denominator(values.f1() + charm.f1(), values.fl() + charm.fl(), new double[0]);
  }

  @Override
  double detection(Denominator denominator, int pdgId) {
    return 1;
  }

  @Override
  void add(
      HelicityCoefficients sum, int quark, int outgoing, Denominator denominator, double factor) {
    sum.addInclusive(quark, factor);
  }
}
