package org.helifit.inference;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;

/**
 * Gibbs steps along fixed axes, each an exact draw from likelihood times prior on its line. Any
 * axes give the exact target; those that whiten it make the chain short.
 *
 * <p>With parameters = origin + sum of w[j] axes[j], the axes are turned so that the density is a
 * product of exp(slopes[j] w[j] - precisions[j] w[j]^2 / 2) within the region.
 *
 * @param origin a point well inside the region
 * @param duals w = duals (parameters - origin)
 * @param faces for each axis, how it meets the faces of the region
 */
public record GibbsSampler(
    double[] origin,
    double[][] axes,
    double[][] duals,
    double[] slopes,
    double[] precisions,
    Faces[] faces) {

  private static final long UNLIMITED = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /**
   * Along one axis, face k changes its value at rates[k], and allows steps from (behind[k] - value)
   * reciprocals[k] to (ahead[k] - value) reciprocals[k].
   */
  public record Faces(double[] rates, double[] reciprocals, double[] behind, double[] ahead) {

    static Faces along(int axis, Polytope region) {
      int count = region.rows().length;
      Faces faces =
          new Faces(new double[count], new double[count], new double[count], new double[count]);
      for (int k = 0; k < count; k++) {
        double rate = region.rows()[k][axis];
        boolean parallel = Math.abs(rate) < 1e-100;
        faces.rates[k] = rate;
        faces.reciprocals[k] = parallel ? 1 : 1 / rate;
        faces.behind[k] =
            parallel ? Double.NEGATIVE_INFINITY : rate > 0 ? region.lower()[k] : region.upper()[k];
        faces.ahead[k] =
            parallel ? Double.POSITIVE_INFINITY : rate > 0 ? region.upper()[k] : region.lower()[k];
      }
      return faces;
    }
  }

  /** A sampler whose axes are a rotation of the given ones. */
  static GibbsSampler of(
      GaussianTerm density, Polytope allowed, double[] origin, double[][] spanning) {
    RealMatrix columns = new Array2DRowRealMatrix(spanning, false).transpose();
    RealMatrix factor = new Array2DRowRealMatrix(density.factor(), false);
    RealMatrix turned =
        columns.multiply(new SingularValueDecomposition(factor.multiply(columns)).getV());
    double[][] axes = turned.transpose().getData();
    double[] residual =
        Vectors.difference(density.target(), Vectors.times(density.factor(), origin));
    double[] slopes = new double[axes.length];
    double[] precisions = new double[axes.length];
    for (int j = 0; j < axes.length; j++) {
      double[] image = Vectors.times(density.factor(), axes[j]);
      slopes[j] = Vectors.dot(image, residual);
      precisions[j] = Vectors.dot(image, image);
    }
    Polytope region = allowed.inCoordinates(origin, axes);
    Faces[] faces = new Faces[axes.length];
    Arrays.setAll(faces, j -> Faces.along(j, region));
    return new GibbsSampler(
        origin, axes, MatrixUtils.inverse(turned).getData(), slopes, precisions, faces);
  }

  double[] coordinates(double[] parameters) {
    return Vectors.times(duals, Vectors.difference(parameters, origin));
  }

  double[] parameters(double[] coordinates) {
    double[] parameters = Vectors.combination(coordinates, axes);
    Vectors.addScaled(parameters, 1, origin);
    return parameters;
  }

  /** Updates each coordinate in turn, this many times, in place. */
  void run(double[] coordinates, int sweeps, TruncatedNormal random) {
    double[] values = new double[faces[0].rates.length];
    for (int j = 0; j < coordinates.length; j++) {
      Vectors.addScaled(values, coordinates[j], faces[j].rates);
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Interruption.check();
      for (int j = 0; j < coordinates.length; j++) {
        coordinates[j] += step(j, coordinates[j], values, random);
      }
    }
  }

  private double step(int axis, double position, double[] values, TruncatedNormal random) {
    Faces along = faces[axis];
    long back = UNLIMITED;
    long forth = UNLIMITED;
    for (int k = 0; k < values.length; k++) {
      back = nearer(back, (along.behind[k] - values[k]) * along.reciprocals[k]);
      forth = nearer(forth, (along.ahead[k] - values[k]) * along.reciprocals[k]);
    }
    double precision = precisions[axis];
    double step =
        random.draw(
            slopes[axis] - precision * position,
            precision,
            -Double.longBitsToDouble(back),
            Double.longBitsToDouble(forth));
    Vectors.addScaled(values, step, along.rates);
    return step;
  }

  /**
   * The smaller of two distances from an allowed point, as bits, which are ordered like the
   * numbers. Math.min, or a branch that cannot be predicted, makes a replica take 60% longer.
   */
  private static long nearer(long nearest, double distance) {
    long excess = (Double.doubleToRawLongBits(distance) & Long.MAX_VALUE) - nearest;
    return nearest + (excess & (excess >> 63));
  }
}
