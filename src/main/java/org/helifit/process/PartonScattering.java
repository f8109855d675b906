package org.helifit.process;

import org.helifit.collinear.Flavours;
import org.helifit.numerics.Vectors;

/**
 * The cross sections d sigma / dt of two partons at LO, over pi alpha_s^2 / s^2, summed over what
 * may come out. Either outgoing parton may be the jet. The unpolarized ones are those of Combridge,
 * Kripfganz and Ranft, Phys. Lett. B70 (1977) 234, and the polarized ones those of Babcock, Monsay
 * and Sivers, Phys. Rev. D19 (1979) 1483.
 *
 * @param different two quarks or antiquarks of different flavours
 * @param annihilating a quark and its own antiquark
 */
record PartonScattering(
    double different, double identical, double annihilating, double quarkGluon, double gluons) {
  static final int FLAVOURS = 5;

  /**
   * For the ratios t / s and u / s; polarized, it is half the difference between the helicities.
   */
  static PartonScattering at(double t, double u, boolean polarized) {
    // Opposite helicities enter with this sign.
    double h = polarized ? -1 : 1;
    double exchangeT = 4.0 / 9 * (1 + h * u * u) / (t * t);
    double exchangeU = 4.0 / 9 * (1 + h * t * t) / (u * u);
    double squares = t * t + u * u;
    double toQuarks = h * 4.0 / 9 * squares;
    double interference = -h * 8.0 / 27 * (u * u / t + t * t / u);
    double toGluons = h * squares * (32 / (27 * t * u) - 8.0 / 3);
    double compton =
        (1 + h * u * u) * (1 / (t * t) - 4 / (9 * u))
            + (1 + h * t * t) * (1 / (u * u) - 4 / (9 * t));
    double gluonsToGluons =
        4.5 * (polarized ? -3 + 2 / (t * u) + t * u : 3 - t * u - u / (t * t) - t / (u * u));
    double gluonsToQuarks = h * squares * (1 / (6 * t * u) - 3.0 / 8);
    return new PartonScattering(
        exchangeT + exchangeU,
        exchangeT + exchangeU - 8 / (27 * t * u),
        exchangeT + exchangeU + interference + 2 * FLAVOURS * toQuarks + toGluons,
        compton,
        gluonsToGluons + 2 * FLAVOURS * gluonsToQuarks);
  }

  /**
   * For each parton of one proton, the sum over the other proton's partons of their densities times
   * the cross section. Both are [parton][anything], in the order of {@link Flavours#index}.
   */
  double[][] against(double[][] other) {
    double[] gluon = other[Flavours.index(Flavours.GLUON)];
    double[] singlet = new double[gluon.length];
    for (int quark = -FLAVOURS; quark <= FLAVOURS; quark++) {
      Vectors.addScaled(singlet, quark == 0 ? 0 : 1, other[Flavours.index(quark)]);
    }
    double[][] sums = new double[Flavours.COUNT][];
    for (int parton = -FLAVOURS; parton <= FLAVOURS; parton++) {
      double[][] terms = {
        singlet, gluon, other[Flavours.index(parton)], other[Flavours.index(-parton)]
      };
      sums[Flavours.index(parton)] =
          Vectors.combination(
              parton == 0
                  ? new double[] {quarkGluon, gluons}
                  : new double[] {
                    different, quarkGluon, identical - different, annihilating - different
                  },
              terms);
    }
    return sums;
  }
}
