package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.helifit.error.InputException;

/**
 * Gives an error of its own to each point that has only correlated ones, as where a collaboration's
 * covariance matrix comes as a list of shifts. The additive errors of such sets are summed into a
 * statistical error for each point and a correlation matrix, which leaves the covariance as it is.
 */
public final class ErrorMatrix {
  /** A correlation matrix whose Cholesky factor has a smaller squared pivot is singular. */
  private static final double SMALLEST_PIVOT = 1e-12;

  private ErrorMatrix() {}

  /**
   * The sets, with a matrix where one is needed. Errors that sets share stay apart from it if a
   * set's own suffice. If not, one matrix spans all sets that such errors link.
   */
  public static List<DataSet> supplied(List<DataSet> sets) {
    List<DataSet> all = new ArrayList<>(sets.stream().map(ErrorMatrix::fromOwnErrors).toList());
    for (List<DataSet> group : linked(List.copyOf(all), set -> links(set.errors()))) {
      if (group.stream().anyMatch(ErrorMatrix::needsMatrix)) {
        List<DataSet> summed = summed(group, true);
        for (int i = 0; i < group.size(); i++) {
          all.set(all.indexOf(group.get(i)), summed.get(i));
        }
      }
    }
    return all;
  }

  /** The set with a matrix, if it needs one and the errors that it shares with no other suffice. */
  public static DataSet fromOwnErrors(DataSet set) {
    if (!needsMatrix(set) || set.errors().stream().anyMatch(Errors::spansSets)) {
      return set;
    }
    List<DataSet> summed = summed(List.of(set), false);
    return firstSingular(correlations(summed)) < 0 ? summed.get(0) : set;
  }

  private static boolean needsMatrix(DataSet set) {
    return set.errors().stream()
        .anyMatch(point -> point.uncorrelated() == 0 && shifts(point, point, true, true) > 0);
  }

  /** Refuses sets whose additive errors do not make a positive definite covariance. */
  static void requirePositive(List<DataSet> sets) {
    for (DataSet set : sets) {
      for (DataPoint point : set.points()) {
        double error = point.errors().uncorrelated();
        if (!(error > 0 && Double.isFinite(error))) {
          throw new InputException(
              point.origin()
                  + ": the uncorrelated error is zero or missing, and no correlated shift stands in"
                  + " for it; every fitted point needs an error");
        }
      }
    }
    List<DataSet> correlated = sets.stream().filter(DataSet::hasMatrix).toList();
    for (List<DataSet> group : linked(correlated, set -> links(set.errors()))) {
      int singular = firstSingular(correlations(group));
      if (singular >= 0) {
        throw new InputException(
            DataSet.points(group).get(singular).origin()
                + ": the uncorrelated error is zero or missing, and the correlated ones are too few"
                + " for a positive covariance; give the point an error of its own");
      }
    }
  }

