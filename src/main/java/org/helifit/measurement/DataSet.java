package org.helifit.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.helifit.process.Probe;

/**
 * Points that share their correlated errors.
 *
 * @param experiment empty if unknown
 * @param reference the citation, or empty
 * @param correlation the correlation matrix of the statistical errors, or no rows if there is none
 */
public record DataSet(
    String id,
    String experiment,
    String reference,
    List<DataPoint> points,
    double[][] correlation) {

  public DataSet {
    points = List.copyOf(points);
  }

  public DataSet(String id, String experiment, String reference, List<DataPoint> points) {
    this(id, experiment, reference, points, new double[0][]);
  }

  /** The probes of all points, set after set. */
  public static List<Probe> probes(List<DataSet> sets) {
    return sets.stream().flatMap(set -> set.points().stream()).map(DataPoint::probe).toList();
  }

  /** The set with only the accepted points, and their part of the correlation matrix. */
  public DataSet filter(Predicate<DataPoint> accepted) {
    int[] kept =
        IntStream.range(0, points.size()).filter(i -> accepted.test(points.get(i))).toArray();
    double[][] part = new double[correlation.length == 0 ? 0 : kept.length][];
    for (int i = 0; i < part.length; i++) {
      double[] row = correlation[kept[i]];
      part[i] = Arrays.stream(kept).mapToDouble(j -> row[j]).toArray();
    }
    return new DataSet(
        id, experiment, reference, Arrays.stream(kept).mapToObj(points::get).toList(), part);
  }

  public DataSet withId(String other) {
    return new DataSet(other, experiment, reference, points, correlation);
  }

  /** With as many other points in place of its own. */
  public DataSet with(List<DataPoint> others) {
    return new DataSet(id, experiment, reference, others, correlation);
  }
}
