package org.helifit.study.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.helifit.allx.DglapModel;
import org.helifit.allx.Positivity;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.error.InputException;
import org.helifit.inference.Method;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.Jet;
import org.helifit.process.Probe;
import org.helifit.study.Assumptions;
import org.helifit.study.card.RunCard;

/** What the DGLAP and joint models need of a study's inputs, checked before any long work. */
public final class AllXChecks {
  /** The error that all jets share. */
  private static final String K_FACTOR = "the K factor of jets";

  private AllXChecks() {}

  /** Refuses points that the model cannot predict, and gives each jet the error of its K factor. */
  public static List<DataSet> prepared(RunCard card, List<DataSet> sets) {
    return sets.stream()
        .map(set -> set.with(set.points().stream().map(point -> prepared(card, point)).toList()))
        .toList();
  }

  private static DataPoint prepared(RunCard card, DataPoint point) {
    Probe probe = point.probe();
    Jet jet = probe.jet();
    try {
      requireDefined(card, probe, "raise " + (jet == null ? "data.q2-min" : "data.pt-min"));
      if (jet == null) {
        return point;
      }
      card.allX().jets().factor(jet);
    } catch (InputException e) {
      throw new InputException(point.origin() + ": " + e.getMessage(), e);
    }
    Errors errors = point.errors();
    List<SharedError> shared = new ArrayList<>(errors.shared());
    shared.add(new SharedError(K_FACTOR, card.allX().jets().error(), true));
    return point.with(errors.with(errors.statistical(), shared));
  }

  private static void requireDefined(RunCard card, Probe probe, String remedy) {
    if (card.model().kind().hasDglap() && !card.model().isSmallX(probe)) {
      if (probe.q2() < HelicityEvolution.LEAST_Q2) {
        throw new InputException(
            "Q2 = %s lies below Q0^2 = 1.6384, where the DGLAP model begins; %s"
                .formatted(probe.q2(), remedy));
      }
      DglapModel.requireDefined(probe.x(), probe.q2());
    }
  }

  static void requirePossible(
      RunCard card, List<Probe> probes, Member pdf, Collection<String> warnings) {
    if (!card.model().kind().hasDglap()) {
      return;
    }
    probes.forEach(probe -> requireDefined(card, probe, "raise collider.q2-range"));
    if (card.allX().positivity()
        && !pdf.coverage().contains(Positivity.NODES[0], HelicityEvolution.LEAST_Q2)) {
      String problem =
          "dglap.positivity needs the PDF at Q0^2 = 1.6384, but it covers "
              + pdf.coverage().describe("x");
      if (!pdf.set().get().extrapolates()) {
        throw new InputException(problem + "; choose another set, or set dglap.positivity = false");
      }
      warnings.add(problem + "; it is extrapolated");
    }
    Assumptions.requireConsistent(card, pdf.set());
    if (card.fit().method() == Method.OPTIMIZER
        && probes.stream().anyMatch(probe -> probe.jet() != null)) {
      warnings.add(
          "fit.method = optimizer takes the jets for linear around the best fit; only posterior is exact");
    }
  }

  static void noteJets(RunCard card, List<DataSet> sets, Collection<String> notes) {
    if (!card.model().kind().hasDglap()
        && DataSet.probes(sets).stream().anyMatch(probe -> probe.jet() != null)) {
      notes.add(
          "the small-x model cannot predict jets, so its fits leave them out; model = dglap or joint takes them");
    }
  }
}
