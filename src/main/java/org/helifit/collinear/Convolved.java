package org.helifit.collinear;

/**
 * Every parton of a set convolved with every {@link Shape}: all that NLO needs of the set.
 *
 * @param values parton after parton, in the order of {@link Flavours#index}
 */
public record Convolved(double[] values) {
  private static final int SHAPES = Shape.values().length;

  /** The convolutions of one parton. */
  interface Parton {
    double of(Shape shape);
  }

  /** The distribution f or D itself, not times the fraction; for a range of z, its integral. */
  public double density(int pdgId) {
    return of(pdgId, Shape.DELTA);
  }

  /** Turns a proton's PDFs into those of a target's mean nucleon. A neutron has u and d swapped. */
  public Convolved perNucleon(int protons, int neutrons) {
    double[] mixed = values.clone();
    double share = (double) protons / (protons + neutrons);
    for (int quark : new int[] {Flavours.UP, -Flavours.UP, Flavours.DOWN, -Flavours.DOWN}) {
      mix(mixed, quark, Flavours.mirrored(quark), share, 1 - share);
    }
    return new Convolved(mixed);
  }

  /**
   * Turns a positive hadron's FFs into the sum over the chosen charges. The negative hadron has
   * quarks and antiquarks swapped.
   */
  public Convolved forCharges(boolean positive, boolean negative) {
    double[] mixed = values.clone();
    for (int parton = -Flavours.TOP; parton <= Flavours.TOP; parton++) {
      mix(mixed, parton, -parton, positive ? 1 : 0, negative ? 1 : 0);
    }
    return new Convolved(mixed);
  }

  Parton parton(int pdgId) {
    int first = Flavours.index(pdgId) * SHAPES;
    return shape -> values[first + shape.ordinal()];
  }

  private double of(int pdgId, Shape shape) {
    return values[Flavours.index(pdgId) * SHAPES + shape.ordinal()];
  }

  private void mix(double[] target, int parton, int partner, double own, double other) {
    for (Shape shape : Shape.values()) {
      target[Flavours.index(parton) * SHAPES + shape.ordinal()] =
          own * of(parton, shape) + other * of(partner, shape);
    }
  }
}
