package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.model.Prediction;
import org.helifit.process.reading.JetReading;
import org.helifit.process.reading.Reading;

/** The double-spin asymmetry of inclusive jets in proton-proton collisions: LO times a K factor. */
final class Jets implements Process<Jet> {
  @Override
  public String label() {
    return "jets";
  }

  @Override
  public Class<Jet> kinematics() {
    return Jet.class;
  }

  @Override
  public List<Column<Jet>> columns() {
    return List.of(
        new Column<>("sqrt_s", Jet::energy),
        new Column<>("pT", Jet::pT),
        new Column<>("eta_min", Jet::minEta),
        new Column<>("eta_max", Jet::maxEta));
  }

  @Override
  public Reading reading() {
    return JetReading.INSTANCE;
  }

  @Override
  public Presentation<Jet> presentation() {
    return new Presentation<>(
        "Inclusive jets",
        new Presentation.Coordinate<>("*p*_{T} (GeV)", false, Jet::pT),
        new Presentation.Coordinate<>("largest *η*", false, Jet::maxEta),
        jet -> jet.observable().symbol(),
        "LO × K",
        List.of(
            "Jets are taken at LO, times a K factor for each energy, whose error all jets share."));
  }

  @Override
  public boolean needsAllX() {
    return true;
  }

  @Override
  public Optional<String> cut(Jet jet, KinematicCuts cuts) {
    return jet.pT() > cuts.minPt() ? Optional.empty() : Optional.of("cut at pT <= " + cuts.minPt());
  }

  @Override
  public String scaleCutKey() {
    return "data.pt-min";
  }

  @Override
  public Map<String, Double> sharedErrors(Jet jet, ProcessSettings settings) {
    // This refuses a jet at an energy that has no K factor.
    settings.jets().factor(jet);
    return Map.of("the K factor of jets", settings.jets().error());
  }

  @Override
  public Object groupKey(Jet jet) {
    return jet.energy();
  }

  @Override
  public Object dependence(ProcessSettings settings) {
    return List.of(settings.jets().factors(), settings.scales().jets());
  }

  @Override
  public List<String> check(List<Jet> group, ProcessInputs inputs) {
    PartonSet pdf = inputs.pdf().set().get();
    Extrapolations extrapolations = new Extrapolations();
    for (Jet jet : group) {
      if (!jet.isPossible()) {
        throw new InputException(
            "at " + jet.describe() + ", no jet of that pT and eta can be made at that energy");
      }
      extrapolations.read(jet, pdf, "x", LeadingOrderJets.leastX(jet), scale(jet, inputs));
    }
    return extrapolations.warnings(group.size());
  }

  /** A jet's row holds its unpolarized cross section. */
  @Override
  public List<UnpolarizedJob> jobs(List<Jet> group, ProcessInputs inputs) {
    return List.of(
        UnpolarizedJob.of(
            group,
            inputs,
            inputs.settings().scales().jets(),
            sets ->
                jet -> {
                  double crossSection =
                      LeadingOrderJets.crossSection(jet, sets.pdf().at(scale(jet, inputs)), false);
                  UnpolarizedJob.requirePositive(crossSection, "cross section", sets.names(), jet);
                  return new double[] {crossSection};
                }));
  }

  @Override
  public List<Predicted> predict(
      List<Jet> group, ProcessInputs inputs, Observables observables, List<double[][]> results) {
    List<Predicted> predicted = new ArrayList<>();
    for (Jet jet : group) {
      double[] unpolarized = results.get(0)[predicted.size()];
      double q2 = scale(jet, inputs);
      Prediction polarized =
          observables.collinear(
              List.of(jet, q2), model -> LeadingOrderJets.polarized(jet, model.at(q2)));
      double factor = inputs.settings().jets().factor(jet);
      predicted.add(
          new Predicted(jet, polarized.times(1 / unpolarized[0]).times(factor), unpolarized));
    }
    return predicted;
  }

  /** The square of the scale at which the PDFs are read. */
  private static double scale(Jet jet, ProcessInputs inputs) {
    return inputs.settings().scales().jets() * jet.q2();
  }
}
