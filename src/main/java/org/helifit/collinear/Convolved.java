package org.helifit.collinear;

/**
 * Every parton of a set convolved with every {@link Shape}: all that NLO needs of the set.
 *
 * @param values parton after parton, in the order of {@link Flavours#index}
 */
public record Convolved(double[] values) {
  private static final int SHAPES = Shape.values().length;

  /** The distribution itself, f or D and not times the fraction, or its integral over the range. */
  public double density(int pdgId) {
    return of(pdgId, Shape.DELTA);
  }

  /** From a proton to the mean nucleon of a target; a neutron has u and d swapped. */
  public Convolved perNucleon(int protons, int neutrons) {
    double[] mixed = values.clone();
    double share = (double) protons / (protons + neutrons);
    for (int quark : new int[] {Flavours.UP, -Flavours.UP, Flavours.DOWN, -Flavours.DOWN}) {
      mix(mixed, quark, Flavours.mirrored(quark), share, 1 - share);
    }
    return new Convolved(mixed);
  }

  /** From a positive hadron to the chosen charges; the negative one has q and qbar swapped. */
  public Convolved forCharges(boolean positive, boolean negative) {
    double[] mixed = values.clone();
    for (int parton = -Flavours.TOP; parton <= Flavours.TOP; parton++) {
      mix(mixed, parton, -parton, positive ? 1 : 0, negative ? 1 : 0);
    }
    return new Convolved(mixed);
  }

  double of(int pdgId, Shape shape) {
    return values[Flavours.index(pdgId) * SHAPES + shape.ordinal()];
  }

  private void mix(double[] target, int parton, int partner, double own, double other) {
    for (Shape shape : Shape.values()) {
      target[Flavours.index(parton) * SHAPES + shape.ordinal()] =
          own * of(parton, shape) + other * of(partner, shape);
    }
  }
}
