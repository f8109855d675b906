package org.helifit.measurement;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.helifit.process.Probe;

/**
 * Points that share their correlated errors.
 *
 * @param experiment empty if unknown
 * @param reference the citation, or empty
 */
public record DataSet(String id, String experiment, String reference, List<DataPoint> points) {

  public DataSet {
    points = List.copyOf(points);
  }

  /** All points, set after set. */
  public static List<DataPoint> points(List<DataSet> sets) {
    return sets.stream().flatMap(set -> set.points().stream()).toList();
  }

  /** The probes of all points, set after set. */
  public static List<Probe> probes(List<DataSet> sets) {
    return points(sets).stream().map(DataPoint::probe).toList();
  }

  public List<Errors> errors() {
    return points.stream().map(DataPoint::errors).toList();
  }

  /** Whether a correlation matrix holds any of its points. */
  public boolean hasMatrix() {
    return points.stream().anyMatch(point -> point.errors().correlation() != null);
  }

  public DataSet filter(Predicate<DataPoint> accepted) {
    return with(points.stream().filter(accepted).toList());
  }

  public DataSet withId(String other) {
    return new DataSet(other, experiment, reference, points);
  }

  public DataSet with(List<DataPoint> others) {
    return new DataSet(id, experiment, reference, others);
  }

  /**
   * The set with this correlation matrix of its statistical errors, which has a row for each point.
   */
  public DataSet with(double[][] correlation) {
    List<Errors> errors = CorrelationRow.attach(correlation, errors());
    return with(
        IntStream.range(0, errors.size())
            .mapToObj(i -> points.get(i).with(errors.get(i)))
            .toList());
  }
}
