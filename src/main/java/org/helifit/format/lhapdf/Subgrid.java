package org.helifit.format.lhapdf;

import java.util.Arrays;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.Vectors;

/**
 * One block of a member.
 *
 * @param places for each column its {@link Flavours#index}, or -1 for another particle
 * @param values for each Q knot, x f with x as the outer index and the column as the inner
 * @param onlySums whether a light quark and its antiquark are each half of their sum
 */
record Subgrid(KnotAxis x, KnotAxis q2, int[] places, double[][] values, boolean onlySums) {
  /** Interpolation is linear in the values, so taking Q2 first gives what taking x first does. */
  PartonSet.Slice at(double logQ2, boolean linear) {
    KnotAxis.Stencil scale = q2.stencil(logQ2, linear);
    double[] rows = new double[values[0].length];
    for (int i = 0; i < scale.weights().length; i++) {
      Vectors.addScaled(rows, scale.weights()[i], values[scale.first() + i]);
    }
    boolean bilinear = scale.weights().length == 2;
    return logX -> interpolate(rows, x.stencil(logX, bilinear));
  }

  boolean hasLayoutOf(Subgrid other) {
    return x.matches(other.x) && q2.matches(other.q2) && Arrays.equals(places, other.places);
  }

  /** This plus a multiple of a block with the same layout. */
  Subgrid plus(double factor, Subgrid other) {
    double[][] sum = new double[values.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = values[i].clone();
      Vectors.addScaled(sum[i], factor, other.values[i]);
    }
    return new Subgrid(x, q2, places, sum, onlySums);
  }

  Subgrid zero() {
    return new Subgrid(x, q2, places, new double[values.length][values[0].length], onlySums);
  }

  private double[] interpolate(double[] rows, KnotAxis.Stencil stencil) {
    double[] xf = new double[Flavours.COUNT];
    double[] weights = stencil.weights();
    for (int i = 0; i < weights.length; i++) {
      int row = (stencil.first() + i) * places.length;
      for (int column = 0; column < places.length; column++) {
        if (places[column] >= 0) {
          xf[places[column]] += weights[i] * rows[row + column];
        }
      }
    }
    return xf;
  }
}
