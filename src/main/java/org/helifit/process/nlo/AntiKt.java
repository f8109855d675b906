package org.helifit.process.nlo;

/**
 * The anti-kT algorithm (Cacciari, Salam and Soyez, arXiv:0802.1189) for up to three partons whose
 * pT balance. At most one pair merges, by adding four-momenta, since the two jets that are then
 * left lie back to back.
 */
final class AntiKt {
  private final double radius;
  private final double cosRadius;

  /** The ratio of two partons' exp(2 y) at a distance of one radius in rapidity. */
  private final double widestRatio;

  AntiKt(double radius) {
    this.radius = radius;
    cosRadius = StrictMath.cos(radius);
    widestRatio = StrictMath.exp(2 * radius);
  }

  /** From a radius of pi on, even jets that lie back to back would merge. */
  static boolean allows(double radius) {
    return radius > 0 && radius < Math.PI;
  }

  /** The jets, in no order. If nothing merges, this is the array of the partons itself. */
  Momentum[] jets(Momentum[] partons) {
    if (partons.length < 3) {
      return partons;
    }
    Momentum[] jets = partons;
    double least = Double.POSITIVE_INFINITY;
    for (int alone = 0; alone < 3; alone++) {
      Momentum a = partons[(alone + 1) % 3];
      Momentum b = partons[(alone + 2) % 3];
      double distance = distance(a, b);
      if (distance < least) {
        least = distance;
        jets = new Momentum[] {a.add(b), partons[alone]};
      }
    }
    return jets;
  }

  /** The algorithm's distance, or infinity for partons that are more than a radius apart. */
  private double distance(Momentum a, Momentum b) {
    // Most pairs are ruled out without a logarithm or an arc cosine.
    double ratio = a.plus() * b.minus() / (a.minus() * b.plus());
    if (!(ratio < widestRatio && ratio * widestRatio > 1 && a.cosDeltaPhi(b) > cosRadius)) {
      return Double.POSITIVE_INFINITY;
    }
    double deltaY = StrictMath.log(ratio) / 2;
    double deltaPhi = StrictMath.acos(Math.min(1, a.cosDeltaPhi(b)));
    double square = deltaY * deltaY + deltaPhi * deltaPhi;
    return square < radius * radius
        ? square / Math.max(a.pT2(), b.pT2())
        : Double.POSITIVE_INFINITY;
  }
}
