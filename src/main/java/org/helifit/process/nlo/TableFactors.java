package org.helifit.process.nlo;

import static org.helifit.process.nlo.Colour.NF;

import java.util.Arrays;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.Vectors;

/**
 * All that multiplies a table but the PDFs. With a = alpha_s / (2 pi), L = ln(mu^2 / s) and the
 * three kinds of weight T0, T1 and T2, a jet has
 *
 * <pre>
 * d sigma / (dpT d eta) = 2 alpha_s^2 / pT^3  sum of  x1 f(x1) x2 f(x2) [T0 + a (T2 + T1 L + 2 gamma_g T0 L)]
 * </pre>
 *
 * <p>A hadron has the same at pT / z, integrated with dz D(z) / z.
 *
 * @param a zero at LO
 * @param logScale ln(mu^2 / pT^2)
 * @param outgoing as [depth][tag][product], the factor before the sum, which for a hadron includes
 *     the measure of z and the fragmentation function
 */
record TableFactors(double a, double logScale, double[][][] outgoing) {
  private static final double PICOBARN_GEV2 = 0.3893794e9;

  static TableFactors ofJets(NloPoint point, NloScale scale) {
    double[] same = new double[PartonProducts.COUNT];
    Arrays.fill(same, prefactor(point, scale));
    return of(point, scale, new double[][][] {{same}});
  }

  static TableFactors ofHadrons(
      NloPoint point, NloScale scale, TableReading.Rule depths, PartonSet.Slice fragmentation) {
    double[][][] outgoing = new double[depths.nodes().length][][];
    for (int i = 0; i < outgoing.length; i++) {
      double logZ = -depths.nodes()[i] * LatticeAxis.STEP;
      // A fragmentation function vanishes at z = 1, which not every set covers.
      double[] zD = logZ == 0 ? new double[Flavours.COUNT] : fragmentation.xf(logZ);
      double factor = prefactor(point, scale) * depths.weights()[i] * StrictMath.exp(2 * logZ);
      outgoing[i] = byTag(Vectors.scaled(factor, zD));
    }
    return of(point, scale, outgoing);
  }

  /** L at a sum y1 + y2 + 2 depth, in lattice steps. */
  double logarithm(int steps) {
    return logScale - steps * LatticeAxis.STEP;
  }

  /** The factor of a kind of weight is this, plus L times {@link #ofLogarithm}. */
  double constant(int kind) {
    return kind == PartonEvent.LEADING ? 1 : kind == PartonEvent.CONSTANT ? a : 0;
  }

  double ofLogarithm(int kind) {
    return kind == PartonEvent.LEADING
        ? 2 * Colour.GAMMA_G * a
        : kind == PartonEvent.LOGARITHM ? a : 0;
  }

  private static TableFactors of(NloPoint point, NloScale scale, double[][][] outgoing) {
    return new TableFactors(
        scale.nlo() ? scale.alphaS() / (2 * Math.PI) : 0,
        StrictMath.log(scale.q2() / (point.hardScale() * point.hardScale())),
        outgoing);
  }

  private static double prefactor(NloPoint point, NloScale scale) {
    double hard = point.hardScale();
    return PICOBARN_GEV2 * 2 * scale.alphaS() * scale.alphaS() / (hard * hard * hard);
  }

  /** The fragmentation function that each tag stands for in each product, as [tag][product]. */
  private static double[][] byTag(double[] partons) {
    double[] quarks = new double[NF + 1];
    double all = 0;
    for (int quark = 1; quark <= NF; quark++) {
      quarks[quark] = (partons[Flavours.index(quark)] + partons[Flavours.index(-quark)]) / 2;
      all += quarks[quark];
    }
    double[] gluon = new double[PartonProducts.COUNT];
    double[] own = new double[PartonProducts.COUNT];
    double[] other = new double[PartonProducts.COUNT];
    Arrays.fill(gluon, partons[Flavours.index(Flavours.GLUON)]);
    other[0] = all / NF;
    for (int product = 1; product < PartonProducts.COUNT; product++) {
      own[product] = quarks[PartonProducts.flavour(product)];
      other[product] = (all - own[product]) / (NF - 1);
    }
    return new double[][] {gluon, own, other};
  }
}
