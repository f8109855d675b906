package org.helifit.process;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.HelicityCoefficients;
import org.helifit.collinear.StructureFunctions;

/** Inclusive deep inelastic scattering. */
final class Dis extends LeptonScattering<DisProbe> {
  @Override
  public String label() {
    return "DIS";
  }

  @Override
  public Class<DisProbe> kinematics() {
    return DisProbe.class;
  }

  @Override
  String symbol(DisProbe point) {
    return point.observable().symbol();
  }

  @Override
  public List<Nuisance> nuisances(ProcessSettings settings, NuclearModel nuclei) {
    return Stream.concat(
            settings.errors().higherTwist(nuclei).stream(),
            super.nuisances(settings, nuclei).stream())
        .toList();
  }

  @Override
  public Optional<String> belowNnlo() {
    return Optional.of(
        "Massive charm, where DIS has it, stays at first order, although the second matters below x = 0.03.");
  }

  @Override
  double scale(Scales scales) {
    return scales.dis();
  }

  @Override
  double denominatorScale(Scales scales) {
    return 1;
  }

  @Override
  Denominator unpolarized(DisProbe probe, Convolutions convolutions, Expansion expansion) {
    StructureFunctions values =
        StructureFunctions.inclusive(
            convolutions.pdf(probe), probe.x(), expansion, convolutions.charm());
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
