package org.helifit.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.FitData;
import org.helifit.numerics.Vectors;

/** Measures known values again at the real points, with noise from the real covariance. */
final class Remeasurement {
  private Remeasurement() {}

  /**
   * The sets, with those that share errors together.
   *
   * @param truth gives the true values of a set
   * @param errorScale what the new sets claim their errors to be, relative to those of the noise
   */
  static List<FitData> of(
      List<FitData> sets,
      Function<FitData, double[]> truth,
      double errorScale,
      UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<FitData> measured = new ArrayList<>();
    for (List<FitData> group : FitData.independentGroups(sets)) {
      double[] values = Vectors.joined(group.stream().map(truth));
      Vectors.addScaled(values, 1, new Covariance(group, values).noise(normal::sample));
      int from = 0;
      for (FitData set : group) {
        int to = from + set.values().length;
        measured.add(
            new FitData(
                set.id(),
                set.predictions(),
                Arrays.copyOfRange(values, from, to),
                set.errors().stream().map(errors -> errors.times(errorScale)).toList()));
        from = to;
      }
    }
    return measured;
  }

  /**
   * The rank of a truth among a fit's replicas, spread evenly over [0, 1) if it is one like them.
   *
   * @param offsets [replica][quantity]: the replica's value less the true one
   */
  static double[] ranks(double[][] offsets, UniformRandomProvider random) {
    return Vectors.of(
        offsets[0].length,
        i ->
            (Arrays.stream(offsets).filter(row -> row[i] < 0).count() + random.nextDouble())
                / (offsets.length + 1));
  }
}
