package org.helifit.process.nlo;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The first 2^k Sobol points under Owen's nested scrambling (SIAM J. Numer. Anal. 34, 1884). Each
 * point is uniform in the cube, so a scramble's mean is unbiased, and together they stay as evenly
 * spread as Sobol's.
 */
final class ScrambledSobol {
  private final SobolSequenceGenerator sobol;
  private final UniformRandomProvider random;
  private final int points;

  /** For each dimension a binary tree, which says for any leading digits whether the next flips. */
  private final boolean[][] flips;

  ScrambledSobol(int dimensions, int points, long seed, int scramble) {
    this.points = points;
    sobol = new SobolSequenceGenerator(dimensions);
    long mixedSeed = new SplitMix64(seed).nextLong();
    random = new SplitMix64(new SplitMix64(mixedSeed + scramble).nextLong());
    flips = new boolean[dimensions][points];
    for (boolean[] tree : flips) {
      for (int node = 1; node < points; node++) {
        tree[node] = random.nextBoolean();
      }
    }
  }

  double[] next() {
    double[] point = sobol.nextVector();
    for (int dimension = 0; dimension < point.length; dimension++) {
      int cell = (int) (point[dimension] * points);
      int scrambled = cell;
      int node = 1;
      for (int digit = points / 2; digit > 0; digit /= 2) {
        scrambled ^= flips[dimension][node] ? digit : 0;
        node = 2 * node + ((cell & digit) == 0 ? 0 : 1);
      }
      // A cell holds one point only, so all the later digits are independent.
      point[dimension] = (scrambled + random.nextDouble()) / points;
    }
    return point;
  }
}
