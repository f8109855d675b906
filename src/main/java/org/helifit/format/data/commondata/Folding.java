package org.helifit.format.data.commondata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.helifit.error.InputException;
import org.helifit.format.data.points.Correlations;
import org.helifit.format.data.source.Findings;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.numerics.Vectors;

/**
 * The fit needs an uncorrelated error for each point. Where a set has none, its own additive errors
 * become statistical errors with a correlation matrix, which leaves the covariance as it is.
 */
final class Folding {
  private Folding() {}

  static DataSet ifNeeded(DataSet set, Findings findings) {
    List<DataPoint> points = set.points();
    if (points.stream()
        .noneMatch(point -> point.errors().uncorrelated() == 0 && variance(point) > 0)) {
      return set;
    }
    double[] sizes = Vectors.of(points, point -> Math.sqrt(variance(point)));
    double[][] correlation = new double[sizes.length][sizes.length];
    List<DataPoint> folded = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      DataPoint point = points.get(i);
      for (int j = 0; j < sizes.length; j++) {
        double product = sizes[i] * sizes[j];
        correlation[i][j] = i == j ? 1 : product == 0 ? 0 : shared(point, points.get(j)) / product;
      }
      Errors errors =
          new Errors(sizes[i], 0, point.errors().scale(), Map.of(), point.errors().shared());
      folded.add(point.with(errors));
    }
    try {
      correlation = Correlations.checked(correlation, set.id());
    } catch (InputException e) {
      // Only the points that pass the cuts need an error of their own.
      findings.note(
          set.id(), "its correlated errors are too few to give each point an error of its own");
      return set;
    }
    findings.note(
        set.id(),
        "has no uncorrelated errors, so its own additive ones enter as a covariance matrix");
    return new DataSet(set.id(), set.experiment(), set.reference(), folded, correlation);
  }

  private static double variance(DataPoint point) {
    return point.errors().uncorrelated() * point.errors().uncorrelated() + shared(point, point);
  }

  private static double shared(DataPoint first, DataPoint second) {
    Map<String, Double> other = second.errors().correlated();
    return first.errors().correlated().entrySet().stream()
        .mapToDouble(shift -> shift.getValue() * other.getOrDefault(shift.getKey(), 0.0))
        .sum();
  }
}
