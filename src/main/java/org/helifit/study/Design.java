package org.helifit.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.Vectors;
import org.helifit.process.Denominator;
import org.helifit.process.Jet;
import org.helifit.process.JetCorrection;
import org.helifit.process.Observables;
import org.helifit.process.Probe;
import org.helifit.study.input.DenominatorJob;

/** The prediction and the denominator of each of some probes, for one variant. */
public record Design(Map<Probe, Entry> entries) {

  /** What is known of one probe. */
  public record Entry(Prediction prediction, Denominator denominator) {}

  /** From a job's result. */
  public static Design of(
      Observables observables, JetCorrection jets, DenominatorJob job, double[][] result) {
    Map<Probe, Entry> entries = new HashMap<>();
    for (int i = 0; i < result.length; i++) {
      Probe probe = job.probes().get(i);
      Denominator denominator = Denominator.of(result[i]);
      Prediction prediction = observables.of(probe, denominator);
      Jet jet = probe.jet();
      entries.put(
          probe,
          new Entry(jet == null ? prediction : prediction.times(jets.factor(jet)), denominator));
    }
    return new Design(entries);
  }

  /** The mean over variants, which is what replicas with random members predict on average. */
  public static Design mean(List<Design> variants) {
    double[] shares = Vectors.of(variants.size(), variant -> 1.0 / variants.size());
    Map<Probe, Entry> entries = new HashMap<>();
    for (Probe probe : variants.get(0).entries.keySet()) {
      List<Entry> all = variants.stream().map(design -> design.at(probe)).toList();
      entries.put(
          probe,
          new Entry(
              mean(shares, all.stream().map(Entry::prediction).toList()),
              Denominator.of(
                  Vectors.combination(
                      shares,
                      all.stream()
                          .map(entry -> entry.denominator().row())
                          .toArray(double[][]::new)))));
    }
    return new Design(entries);
  }

  /** The variants of a jet differ by their factor alone. */
  private static Prediction mean(double[] shares, List<Prediction> all) {
    if (all.get(0) instanceof QuadraticForm first) {
      return first.times(
          Vectors.dot(
              shares, Vectors.of(all, form -> ((QuadraticForm) form).factor() / first.factor())));
    }
    return new LinearForm(
        Vectors.combination(
            shares, LinearForm.matrix(all.stream().map(LinearForm.class::cast).toList())));
  }

  public static Design joined(List<Design> parts) {
    Map<Probe, Entry> entries = new HashMap<>();
    parts.forEach(part -> entries.putAll(part.entries));
    return new Design(entries);
  }

  Entry at(Probe probe) {
    return Objects.requireNonNull(entries.get(probe));
  }

  /** Of all points, set after set. */
  public List<Prediction> predictions(List<DataSet> sets) {
    return DataSet.probes(sets).stream().map(probe -> at(probe).prediction()).toList();
  }

  public List<FitData> data(List<DataSet> sets) {
    return sets.stream().map(set -> FitData.of(set, predictions(List.of(set)))).toList();
  }
}
