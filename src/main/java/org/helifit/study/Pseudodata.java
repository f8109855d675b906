package org.helifit.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.error.InputException;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.numerics.Vectors;
import org.helifit.process.ColliderBin;
import org.helifit.process.ColliderSettings;
import org.helifit.process.Predicted;
import org.helifit.statistics.Bands;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.card.RunCard;
import org.helifit.study.card.Settings;
import org.helifit.study.input.StudyInputs;

/**
 * What a collider would measure.
 *
 * @param truth the parameters that generated it, in the model that did
 * @param g1 the g1p of those, on the grid of the study that fits it
 */
public record Pseudodata(double[] truth, double[] g1, List<DataSet> sets) {
  /** Around the mean of the replicas that the card names, from the fit that it names. */
  static Pseudodata from(Bands source, StudyInputs inputs, Design design, double[][] g1) {
    RunCard.PseudodataBlock card = Objects.requireNonNull(inputs.card().pseudodata());
    MeanAndCovariance generating =
        switch (card.replicas()) {
          case ALL -> source.all();
          case POSITIVE -> source.positive();
          case NEGATIVE -> source.negative();
        };
    if (generating.count() == 0) {
      throw new InputException(
          "pseudodata.replicas: '"
              + card.from()
              + "' has no replica of that sign to generate them from");
    }
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(inputs.streams("pseudodata").stream(0));
    return new Pseudodata(
        generating.mean(),
        Vectors.times(g1, generating.mean()),
        around(generating.mean(), inputs, design, () -> card.noise() ? normal.sample() : 0));
  }

  /**
   * @param scatter how many standard deviations each value lies off its prediction
   */
  public static List<DataSet> around(
      double[] truth, StudyInputs inputs, Design design, DoubleSupplier scatter) {
    ColliderSettings collider = inputs.card().collider();
    Map<String, List<ColliderBin>> bins =
        inputs.proposals().bins().stream()
            .collect(
                Collectors.groupingBy(
                    bin -> bin.setId(Settings.spell(bin.energy())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<DataSet> sets = new ArrayList<>();
    bins.forEach(
        (id, own) -> {
          List<DataPoint> points = new ArrayList<>();
          for (ColliderBin bin : own) {
            Predicted entry = design.at(bin.probe());
            double prediction = entry.prediction().at(truth);
            Errors errors =
                new Errors(
                    bin.statisticalError(collider, entry),
                    collider.systematic() * Math.abs(prediction),
                    0,
                    Map.of());
            points.add(
                new DataPoint(
                    bin.probe(),
                    prediction + scatter.getAsDouble() * errors.uncorrelated(),
                    errors,
                    "pseudodata"));
          }
          sets.add(new DataSet(id, "EIC " + own.get(0).beam().name(), "pseudodata", points));
        });
    return sets;
  }
}
