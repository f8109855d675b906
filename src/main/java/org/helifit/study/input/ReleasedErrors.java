package org.helifit.study.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.helifit.measurement.DataPoint;
import org.helifit.measurement.DataSet;
import org.helifit.measurement.ErrorMatrix;
import org.helifit.measurement.Errors;
import org.helifit.measurement.SharedError;
import org.helifit.numerics.Vectors;

/**
 * The form in which errors enter the digest of a run's points. No fit uses it. The first release
 * recast sets that have only correlated errors before it took their digest, and its runs can resume
 * only if the same covariance still gives the same digest, so this arithmetic must keep every bit.
 *
 * <p>Where sets have only errors that they share, their covariance C is split into a diagonal D and
 * shifts with the covariance C - D.
 */
final class ReleasedErrors {
  /** D is this part of the largest multiple of C's diagonal that leaves C - D positive. */
  private static final double MARGIN = 0.99;

  private static final double SINGULAR = 1e-9;

  private ReleasedErrors() {}

  static List<DataSet> of(List<DataSet> read) {
    List<DataSet> sets = read.stream().map(ErrorMatrix::fromOwnErrors).toList();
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
      List<DataPoint> points = split(DataSet.points(group), names, set.id());
      if (!points.isEmpty()) {
        int first = 0;
        for (DataSet member : group) {
          int end = first + member.points().size();
          all.set(all.indexOf(member), member.with(points.subList(first, end)));

          first = end;
        }
      }
    }
    return all;
  }

  private static boolean lacksErrors(DataSet set) {
    return !set.hasMatrix()
        && set.points().stream().anyMatch(point -> point.errors().uncorrelated() == 0);
  }

  /** The names of the additive errors that these sets share with any. */
  private static Set<String> names(List<DataSet> sets) {
    return DataSet.points(sets).stream()
        .flatMap(point -> point.errors().sharedShifts().keySet().stream())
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
      Map<String, Double> shared = points.get(i).errors().sharedShifts();
      double[] row = names.stream().mapToDouble(name -> shared.getOrDefault(name, 0.0)).toArray();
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
