package org.helifit.process.nlo;

/**
 * A four-momentum in light-cone components, which keep their precision near the beams.
 *
 * @param plus E + pz
 * @param minus E - pz
 */
record Momentum(double x, double y, double plus, double minus) {
  static Momentum massless(double x, double y, double z) {
    double pT2 = x * x + y * y;
    double larger = Math.sqrt(pT2 + z * z) + Math.abs(z);
    return z >= 0
        ? new Momentum(x, y, larger, pT2 / larger)
        : new Momentum(x, y, pT2 / larger, larger);
  }

  Momentum add(Momentum other) {
    return new Momentum(x + other.x, y + other.y, plus + other.plus, minus + other.minus);
  }

  Momentum times(double factor) {
    return new Momentum(factor * x, factor * y, factor * plus, factor * minus);
  }

  double pT2() {
    return x * x + y * y;
  }

  double mass2() {
    return plus * minus - pT2();
  }

  double rapidity() {
    return StrictMath.log(plus / minus) / 2;
  }

  double cosDeltaPhi(Momentum other) {
    return (x * other.x + y * other.y) / Math.sqrt(pT2() * other.pT2());
  }
}
