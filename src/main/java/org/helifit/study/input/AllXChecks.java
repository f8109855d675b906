package org.helifit.study.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.helifit.allx.DglapModel;
import org.helifit.allx.Positivity;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.error.InputException;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.process.Member;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.ProcessSettings;
import org.helifit.process.Processes;
import org.helifit.study.card.RunCard;

/** What the DGLAP and joint models need of a study's inputs, checked before any long work. */
public final class AllXChecks {

  private AllXChecks() {}

  /** Refuses points that the model cannot predict, and adds the errors that a process shares. */
  public static List<DataSet> prepared(RunCard card, List<DataSet> sets) {
    return sets.stream()
        .map(set -> set.with(set.points().stream().map(point -> prepared(card, point)).toList()))
        .toList();
  }

  private static DataPoint prepared(RunCard card, DataPoint point) {
    Process<?> process = point.probe().process();
    Errors errors = point.errors();
    List<SharedError> shared = new ArrayList<>(errors.shared());
    try {
      requireDefined(card, point.probe(), "raise " + process.scaleCutKey());
      sharedErrors(process, point.probe(), card.allX().processes())
          .forEach((name, size) -> shared.add(new SharedError(name, size, true)));
    } catch (InputException e) {
      throw new InputException(point.origin() + ": " + e.getMessage(), e);
    }
    return point.with(errors.with(errors.statistical(), shared));
  }

  private static <K extends Probe> Map<String, Double> sharedErrors(
      Process<K> process, Probe probe, ProcessSettings settings) {
    return process.sharedErrors(process.own(probe), settings);
  }

  private static void requireDefined(RunCard card, Probe probe, String remedy) {
    if (card.model().reachesAllX() && !card.model().isSmallX(probe)) {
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
    if (!card.model().reachesAllX()) {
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
  }

  /** Notes, in one line, the processes that the model leaves out altogether. */
  static void noteUnpredictable(RunCard card, List<DataSet> sets, Collection<String> notes) {
    List<String> labels =
        Processes.among(DataSet.probes(sets)).stream()
            .filter(Process::needsAllX)
            .map(Process::label)
            .toList();
    if (!card.model().reachesAllX() && !labels.isEmpty()) {
      notes.add(
          "the small-x model cannot predict %s, so its fits leave them out; model = dglap or joint takes them"
              .formatted(String.join(", ", labels)));
    }
  }
}
