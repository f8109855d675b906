package org.helifit.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;

/** The few directions that hold nearly all of some vectors, by power iteration with deflation. */
public final class PrincipalDirections {
  /** Any orthonormal directions will do, so each is refined only a little. */
  private static final int ITERATIONS = 2;

  private PrincipalDirections() {}

  /**
   * Orthonormal directions, roughly the leading right singular vectors.
   *
   * @param tolerance the search ends when the sum of the squares of what they leave is below this
   * @param most or else at this many directions
   */
  public static double[][] of(List<double[]> vectors, double tolerance, int most) {
    double[][] rest = vectors.stream().map(double[]::clone).toArray(double[][]::new);
    double[] squares = Vectors.of(rest.length, i -> Vectors.dot(rest[i], rest[i]));
    List<double[]> directions = new ArrayList<>();
    while (directions.size() < most && StatUtils.sum(squares) > tolerance) {
      int longest = new ArrayRealVector(squares, false).getMaxIndex();
      double[] direction = unit(rest[longest]);
      for (int i = 0; i < ITERATIONS; i++) {
        direction = unit(Vectors.combination(Vectors.times(rest, direction), rest));
      }
      double[] shares = Vectors.times(rest, direction);
      for (int i = 0; i < rest.length; i++) {
        Vectors.addScaled(rest[i], -shares[i], direction);
        squares[i] -= shares[i] * shares[i];
      }
      directions.add(direction);
    }
    return directions.toArray(double[][]::new);
  }

  private static double[] unit(double[] vector) {
    return Vectors.scaled(1 / Math.sqrt(Vectors.dot(vector, vector)), vector);
  }
}
