package org.helifit.collinear;

import org.helifit.numerics.Vectors;

/** The sum of two sets with the same coverage and coupling. */
record SummedSet(String name, PartonSet first, PartonSet second) implements PartonSet {
  @Override
  public Coverage coverage() {
    return first.coverage();
  }

  @Override
  public boolean extrapolates() {
    return first.extrapolates();
  }

  @Override
  public double alphaS(double q2) {
    return first.alphaS(q2);
  }

  @Override
  public Slice at(double q2) {
    Slice one = first.at(q2);
    Slice other = second.at(q2);
    return logX -> {
      double[] sum = one.xf(logX);
      Vectors.addScaled(sum, 1, other.xf(logX));
      return sum;
    };
  }

  @Override
  public int flavours(double q2) {
    return first.flavours(q2);
  }

  @Override
  public double charmMass() {
    return first.charmMass();
  }
}
