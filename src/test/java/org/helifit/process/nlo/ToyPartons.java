package org.helifit.process.nlo;

import static java.lang.Math.pow;
import static org.helifit.collinear.Flavours.index;

import java.util.Arrays;
import org.helifit.collinear.Flavours;

/**
 * The Les Houches inputs (hep-ph/0511119) and a toy fragmentation function, none of them evolved.
 */
public final class ToyPartons {
  static final double ALPHA_S = 0.2;

  private ToyPartons() {}

  public static double[] unpolarized(double logX) {
    double x = Math.exp(logX);
    double[] xf = new double[Flavours.COUNT];
    xf[index(-1)] = 0.1939875 * pow(x, -0.1) * pow(1 - x, 6);
    xf[index(-2)] = (1 - x) * xf[index(-1)];
    xf[index(2)] = xf[index(-2)] + 5.1072 * pow(x, 0.8) * pow(1 - x, 3);
    xf[index(1)] = xf[index(-1)] + 3.06432 * pow(x, 0.8) * pow(1 - x, 4);
    xf[index(3)] = 0.2 * (xf[index(-1)] + xf[index(-2)]);
    xf[index(-3)] = xf[index(3)];
    xf[index(21)] = 1.7 * pow(x, -0.1) * pow(1 - x, 5);
    return xf;
  }

  public static double[] polarized(double logX) {
    double x = Math.exp(logX);
    double[] xf = new double[Flavours.COUNT];
    xf[index(-2)] = -0.045 * pow(x, 0.3) * pow(1 - x, 7);
    xf[index(-1)] = -0.055 * pow(x, 0.3) * pow(1 - x, 7);
    xf[index(2)] = xf[index(-2)] + 1.3 * pow(x, 0.7) * pow(1 - x, 3) * (1 + 3 * x);
    xf[index(1)] = xf[index(-1)] - 0.5 * pow(x, 0.7) * pow(1 - x, 4) * (1 + 4 * x);
    xf[index(3)] = (xf[index(-1)] + xf[index(-2)]) / 4;
    xf[index(-3)] = xf[index(3)];
    xf[index(21)] = 1.5 * pow(x, 0.5) * pow(1 - x, 5);
    return xf;
  }

  /** z D of the pi+. */
  static double[] fragmentation(double logZ) {
    double z = Math.exp(logZ);
    double[] zd = new double[Flavours.COUNT];
    Arrays.fill(zd, 0.3 * pow(z, 0.2) * pow(1 - z, 4));
    zd[index(2)] = 0.7 * pow(z, 0.2) * pow(1 - z, 2);
    zd[index(-1)] = zd[index(2)];
    zd[index(21)] = 0.4 * pow(z, 0.5) * pow(1 - z, 3);
    return zd;
  }
}
