package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.FitData;
import org.helifit.model.LinearForm;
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
  static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  /** The square of anything smaller would underflow. */
  private static final double NEGLIGIBLE = 1e-150;

  /** The likelihood of linear data sets whose scale errors multiply the predictions of t0. */
  public static GaussianTerm of(List<FitData> sets, double[] t0) {
    List<double[]> rows = new ArrayList<>();
    double constant = 0;
    for (List<FitData> group : FitData.independentGroups(sets)) {
      double[][] design =
          group.stream().flatMap(set -> Arrays.stream(set.design())).toArray(double[][]::new);
      Covariance.Whitened whitened =
          new Covariance(group, Vectors.times(design, t0))
              .whiten(beside(design, Vectors.joined(group.stream().map(FitData::values))));
      rows.addAll(Arrays.asList(whitened.rows()));
      constant += whitened.logDeterminant() + design.length * LOG_TWO_PI;
    }
    return reduce(rows, t0.length, constant);
  }

  /** Forms that are each standard normal, without their normalization. */
  public static GaussianTerm standardNormal(List<LinearForm> forms, int parameters) {
    return new GaussianTerm(new double[parameters][parameters], new double[parameters], 0)
        .plus(LinearForm.matrix(forms), new double[forms.size()], 0);
  }

  /** The same term where further parameters follow, up to this many in all. */
  GaussianTerm padded(int size) {
    double[][] wider = new double[size][];
    Arrays.setAll(
        wider, i -> i < factor.length ? Arrays.copyOf(factor[i], size) : new double[size]);
    return new GaussianTerm(wider, Arrays.copyOf(target, size), constant);
  }

  GaussianTerm plus(GaussianTerm other) {
    return plus(other.factor, other.target, other.constant);
  }

  /** With |rows p - targets|^2 + more added. Each row is rotated into the triangle (Givens). */
  GaussianTerm plus(double[][] rows, double[] targets, double more) {
    double[][] triangle = beside(factor, target);
    int size = target.length;
    double sum = constant + more;
    for (double[] row : beside(rows, targets)) {
      for (int i = 0; i < size; i++) {
        if (Math.abs(row[i]) > NEGLIGIBLE) {
          rotate(triangle[i], row, i);
        }
      }
      sum += row[size] * row[size];
    }
    return split(triangle, size, sum);
  }

  private static void rotate(double[] kept, double[] cleared, int from) {
    double length = Math.sqrt(kept[from] * kept[from] + cleared[from] * cleared[from]);
    double cosine = kept[from] / length;
    double sine = cleared[from] / length;
    for (int j = from; j < kept.length; j++) {
      double old = kept[j];
      kept[j] = cosine * old + sine * cleared[j];
      cleared[j] = cosine * cleared[j] - sine * old;
    }
  }

  /**
   * Times a Gaussian for each of these priors: of its own variance, and for a flat one that times a
   * factor.
   */
  GaussianTerm timesGaussians(List<Prior> priors, double flatFactor) {
    double[][] rows = new double[priors.size()][priors.size()];
    double[] targets = new double[priors.size()];
    double more = 0;
    for (int i = 0; i < rows.length; i++) {
      Prior prior = priors.get(i);
      double sigma = prior.sigma() * (prior.bounded() ? Math.sqrt(flatFactor) : 1);
      rows[i][i] = 1 / sigma;
      targets[i] = prior.mean() / sigma;
      more += 2 * StrictMath.log(sigma) + LOG_TWO_PI;
    }
    return plus(rows, targets, more);
  }

  /** With p = sum of w[j] axes[j], this is a unit Gaussian in w around the target. */
  double[][] axes() {
    int size = target.length;
    double[][] inverse = new double[size][size];
    for (int i = size - 1; i >= 0; i--) {
      inverse[i][i] = 1;
      for (int k = i + 1; k < size; k++) {
        Vectors.addScaled(inverse[i], -factor[i][k], inverse[k]);
      }
      inverse[i] = Vectors.scaled(1 / factor[i][i], inverse[i]);
    }
    return Vectors.transposed(inverse);
  }

  /** The logarithm of its integral over all parameters. */
  double logIntegral() {
    double sum = (target.length * LOG_TWO_PI - constant) / 2;
    for (int i = 0; i < target.length; i++) {
      sum -= StrictMath.log(Math.abs(factor[i][i]));
    }
    return sum;
  }

  public double logDensity(double[] parameters) {
    double[] residuals = Vectors.difference(Vectors.times(factor, parameters), target);
    return -(Vectors.dot(residuals, residuals) + constant) / 2;
  }

  /** The likelihood of the free parameters, with the others at their fixed values. */
  GaussianTerm restrictedTo(FreeParameters free) {
    double[][] rows = Arrays.stream(factor).map(free::select).toArray(double[][]::new);
    double[] rest = Vectors.of(target.length, i -> target[i] - free.fixedPart(factor[i]));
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
    double residual = triangle[parameters][parameters];
    return split(triangle, parameters, constant + residual * residual);
  }

  /** From the factor with the target beside it. */
  private static GaussianTerm split(double[][] triangle, int parameters, double constant) {
    double[][] factor = new double[parameters][];
    double[] target = new double[parameters];
    Arrays.setAll(factor, i -> Arrays.copyOf(triangle[i], parameters));
    Arrays.setAll(target, i -> triangle[i][parameters]);
    return new GaussianTerm(factor, target, constant);
  }
}