  /** The first row from which a symmetric matrix is not positive definite, or -1 if it is. */
  public static int firstSingular(double[][] matrix) {
    try {
      new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 0, SMALLEST_PIVOT);
      return -1;
    } catch (NonPositiveDefiniteMatrixException e) {
      return e.getRow();
    }
  }

  private static double[][] correlations(List<DataSet> sets) {
    return correlations(sets, DataSet::errors);
  }

  /** The correlation matrix of the points' own errors, statistical and systematic together. */
  static <S> double[][] correlations(List<S> sets, Function<S, List<Errors>> errorsOf) {
    Points points = Points.of(sets, errorsOf);
    double[][] matrix = MatrixUtils.createRealIdentityMatrix(points.count()).getData();
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        double product = points.at(i).uncorrelated() * points.at(j).uncorrelated();
        matrix[i][j] = product == 0 ? 0 : points.statistical(i, j) / product;
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] = points.at(i).uncorrelated() > 0 ? 1 : 0;
    }
    return matrix;
  }

  /** The errors of several sets' points in one list, with the number of each point's set. */
  private record Points(List<Errors> errors, List<Integer> sets) {
    static <S> Points of(List<S> sets, Function<S, List<Errors>> errorsOf) {
      Points points = new Points(new ArrayList<>(), new ArrayList<>());
      for (int set = 0; set < sets.size(); set++) {
        List<Errors> own = errorsOf.apply(sets.get(set));
        points.errors.addAll(own);
        points.sets.addAll(Collections.nCopies(own.size(), set));
      }
      return points;
    }

    int count() {
      return errors.size();
    }

    Errors at(int i) {
      return errors.get(i);
    }

    boolean sameSet(int i, int j) {
      return sets.get(i).equals(sets.get(j));
    }

    /** The covariance of the statistical errors of two different points. */
    double statistical(int i, int j) {
      CorrelationRow row = at(i).correlation();
      return row == null
          ? 0
          : row.with(at(j).correlation(), sameSet(i, j))
              * (at(i).statistical() * at(j).statistical());
    }
  }

  /** The covariance of two points that comes from their additive shifts. */
  private static double shifts(Errors first, Errors second, boolean sameSet, boolean withShared) {
    double sum =
        first.correlated().entrySet().stream()
            .filter(shift -> sameSet)
            .mapToDouble(
                shift -> shift.getValue() * second.correlated().getOrDefault(shift.getKey(), 0.0))
            .sum();
    if (withShared) {
      Map<String, Double> others = second.sharedShifts();
      for (Map.Entry<String, Double> shift : first.sharedShifts().entrySet()) {
        sum += shift.getValue() * others.getOrDefault(shift.getKey(), 0.0);
      }
    }
    return sum;
  }

  private static List<DataSet> summed(List<DataSet> sets, boolean withShared) {
    Points points = Points.of(sets, DataSet::errors);
    double[] sizes = new double[points.count()];
    double[][] matrix = new double[sizes.length][sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      Errors own = points.at(i);
      sizes[i] =
          Math.sqrt(own.uncorrelated() * own.uncorrelated() + shifts(own, own, true, withShared));
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double covariance =
            shifts(points.at(j), own, points.sameSet(i, j), withShared) + points.statistical(i, j);
        matrix[i][j] = covariance == 0 ? 0 : covariance / (sizes[i] * sizes[j]);
        matrix[j][i] = matrix[i][j];
      }
    }
    String group = sets.size() == 1 ? CorrelationRow.OWN_SET : "errors of " + sets.get(0).id();
    List<DataSet> summed = new ArrayList<>();
    int i = 0;
    for (DataSet set : sets) {
      List<DataPoint> members = new ArrayList<>();
      for (DataPoint point : set.points()) {
        Errors old = point.errors();
        List<SharedError> rest =
            old.shared().stream().filter(error -> error.relative() || !withShared).toList();
        CorrelationRow row = new CorrelationRow(group, i, matrix[i]);
        members.add(point.with(new Errors(sizes[i++], 0, old.scale(), Map.of(), rest, row)));
      }
      summed.add(set.with(members));
    }
    return summed;
  }

  /** The names of the additive errors and the matrices that these points share with other sets. */
  private static Set<String> links(List<Errors> points) {
    Set<String> names = new HashSet<>();
    points.forEach(point -> names.addAll(point.links(false)));
    return names;
  }

  /** The sets in groups that have no name in common, in the order of their first sets. */
  static <S> List<List<S>> linked(List<S> sets, Function<S, Set<String>> namesOf) {
    List<List<S>> groups = new ArrayList<>();
    Map<S, Set<String>> known = new IdentityHashMap<>();
    Function<S, Set<String>> remembered = set -> known.computeIfAbsent(set, namesOf);
    List<S> rest = new ArrayList<>(sets);
    while (!rest.isEmpty()) {
      List<S> group = new ArrayList<>(List.of(rest.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        Set<String> names = remembered.apply(group.get(i));
        rest.removeIf(
            set ->
                !names.isEmpty()
                    && !Collections.disjoint(names, remembered.apply(set))
                    && group.add(set));
      }
      groups.add(group);
    }
    return groups;
  }
}
