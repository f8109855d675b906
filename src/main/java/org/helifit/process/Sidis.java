package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.helifit.collinear.Convolved;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.HelicityCoefficients;
import org.helifit.collinear.StructureFunctions;
import org.helifit.error.InputException;

/** Deep inelastic scattering with a tagged hadron. */
final class Sidis extends LeptonScattering<SidisProbe> {

  @Override
  public String label() {
    return "SIDIS";
  }

  @Override
  public Class<SidisProbe> kinematics() {
    return SidisProbe.class;
  }

  @Override
  public List<Column<SidisProbe>> columns() {
    List<Column<SidisProbe>> columns = new ArrayList<>(super.columns());
    columns.add(new Column<>("hadron", point -> point.tagging().hadron().label()));
    columns.add(new Column<>("z_min", point -> point.tagging().minZ()));
    columns.add(new Column<>("z_max", point -> point.tagging().maxZ()));
    return columns;
  }

  @Override
  String symbol(SidisProbe point) {
    String hadron = point.tagging().hadron().label();
    return "%s^{%s}"
        .formatted(
            point.observable().symbol(),
            hadron.replace("pi", "π").replace("sum", "±").replace('-', '−'));
  }

  /** Kaons are the data that are most sensitive to strange quarks. */
  @Override
  public Map<String, Predicate<SidisProbe>> subgroups() {
    return Map.of("kaons", point -> point.tagging().hadron().species() == Hadron.Species.KAON);
  }

  @Override
  public Optional<Hadron.Species> fragmentation(SidisProbe point) {
    return Optional.of(point.tagging().hadron().species());
  }

  @Override
  public void requirePredictable(SidisProbe point) {
    super.requirePredictable(point);
    if (point.observable() == Observable.G1_GAMMA_Z) {
      throw new InputException("g1gZ is inclusive; it cannot have a hadron");
    }
  }

  @Override
  public Optional<String> belowNnlo() {
    return Optional.of(
        "SIDIS has only an approximate second-order term, which is meant for large x and z but is also used below x = 0.1, and the built-in fragmentation functions stay at NLO.");
  }

  @Override
  double scale(Scales scales) {
    return scales.sidis();
  }

  @Override
  double denominatorScale(Scales scales) {
    return scales.sidis();
  }

  @Override
  void noteReading(SidisProbe point, CollinearInputs sets, Extrapolations extrapolations) {
    super.noteReading(point, sets, extrapolations);
    Tagging tagging = point.tagging();
    extrapolations.read(point, sets.of(tagging.hadron()), "z", tagging.minZ(), point.q2());
  }

  @Override
  boolean isPossible(SidisProbe probe) {
    Tagging tagging = probe.tagging();
    return super.isPossible(probe)
        && tagging.minZ() > 0
        && tagging.minZ() < 1
        && tagging.minZ() <= tagging.maxZ()
        && tagging.maxZ() <= 1;
  }

  @Override
  Denominator unpolarized(SidisProbe probe, Convolutions convolutions, Expansion expansion) {
    Convolved ff = convolutions.fragmentation(probe.tagging(), probe.q2());
    StructureFunctions values =
        StructureFunctions.semiInclusive(
            convolutions.pdf(probe), ff, probe.x(), expansion, convolutions.charm());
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
