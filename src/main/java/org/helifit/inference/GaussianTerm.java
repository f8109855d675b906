package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.LinearData;
import org.helifit.numerics.Vectors;

/**
 * -2 ln L = |factor p - target|^2 + constant, with a square triangular factor. The constant is
 * kept, so L is a normalized density of the data, and a marginal likelihood follows from it.
 *
 * <p>It is reached by rotations alone, since normal equations would square a condition number of
 * 1e5 and more. Resampling the data adds a standard normal vector to the target, so a replica costs
 * the same for any number of points.
 */
public record GaussianTerm(double[][] factor, double[] target, double constant) {
  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  /** The likelihood of data sets whose scale errors multiply the predictions of t0. */
  public static GaussianTerm of(List<LinearData> sets, double[] t0) {
    List<double[]> rows = new ArrayList<>();
    double constant = 0;
    for (List<LinearData> group : LinearData.independentGroups(sets)) {
      double[][] design =
          group.stream().flatMap(set -> Arrays.stream(set.design())).toArray(double[][]::new);
      Covariance.Whitened whitened =
          new Covariance(group, Vectors.times(design, t0))
              .whiten(beside(design, Vectors.joined(group.stream().map(LinearData::values))));
      rows.addAll(Arrays.asList(whitened.rows()));
      constant += whitened.logDeterminant() + design.length * LOG_TWO_PI;
    }
    return reduce(rows, t0.length, constant);
  }

  public double logDensity(double[] parameters) {
    double[] residuals = Vectors.difference(Vectors.times(factor, parameters), target);
    return -(Vectors.dot(residuals, residuals) + constant) / 2;
  }

  /** The likelihood of the free parameters, with the others at their fixed values. */
  GaussianTerm restrictedTo(FreeParameters free) {
    double[][] rows = Arrays.stream(factor).map(free::select).toArray(double[][]::new);
    double[] rest = new double[target.length];
    Arrays.setAll(rest, i -> target[i] - free.fixedPart(factor[i]));
    return reduce(Arrays.asList(beside(rows, rest)), free.count(), constant);
  }

  /** Times the Gaussian ones among these priors. */
  GaussianTerm times(List<Prior> priors) {
    List<double[]> rows = new ArrayList<>(Arrays.asList(beside(factor, target)));
    double sum = constant;
    for (int i = 0; i < priors.size(); i++) {
      Prior prior = priors.get(i);
      if (!prior.bounded()) {
        double[] row = new double[target.length + 1];
        row[i] = 1 / prior.sigma();
        row[target.length] = prior.mean() / prior.sigma();
        rows.add(row);
        sum += 2 * StrictMath.log(prior.sigma()) + LOG_TWO_PI;
      }
    }
    return reduce(rows, target.length, sum);
  }

  private static double[][] beside(double[][] matrix, double[] column) {
    double[][] rows = new double[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(matrix[i], matrix[i].length + 1);
      rows[i][matrix[i].length] = column[i];
    }
    return rows;
  }

  private static GaussianTerm reduce(List<double[]> rows, int parameters, double constant) {
    double[][] padded = new double[Math.max(rows.size(), parameters + 1)][];
    Arrays.setAll(padded, i -> i < rows.size() ? rows.get(i) : new double[parameters + 1]);
    double[][] triangle =
        new QRDecomposition(new Array2DRowRealMatrix(padded, false)).getR().getData();
    double[][] factor = new double[parameters][];
    double[] target = new double[parameters];
    Arrays.setAll(factor, i -> Arrays.copyOf(triangle[i], parameters));
    Arrays.setAll(target, i -> triangle[i][parameters]);
    double residual = triangle[parameters][parameters];
    return new GaussianTerm(factor, target, constant + residual * residual);
  }
}
