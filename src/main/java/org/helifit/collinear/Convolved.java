package org.helifit.collinear;

import java.util.Objects;

/**
 * Every parton of a set convolved with every {@link Shape} of an order: all that a structure
 * function needs of the set.
 *
 * @param values parton after parton, in the order of {@link Flavours#index}
 */
public record Convolved(double[] values) {

  /** The convolutions of one parton. */
  interface Parton {
    double of(Shape shape);
  }

  /** The distribution f or D itself, not times the fraction; for a range of z, its integral. */
  public double density(int pdgId) {
    return values[first(pdgId) + Shape.DELTA.ordinal()];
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
    int first = first(pdgId);
    return shape -> values[first + Objects.checkIndex(shape.ordinal(), shapes())];
  }

  /** Sigma, the sum of the quarks and antiquarks of the lightest flavours. */
  Parton singlet(int flavours) {
    double[] sum = new double[shapes()];
    for (int quark = Flavours.DOWN; quark <= flavours; quark++) {
      for (int shape = 0; shape < sum.length; shape++) {
        sum[shape] += values[first(quark) + shape] + values[first(-quark) + shape];
      }
    }
    return shape -> sum[shape.ordinal()];
  }

  private int shapes() {
    return values.length / Flavours.COUNT;
  }

  private int first(int pdgId) {
    return Flavours.index(pdgId) * shapes();
  }

  private void mix(double[] target, int parton, int partner, double own, double other) {
    int first = first(parton);
    int partnersFirst = first(partner);
    for (int shape = 0; shape < shapes(); shape++) {
      target[first + shape] = own * values[first + shape] + other * values[partnersFirst + shape];
    }
  }
}
