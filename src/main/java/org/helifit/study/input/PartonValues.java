package org.helifit.study.input;

import java.util.List;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.model.Flavour;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;

/**
 * The seven partons of a collinear set at one point. Like the small-x model's they count three
 * flavours, and their g1 is taken at leading order.
 */
public record PartonValues(double x, double[] timesX) {
  public static PartonValues at(PartonSet.Slice slice, double x) {
    double[] xf = slice.xf(StrictMath.log(x));
    double[] values = new double[Parton.values().length];
    for (Flavour flavour : Flavour.values()) {
      double quark = xf[Flavours.index(flavour.pdgId)];
      double antiquark = xf[Flavours.index(-flavour.pdgId)];
      values[flavour.plus.ordinal()] = quark + antiquark;
      values[flavour.minus.ordinal()] = quark - antiquark;
    }
    values[Parton.GLUON.ordinal()] = xf[Flavours.index(21)];
    return new PartonValues(x, values);
  }

  public double of(Quantity quantity) {
    return Vectors.dot(quantity.weights(), timesX) / x;
  }

  double[] of(List<Quantity> quantities) {
    return Vectors.of(quantities, this::of);
  }
}
