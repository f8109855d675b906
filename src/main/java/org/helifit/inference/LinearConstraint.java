package org.helifit.inference;

import java.util.Arrays;

/**
 * lower <= row . parameters <= upper; either bound may be infinite.
 *
 * @param name for messages; the rows of one physical constraint share it
 */
public record LinearConstraint(String name, double[] row, double lower, double upper) {
  /** The same constraint where further parameters follow, up to this many in all. */
  LinearConstraint padded(int size) {
    return new LinearConstraint(name, Arrays.copyOf(row, size), lower, upper);
  }
}
