package org.helifit.allx;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.numerics.Vectors;

/**
 * The Jaffe-Manohar orbital densities without genuine twist 3 and with the GPD E at zero (Hatta and
 * Yoshida, arXiv:1207.5332). Quarks and gluons each have a source s:
 *
 * <pre>
 * L(x) = x int_x^1 dx' s(x') / x'^2        s_q = x P_q - Delta Sigma,    s_G = x P_G - 2 Delta G
 * int_a^1 L dx = int_a^1 dx' (1 - a^2 / x'^2) s(x') / 2
 * </pre>
 *
 * P_q is the sum of all unpolarized quarks and antiquarks, and P_G the gluon. L is linear in s, so
 * the helicity terms and the unpolarized ones are tabulated apart.
 *
 * @param x falling from 1
 * @param plain the integral of some sources from each x up to 1, as [point][source]
 * @param weighted the same with the weight 1 / x^2
 */
public record WandzuraWilczek(double[] x, double[][] plain, double[][] weighted) {

  /** Tabulates sources that are smooth between the given points, which fall from x = 1. */
  public static WandzuraWilczek of(DoubleFunction<double[]> sources, int count, double[] x) {
    DoubleFunction<LinearForm> both =
        at -> {
          double[] values = sources.apply(at);
          return new LinearForm(
              Vectors.joined(Stream.of(values, Vectors.scaled(1 / (at * at), values))));
        };
    double[][] plain = new double[x.length][count];
    double[][] weighted = new double[x.length][count];
    LinearForm sum = new LinearForm(new double[2 * count]);
    for (int i = 1; i < x.length; i++) {
      sum = sum.plus(1, Integrals.of(both, x[i], x[i - 1]));
      plain[i] = Arrays.copyOfRange(sum.coefficients(), 0, count);
      weighted[i] = Arrays.copyOfRange(sum.coefficients(), count, 2 * count);
    }
    return new WandzuraWilczek(x, plain, weighted);
  }

  /** Of two sources: x P_q and x P_G. */
  public static WandzuraWilczek unpolarized(PartonSet.Slice pdf, double[] x) {
    return of(
        at -> {
          double[] xf = pdf.xf(StrictMath.log(at));
          int gluon = Flavours.index(Flavours.GLUON);
          double quarks = 0;
          for (int i = 0; i < xf.length; i++) {
            quarks += i == gluon ? 0 : xf[i];
          }
          return new double[] {quarks, xf[gluon]};
        },
        2,
        x);
  }

  /** What each source adds to L at a point. */
  public double[] density(int point) {
    return Vectors.scaled(x[point], weighted[point]);
  }

  /** What each source adds to the integral of L from a point up to 1. */
  public double[] integral(int point) {
    double[] integral = Vectors.scaled(0.5, plain[point]);
    Vectors.addScaled(integral, -0.5 * x[point] * x[point], weighted[point]);
    return integral;
  }
}
