package org.helifit.process.nlo;

import static org.helifit.process.nlo.Colour.NF;

import org.helifit.collinear.Flavours;
import org.helifit.numerics.Vectors;

/**
 * The products of two PDFs that a table multiplies. With q+ = q + qbar and q- = q - qbar, the sum
 * over all ordered pairs of partons is 26 products in six blocks. A block takes the place of a
 * channel, and has one product for each flavour q of beam 1:
 *
 * <pre>
 * g g        gg                     q+ g                  2 qg, as gq is its mirror image
 * q+ q+      (qq + qqb) / 2         q+ (the other q+)     (qq' + qqb') / 2
 * q- q-      (qq - qqb) / 2         q- (the other q-)     (qq' - qqb') / 2
 * </pre>
 */
final class PartonProducts {
  static final int BLOCKS = 6;
  static final int COUNT = 1 + (BLOCKS - 1) * NF;

  static final int GLUONS = 0;
  static final int QUARK_GLUON = 1;
  static final int SAME_PLUS = 2;
  static final int SAME_MINUS = 3;
  static final int OTHER_PLUS = 4;
  static final int OTHER_MINUS = 5;

  /** The factors are the gluon, and for each flavour q+, q-, the other q+ and the other q-. */
  static final int FACTORS = 1 + 4 * NF;

  private PartonProducts() {}

  /** The products of a block run from its start to the next block's. */
  static int start(int block) {
    return block == GLUONS ? 0 : 1 + (block - 1) * NF;
  }

  /** The sum of left times right over the products of one block. */
  static double dot(int block, double[] left, double[] right) {
    if (block == GLUONS) {
      return left[0] * right[0];
    }
    int start = start(block);
    double sum = 0;
    for (int quark = 0; quark < NF; quark++) {
      sum += left[start + quark] * right[start + quark];
    }
    return sum;
  }

  static int block(int product) {
    return (product + NF - 1) / NF;
  }

  /** The PDG id of beam 1's quark, in any block but that of two gluons. */
  static int flavour(int product) {
    return (product - 1) % NF + 1;
  }

  /** The factor that beam 1 gives to a product. */
  static int first(int product) {
    int block = block(product);
    if (block == GLUONS) {
      return 0;
    }
    return flavour(product) + (block == SAME_MINUS || block == OTHER_MINUS ? NF : 0);
  }

  /** The factor that beam 2 gives to a product. */
  static int second(int product) {
    return block(product) <= QUARK_GLUON ? 0 : product - NF;
  }

  /** Turns [parton][input], in the order of {@link Flavours#index}, into [factor][input]. */
  static double[][] factors(double[][] partons) {
    double[] gluon = partons[Flavours.index(Flavours.GLUON)];
    double[][] factors = new double[FACTORS][gluon.length];
    factors[0] = gluon;
    for (int quark = 1; quark <= NF; quark++) {
      double[] q = partons[Flavours.index(quark)];
      double[] qbar = partons[Flavours.index(-quark)];
      for (int input = 0; input < gluon.length; input++) {
        factors[quark][input] = q[input] + qbar[input];
        factors[NF + quark][input] = q[input] - qbar[input];
      }
      for (int other = 1; other <= NF; other++) {
        if (other != quark) {
          Vectors.addScaled(factors[2 * NF + other], 1, factors[quark]);
          Vectors.addScaled(factors[3 * NF + other], 1, factors[NF + quark]);
        }
      }
    }
    return factors;
  }

  /** The weight of a block, from those of the channels, which lie two apart from a start. */
  static double ofChannels(int block, double[] weights, int start) {
    // The blocks pair up as the channels do: qq with qqb, and qq' with qqb'.
    double even = weights[start + 2 * (block - block % 2)];
    double odd = weights[start + 2 * (block - block % 2) + 2];
    return switch (block) {
      case GLUONS -> even;
      case QUARK_GLUON -> 2 * odd;
      case SAME_PLUS, OTHER_PLUS -> (even + odd) / 2;
      default -> (even - odd) / 2;
    };
  }
}
