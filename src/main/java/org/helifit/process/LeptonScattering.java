package org.helifit.process;

import org.helifit.collinear.CollinearModel;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.HelicityCoefficients;
import org.helifit.model.Flavour;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;

/** What DIS and SIDIS share. g2 is neglected, which holds for 4 M^2 x^2 well below Q2. */
abstract class LeptonScattering implements ScatteringProcess {
  static final double FINE_STRUCTURE = 1 / 137.036;

  /** sin^2 of the weak mixing angle, MSbar at the Z mass. */
  private static final double WEAK_MIXING = 0.2312;

  /** With what weight a struck quark, given by its PDG id, is seen. */
  abstract double detection(Denominator denominator, int pdgId);

  /** Adds what a struck quark gives at NLO, when the quark that leaves is {@code outgoing}. */
  abstract void add(
      HelicityCoefficients sum, int quark, int outgoing, Denominator denominator, double factor);

  @Override
  public double leastX(Probe probe) {
    return probe.x();
  }

  @Override
  public boolean allows(Probe probe) {
    return probe.x() > 0 && probe.x() < 1 && probe.q2() > 0 && Double.isFinite(probe.q2());
  }

  /** A1 = g1 / F1, Eqs. (32) and (34), and A_par = D A1, Eq. (33). */
  @Override
  public LinearForm predict(
      Probe probe, Denominator denominator, Model model, NuclearModel nuclei) {
    double factor = probe.observable().isAsymmetry() ? 1 / denominator.f1() : 1;
    if (probe.observable() == Observable.A_PARALLEL) {
      factor *= depolarization(probe, denominator.fl() / (2 * probe.x() * denominator.f1()));
    }
    LinearForm g1 =
        model instanceof CollinearModel collinear
            ? collinear.convolved(
                coefficients(probe, denominator, nuclei, collinear), probe.x(), probe.q2())
            : model.sum(weights(probe, denominator, nuclei), probe.x(), probe.q2());
    return g1.times(factor);
  }

  private HelicityCoefficients coefficients(
      Probe probe, Denominator denominator, NuclearModel nuclei, CollinearModel model) {
    NuclearModel.Polarizations polarizations = nuclei.of(probe.target());
    HelicityCoefficients sum = new HelicityCoefficients(model.alphaS(probe.q2()));
    for (int quark : model.charm().quarks()) {
      double coupling =
          coupling(probe.observable(), Flavours.charge(quark)) / probe.target().nucleons();
      add(sum, quark, quark, denominator, polarizations.proton() * coupling);
      add(sum, Flavours.mirrored(quark), quark, denominator, polarizations.neutron() * coupling);
    }
    return sum;
  }

  /** Of small-x partons, which hold their coefficient functions: Eqs. (4) and (29), per nucleon. */
  private double[] weights(Probe probe, Denominator denominator, NuclearModel nuclei) {
    NuclearModel.Polarizations polarizations = nuclei.of(probe.target());
    double[] weights = new double[Parton.values().length];
    for (Flavour flavour : Flavour.values()) {
      double coupling = coupling(probe.observable(), flavour.charge) / probe.target().nucleons();
      double quark = detection(denominator, flavour.pdgId);
      double antiquark = detection(denominator, -flavour.pdgId);
      double even = coupling * (quark + antiquark) / 2;
      double odd = coupling * (quark - antiquark) / 2;
      weights[flavour.plus.ordinal()] += polarizations.proton() * even;
      weights[flavour.minus.ordinal()] += polarizations.proton() * odd;
      weights[flavour.mirrored().plus.ordinal()] += polarizations.neutron() * even;
      weights[flavour.mirrored().minus.ordinal()] += polarizations.neutron() * odd;
    }
    return weights;
  }

  /** e^2 / 2 for the photon, and e g_V for its interference with the Z. */
  private static double coupling(Observable observable, double charge) {
    return observable == Observable.G1_GAMMA_Z
        ? charge * (Math.copySign(0.5, charge) - 2 * charge * WEAK_MIXING)
        : charge * charge / 2;
  }

  /** D of Eq. (31), where R = sigma_L / sigma_T. */
  static double depolarization(Probe probe, double ratio) {
    double y = probe.y();
    double massTimesX = Probe.NUCLEON_MASS * probe.x();
    double gamma2 = 4 * massTimesX * massTimesX / probe.q2();
    return y
        * (2 - y)
        * (2 + gamma2 * y)
        / (2 * (1 + gamma2) * y * y + (4 * (1 - y) - gamma2 * y * y) * (1 + ratio));
  }

  /** The unpolarized d sigma / dx dQ2: 2 pi alpha^2 / (x Q^4) [(1 + (1 - y)^2) F2 - y^2 F_L]. */
  static double crossSection(Probe probe, Denominator denominator) {
    double y = probe.y();
    double f2 = 2 * probe.x() * denominator.f1() + denominator.fl();
    double flux =
        2 * Math.PI * FINE_STRUCTURE * FINE_STRUCTURE / (probe.x() * probe.q2() * probe.q2());
    return flux * ((1 + (1 - y) * (1 - y)) * f2 - y * y * denominator.fl());
  }
}
