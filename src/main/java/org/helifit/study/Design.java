package org.helifit.study;

import java.util.ArrayList;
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
import org.helifit.process.Predicted;
import org.helifit.process.Probe;

/** What is predicted for each of some probes, with one variant of the PDF and FFs. */
public record Design(Map<Probe, Predicted> entries) {

  public static Design of(List<Predicted> points) {
    Map<Probe, Predicted> entries = new HashMap<>();
    points.forEach(point -> entries.put(point.probe(), point));
    return new Design(entries);
  }

  /** The mean over variants, which is what replicas with random members predict on average. */
  public static Design mean(List<Design> variants) {
    double[] shares = Vectors.of(variants.size(), variant -> 1.0 / variants.size());
    List<Predicted> means = new ArrayList<>();
    for (Probe probe : variants.get(0).entries.keySet()) {
      List<Predicted> all = variants.stream().map(design -> design.at(probe)).toList();
      means.add(
          new Predicted(
              probe,
              mean(shares, all.stream().map(Predicted::prediction).toList()),
              Vectors.combination(
                  shares, all.stream().map(Predicted::unpolarized).toArray(double[][]::new))));
    }
    return of(means);
  }

  private static Prediction mean(double[] shares, List<Prediction> all) {
    if (all.get(0) instanceof QuadraticForm) {
      return QuadraticForm.combination(
          shares, all.stream().map(QuadraticForm.class::cast).toList());
    }
    return new LinearForm(
        Vectors.combination(
            shares, LinearForm.matrix(all.stream().map(LinearForm.class::cast).toList())));
  }

  public static Design joined(List<Design> parts) {
    Map<Probe, Predicted> entries = new HashMap<>();
    parts.forEach(part -> entries.putAll(part.entries));
    return new Design(entries);
  }

  public Predicted at(Probe probe) {
    return Objects.requireNonNull(entries.get(probe));
  }

  /** The predictions of all points, set after set. */
  public List<Prediction> predictions(List<DataSet> sets) {
    return DataSet.probes(sets).stream().map(probe -> at(probe).prediction()).toList();
  }

  public List<FitData> data(List<DataSet> sets) {
    return sets.stream().map(set -> FitData.of(set, predictions(List.of(set)))).toList();
  }
}
