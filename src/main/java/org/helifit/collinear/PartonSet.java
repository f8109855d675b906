package org.helifit.collinear;

/**
 * The parton distributions of the proton, or the fragmentation functions of a positive hadron.
 * Implementations are thread-safe, and a value never depends on earlier queries.
 */
public interface PartonSet {
  /** The set at one scale: the fast way to ask for many x. */
  @FunctionalInterface
  interface Slice {
    /** A new array with x f of every parton at ln x, in the order of {@link Flavours#index}. */
    double[] xf(double logX);
  }

  /** The name by which messages refer to the set. */
  String name();

  Coverage coverage();

  /** Whether the set also answers outside its coverage; if not, it refuses. */
  boolean extrapolates();

  double alphaS(double q2);

  /**
   * The number of flavours in the evolution at this scale, from three to five.
   *
   * @throws org.helifit.error.InputException if the set does not state where it changes
   */
  int flavours(double q2);

  /**
   * The charm quark's mass, in GeV.
   *
   * @throws org.helifit.error.InputException if the set does not state it
   */
  double charmMass();

  Slice at(double q2);

  /** x f(x, Q2) or z D(z, Q2) of a quark or the gluon (21 or 0); zero for an absent one. */
  default double xf(int pdgId, double x, double q2) {
    return at(q2).xf(StrictMath.log(x))[Flavours.index(pdgId)];
  }
}
