package org.helifit.process;

import java.util.ArrayList;
import java.util.List;
import org.helifit.collinear.PartonSet;
import org.helifit.model.CollinearModel;
import org.helifit.model.QuadraticForm;
import org.helifit.process.nlo.Jet;

/** The steps of {@link Jets} for {@code jets.order = lo}: the LO asymmetry times a K factor. */
record KFactorJets(ProcessInputs inputs, JetCorrection correction) {
  List<String> check(List<Jet> group) {
    PartonSet pdf = inputs.pdf().set().get();
    Extrapolations extrapolations = new Extrapolations();
    for (Jet jet : group) {
      NloProcess.requirePossible(jet);
      extrapolations.read(jet, pdf, "x", LeadingOrderJets.leastX(jet), q2(jet));
    }
    return extrapolations.warnings(group.size());
  }

  /** A jet's row holds its unpolarized cross section. */
  UnpolarizedJob job(List<Jet> group) {
    return UnpolarizedJob.of(
        group,
        inputs,
        correction.scale(),
        sets ->
            jet -> {
              double crossSection =
                  LeadingOrderJets.crossSection(jet, sets.pdf().at(q2(jet)), false);
              UnpolarizedJob.requirePositive(crossSection, "cross section", sets.names(), jet);
              return new double[] {crossSection};
            });
  }

  List<Predicted> predict(List<Jet> group, Observables observables, double[][] rows) {
    CollinearModel model = observables.model().collinear().orElseThrow();
    List<QuadraticForm> polarized =
        observables.polarized(
            group,
            jet -> List.of(jet, q2(jet)),
            jet -> LeadingOrderJets.polarized(jet, model.at(q2(jet))));
    List<Predicted> predicted = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Jet jet = group.get(i);
      predicted.add(
          new Predicted(
              jet, polarized.get(i).times(1 / rows[i][0]).times(correction.factor(jet)), rows[i]));
    }
    return predicted;
  }

  /** The square of the scale at which the PDFs are read. */
  private double q2(Jet jet) {
    return correction.scale() * jet.q2();
  }
}
