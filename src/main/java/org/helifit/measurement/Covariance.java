package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.helifit.numerics.Vectors;

/**
 * The covariance of data sets that share errors, set after set: their point errors, which a
 * correlation matrix may tie within a set or across sets, plus a rank-one term for each correlated
 * source. Each source is a unit Gaussian nuisance parameter, so the cost is linear in the points.
 *
 * <p>The scale error multiplies a fixed prediction t0, not the data, which would pull the fit low
 * (the t0 method, arXiv:0912.2276).
 */
public final class Covariance {
  private final double[] errors;

  /** The Cholesky factor of the point errors' correlation matrix; no rows if it is diagonal. */
  private final double[][] mixing;

  /** [source][point]: the absolute shift for one standard deviation. */
  private final double[][] sources;

  /**
   * How a prediction meets the data.
   *
   * @param shifts what the correlated sources add to the prediction at their best values
   * @param pulls datum minus shifted prediction, over the uncorrelated error
   * @param chi2 of each shifted residual
   * @param penalties of the shifts, each spread evenly over the points that it moves; with them,
   *     the sum is the chi2 of the full covariance
   */
  public record Residuals(double[] shifts, double[] pulls, double[] chi2, double[] penalties) {}

  public Covariance(List<FitData> sets, double[] t0) {
    errors =
        sets.stream()
            .flatMap(set -> set.errors().stream())
            .mapToDouble(Errors::uncorrelated)
            .toArray();
    mixing =
        sets.stream()
                .flatMap(set -> set.errors().stream())
                .allMatch(point -> point.correlation() == null)
            ? new double[0][]
            : mixing(sets);
    List<double[]> all = new ArrayList<>();
    Map<String, double[]> shared = new TreeMap<>();
    int i = 0;
    for (FitData set : sets) {
      Map<String, double[]> own = new TreeMap<>();
      double[] scale = new double[errors.length];
      for (Errors point : set.errors()) {
        for (Map.Entry<String, Double> source : point.correlated().entrySet()) {
          source(own, source.getKey())[i] = source.getValue();
        }
        for (SharedError source : point.shared()) {
          source(shared, source.name())[i] += source.size() * (source.relative() ? t0[i] : 1);
        }
        scale[i] = point.scale() * t0[i];
        i++;
      }
      all.addAll(own.values());
      if (set.errors().stream().anyMatch(point -> point.scale() != 0)) {
        all.add(scale);
      }
    }
    all.addAll(shared.values());
    sources = all.toArray(double[][]::new);
  }

  private double[] source(Map<String, double[]> known, String name) {
    return known.computeIfAbsent(name, unused -> new double[errors.length]);
  }

  private static double[][] mixing(List<FitData> sets) {
    double[][] correlation = ErrorMatrix.correlations(sets, FitData::errors);
    return new CholeskyDecomposition(new Array2DRowRealMatrix(correlation, false), 0, 0)
        .getL()
        .getData();
  }

  /**
   * A matrix M with a row for each point, in units of the errors.
   *
   * @param rows W with W^T W = M^T C^-1 M
   * @param logDeterminant ln det C
   */
  public record Whitened(double[][] rows, double logDeterminant) {}

  public Whitened whiten(double[][] matrix) {
    double logRoot = 0;
    int columns = matrix[0].length;
    double[][] whitened = new double[errors.length + sources.length][sources.length + columns];
    for (int i = 0; i < errors.length; i++) {
      for (int source = 0; source < sources.length; source++) {
        whitened[i][source] = sources[source][i] / errors[i];
      }
      for (int column = 0; column < columns; column++) {
        whitened[i][sources.length + column] = matrix[i][column] / errors[i];
      }
      decorrelate(whitened, i);
      logRoot += StrictMath.log(errors[i] * (mixing.length == 0 ? 1 : mixing[i][i]));
    }
    if (sources.length == 0) {
      return new Whitened(whitened, 2 * logRoot);
    }
    // In the triangular factor, the rows past the nuisance parameters no longer involve them.
    RealMatrix factor = new QRDecomposition(withPenalties(whitened)).getR();
    for (int source = 0; source < sources.length; source++) {
      logRoot += StrictMath.log(Math.abs(factor.getEntry(source, source)));
    }
    int lastRow = sources.length + Math.min(errors.length, columns) - 1;
    return new Whitened(
        factor
            .getSubMatrix(sources.length, lastRow, sources.length, sources.length + columns - 1)
            .getData(),
        2 * logRoot);
  }

  private void decorrelate(double[][] rows, int i) {
    if (mixing.length > 0) {
      for (int j = 0; j < i; j++) {
        Vectors.addScaled(rows[i], -mixing[i][j], rows[j]);
      }
      rows[i] = Vectors.scaled(1 / mixing[i][i], rows[i]);
    }
  }

  private RealMatrix withPenalties(double[][] rows) {
    for (int source = 0; source < sources.length; source++) {
      rows[errors.length + source][source] = 1;
    }
    return new Array2DRowRealMatrix(rows, false);
  }

  public Residuals residuals(double[] values, double[] prediction) {
    int count = sources.length;
    double[][] whitened = new double[errors.length + count][count + 1];
    for (int i = 0; i < errors.length; i++) {
      for (int source = 0; source < count; source++) {
        whitened[i][source] = sources[source][i] / errors[i];
      }
      whitened[i][count] = (values[i] - prediction[i]) / errors[i];
      decorrelate(whitened, i);
    }
    double[] nuisances = bestNuisances(withPenalties(whitened));
    double[] shifts = new double[errors.length];
    double[] penalties = new double[errors.length];
    for (int source = 0; source < count; source++) {
      Vectors.addScaled(shifts, nuisances[source], sources[source]);
      double[] moved = Arrays.stream(sources[source]).map(shift -> shift == 0 ? 0 : 1).toArray();
      Vectors.addScaled(
          penalties,
          nuisances[source] * nuisances[source] / Math.max(1, Vectors.dot(moved, moved)),
          moved);
    }
    double[] pulls = new double[errors.length];
    double[] chi2 = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      pulls[i] = (values[i] - prediction[i] - shifts[i]) / errors[i];
      double independent = whitened[i][count] - Vectors.dot(nuisances, whitened[i]);
      chi2[i] = independent * independent;
    }
    return new Residuals(shifts, pulls, chi2, penalties);
  }

  private double[] bestNuisances(RealMatrix system) {
    if (sources.length == 0) {
      return new double[0];
    }
    RealMatrix shifts = system.getSubMatrix(0, system.getRowDimension() - 1, 0, sources.length - 1);
    return new QRDecomposition(shifts)
        .getSolver()
        .solve(new ArrayRealVector(system.getColumn(sources.length)))
        .toArray();
  }

  /** A draw from the covariance, given a source of standard normal numbers. */
  public double[] noise(DoubleSupplier normal) {
    double[] noise = Vectors.of(errors.length, i -> normal.getAsDouble());
    double[] mixed = mixing.length == 0 ? noise : Vectors.times(mixing, noise);
    Arrays.setAll(noise, i -> mixed[i] * errors[i]);
    for (double[] source : sources) {
      Vectors.addScaled(noise, normal.getAsDouble(), source);
    }
    return noise;
  }
}
