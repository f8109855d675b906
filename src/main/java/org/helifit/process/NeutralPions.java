package org.helifit.process;

import java.util.List;
import java.util.Optional;
import org.helifit.process.nlo.NeutralPion;
import org.helifit.process.reading.PionReading;
import org.helifit.process.reading.Reading;

/** The double-spin asymmetry of inclusive pi0 in proton-proton collisions, at NLO. */
final class NeutralPions extends NloProcess<NeutralPion> {
  @Override
  public String label() {
    return "pi0";
  }

  @Override
  public Class<NeutralPion> kinematics() {
    return NeutralPion.class;
  }

  @Override
  public List<Column<NeutralPion>> columns() {
    return List.of(
        new Column<>("sqrt_s", NeutralPion::energy),
        new Column<>("pT", NeutralPion::pT),
        new Column<>("eta_min", pion -> pion.eta().lower()),
        new Column<>("eta_max", pion -> pion.eta().upper()));
  }

  @Override
  public Reading reading() {
    return PionReading.INSTANCE;
  }

  @Override
  public Presentation<NeutralPion> presentation() {
    return new Presentation<>(
        "Neutral pions",
        new Presentation.Coordinate<>("*p*_{T} (GeV)", false, NeutralPion::pT),
        new Presentation.Coordinate<>("largest *η*", false, pion -> pion.eta().upper()),
        pion -> pion.observable().symbol() + "^{π0}",
        "NLO",
        List.of(
            "Of the NLO of pi0, only the unpolarized part has been checked against an outside program."));
  }

  @Override
  public Optional<String> cut(NeutralPion pion, KinematicCuts cuts) {
    return pion.pT() > cuts.minHadronPt()
        ? Optional.empty()
        : Optional.of("cut at a hadron's pT <= " + cuts.minHadronPt());
  }

  @Override
  public String scaleCutKey() {
    return "data.hadron-pt-min";
  }

  @Override
  public Optional<Hadron.Species> fragmentation(NeutralPion pion) {
    return Optional.of(Hadron.Species.PION);
  }

  @Override
  double scale(Scales scales) {
    return scales.hadrons();
  }

  @Override
  void noteReading(
      NeutralPion pion, double q2, CollinearInputs sets, Extrapolations extrapolations) {
    super.noteReading(pion, q2, sets, extrapolations);
    extrapolations.read(pion, sets.of(Hadron.PION_SUM), "z", pion.leastZ(), q2);
  }
}
