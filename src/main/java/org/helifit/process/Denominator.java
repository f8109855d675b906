package org.helifit.process;

import java.util.Arrays;
import java.util.stream.Stream;
import org.helifit.collinear.Convolved;
import org.helifit.numerics.Vectors;

/**
 * The unpolarized side of a point of lepton scattering. With a tagged hadron everything is
 * integrated over the range of z, or taken at the mean z, and summed over the tagged charges.
 *
 * @param f1 F1 or F1^h, per nucleon of the target
 * @param fl F_L or F_L^h likewise, so that R = fl / (2 x f1)
 * @param fragmentation the numbers of the FFs as {@link Convolved}; empty without a tagged hadron
 */
public record Denominator(double f1, double fl, double[] fragmentation) {
  public double[] row() {
    return Vectors.joined(Stream.of(new double[] {f1, fl}, fragmentation));
  }

  public static Denominator of(double[] row) {
    return new Denominator(row[0], row[1], Arrays.copyOfRange(row, 2, row.length));
  }
}
