package org.helifit.format.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.numerics.Vectors;

/**
 * The fit needs an uncorrelated error for each point. Where sets have only errors that they share,
 * as STAR's jets in commondata, their covariance C is split into a diagonal D and new shared shifts
 * with the covariance C - D, which leaves it as it is.
 */
final class OwnErrors {
  /** D is this part of the largest multiple of C's diagonal that leaves C - D positive. */
  private static final double MARGIN = 0.99;

  private static final double SINGULAR = 1e-9;

  private OwnErrors() {}

  static List<DataSet> supply(List<DataSet> sets, Collection<String> notes) {
    List<DataSet> all = new ArrayList<>(sets);
    for (DataSet set : sets) {
      if (!lacksErrors(set) || !all.contains(set) || names(List.of(set)).isEmpty()) {
        continue;
      }
      List<DataSet> group =
          all.stream()
              .filter(
                  other ->
                      lacksErrors(other)
                          && !Collections.disjoint(names(List.of(set)), names(List.of(other))))
              .toList();
      // What others share must stay as it is.
      Set<String> names = names(group);
      names.removeAll(names(all.stream().filter(other -> !group.contains(other)).toList()));
      List<DataPoint> points =
          split(
              group.stream().flatMap(member -> member.points().stream()).toList(), names, set.id());
      if (!points.isEmpty()) {
        int first = 0;
        for (DataSet member : group) {
          int end = first + member.points().size();
          all.set(all.indexOf(member), member.with(points.subList(first, end)));
          notes.add(
              member.id()
                  + ": has only shared errors; their covariance enters as a statistical error and new shifts");
          first = end;
        }
      }
    }
    return all;
  }

  private static boolean lacksErrors(DataSet set) {
    return set.correlation().length == 0
        && set.points().stream().anyMatch(point -> point.errors().uncorrelated() == 0);
  }

  /** Of the additive errors. */
  private static Set<String> names(List<DataSet> sets) {
    return sets.stream()
        .flatMap(set -> set.points().stream())
        .flatMap(point -> point.errors().shared().stream())
        .filter(error -> !error.relative())
        .map(SharedError::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Empty if these sources are too few to give each point an error. */
  private static List<DataPoint> split(List<DataPoint> points, Set<String> names, String id) {
    if (names.size() < points.size()) {
      return List.of();
    }
    double[] sizes = new double[points.size()];
    double[][] shifts = new double[sizes.length][];
    for (int i = 0; i < sizes.length; i++) {
      List<SharedError> shared = points.get(i).errors().shared();
      double[] row =
          names.stream()
              .mapToDouble(
                  name ->
                      shared.stream()
                          .filter(error -> !error.relative() && error.name().equals(name))
                          .mapToDouble(SharedError::size)
                          .sum())
              .toArray();
      sizes[i] = Math.sqrt(Vectors.dot(row, row));
      shifts[i] = Vectors.scaled(sizes[i] > 0 ? 1 / sizes[i] : 0, row);
    }
    RealMatrix unit = MatrixUtils.createRealMatrix(shifts);
    RealMatrix correlation = unit.multiply(unit.transpose());
    double part =
        MARGIN
            * Arrays.stream(new EigenDecomposition(correlation).getRealEigenvalues())
                .min()
                .orElse(0);
    if (part < SINGULAR) {
      return List.of();
    }
    RealMatrix root =
        new CholeskyDecomposition(
                correlation.subtract(
                    MatrixUtils.createRealIdentityMatrix(sizes.length).scalarMultiply(part)),
                SINGULAR,
                0)
            .getL();
    List<DataPoint> result = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      DataPoint point = points.get(i);
      Errors errors = point.errors();
      List<SharedError> shared = new ArrayList<>(errors.shared());
      shared.removeIf(error -> !error.relative() && names.contains(error.name()));
      for (int k = 0; k <= i; k++) {
        shared.add(
            new SharedError(id + ":" + (k + 1), sizes[i] * root.getEntry(i, k) + 0.0, false));
      }
      shared.sort(Comparator.comparing(SharedError::name).thenComparing(SharedError::relative));
      double statistical = StrictMath.hypot(errors.statistical(), sizes[i] * Math.sqrt(part));
      result.add(point.with(errors.with(statistical, shared)));
    }
    return result;
  }
}
