package org.helifit.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helifit.numerics.Job;
import org.helifit.process.nlo.Jet;
import org.helifit.process.reading.JetReading;
import org.helifit.process.reading.Reading;

/**
 * The double-spin asymmetry of inclusive jets in proton-proton collisions: at NLO, or on request at
 * LO times a K factor.
 */
final class Jets extends NloProcess<Jet> {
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
        new Column<>("eta_max", Jet::maxEta),
        new Column<>("R", Jet::radius, false));
  }

  @Override
  public Reading reading() {
    return JetReading.INSTANCE;
  }

  @Override
  public Presentation<Jet> presentation() {
    return presentation("NLO");
  }

  @Override
  public Presentation<Jet> presentation(Map<String, String> settings) {
    return JetCorrection.isAskedFor(settings)
        ? presentation(
            "LO × K",
            "Jets are taken at LO, times a K factor for each energy, whose error all jets share.")
        : presentation();
  }

  private static Presentation<Jet> presentation(String legend, String... caveats) {
    return new Presentation<>(
        "Inclusive jets",
        new Presentation.Coordinate<>("*p*_{T} (GeV)", false, Jet::pT),
        new Presentation.Coordinate<>("largest *η*", false, Jet::maxEta),
        jet -> jet.observable().symbol(),
        legend,
        List.of(caveats));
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
  double scale(Scales scales) {
    return scales.jets();
  }

  @Override
  public Map<String, Double> sharedErrors(Jet jet, ProcessSettings settings) {
    return settings.leadingOrderJets().map(correction -> correction.errorOf(jet)).orElse(Map.of());
  }

  @Override
  public Object dependence(ProcessSettings settings) {
    return settings
        .leadingOrderJets()
        .<Object>map(correction -> List.of(correction.factors(), correction.scale()))
        .orElse(super.dependence(settings));
  }

  @Override
  public List<String> check(List<Jet> group, ProcessInputs inputs) {
    return atLeadingOrder(inputs)
        .map(jets -> jets.check(group))
        .orElseGet(() -> super.check(group, inputs));
  }

  @Override
  public List<? extends Job> jobs(List<Jet> group, ProcessInputs inputs) {
    Optional<KFactorJets> jets = atLeadingOrder(inputs);
    return jets.isPresent() ? List.of(jets.get().job(group)) : super.jobs(group, inputs);
  }

  @Override
  public List<? extends Job> laterJobs(
      List<Jet> group, ProcessInputs inputs, List<double[][]> results) {
    return atLeadingOrder(inputs).isPresent() ? List.of() : super.laterJobs(group, inputs, results);
  }

  @Override
  public List<Predicted> predict(
      List<Jet> group, ProcessInputs inputs, Observables observables, List<double[][]> results) {
    return atLeadingOrder(inputs)
        .map(jets -> jets.predict(group, observables, results.get(0)))
        .orElseGet(() -> super.predict(group, inputs, observables, results));
  }

  private static Optional<KFactorJets> atLeadingOrder(ProcessInputs inputs) {
    return inputs
        .settings()
        .leadingOrderJets()
        .map(correction -> new KFactorJets(inputs, correction));
  }
}
