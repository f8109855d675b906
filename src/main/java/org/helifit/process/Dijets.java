package org.helifit.process;

import java.util.List;
import java.util.Optional;
import org.helifit.error.InputException;
import org.helifit.process.nlo.Dijet;
import org.helifit.process.nlo.DijetCuts;
import org.helifit.process.reading.DijetReading;
import org.helifit.process.reading.Reading;

/** The double-spin asymmetry of pairs of jets in proton-proton collisions, at NLO. */
final class Dijets extends NloProcess<Dijet> {
  @Override
  public String label() {
    return "dijets";
  }

  @Override
  public Class<Dijet> kinematics() {
    return Dijet.class;
  }

  @Override
  public List<Column<Dijet>> columns() {
    return List.of(
        new Column<>("sqrt_s", Dijet::energy),
        new Column<>("R", dijet -> dijet.cuts().radius()),
        new Column<>("M", Dijet::mass),
        new Column<>("eta1_min", dijet -> dijet.cuts().firstEta().lower()),
        new Column<>("eta1_max", dijet -> dijet.cuts().firstEta().upper()),
        new Column<>("eta2_min", dijet -> dijet.cuts().secondEta().lower()),
        new Column<>("eta2_max", dijet -> dijet.cuts().secondEta().upper()),
        new Column<>("pT_lead_min", dijet -> dijet.cuts().minLeadingPT()),
        new Column<>("pT_second_min", dijet -> dijet.cuts().minSecondPT()),
        new Column<>(
            "delta_eta_max",
            dijet ->
                dijet.cuts().maxDeltaEta() == DijetCuts.ANY_DELTA_ETA
                    ? null
                    : dijet.cuts().maxDeltaEta()),
        new Column<>("delta_phi_min", dijet -> dijet.cuts().minDeltaPhi()));
  }

  @Override
  public Reading reading() {
    return DijetReading.INSTANCE;
  }

  @Override
  public Presentation<Dijet> presentation() {
    return new Presentation<>(
        "Dijets",
        new Presentation.Coordinate<>("*M* (GeV)", false, Dijet::mass),
        new Presentation.Coordinate<>("√*s* (GeV)", false, Dijet::energy),
        dijet -> dijet.observable().symbol(),
        "NLO",
        List.of("The NLO of dijets has been checked against no outside program."));
  }

  @Override
  public Optional<String> cut(Dijet dijet, KinematicCuts cuts) {
    return dijet.mass() > cuts.minMass()
        ? Optional.empty()
        : Optional.of("cut at M <= " + cuts.minMass());
  }

  @Override
  public String scaleCutKey() {
    return "data.mass-min";
  }

  @Override
  public void requirePredictable(Dijet dijet) {
    if (!dijet.hasPhaseSpace()) {
      throw new InputException(
          "at "
              + dijet.describe()
              + " the cuts on pT, eta and phi leave no phase space for two partons, so there is no prediction; correct them, or raise data.mass-min");
    }
  }

  @Override
  double scale(Scales scales) {
    return scales.jets();
  }
}
