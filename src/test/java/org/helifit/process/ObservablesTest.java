package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.helifit.collinear.Convolution;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.Order;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.Bases;
import org.junit.jupiter.api.Test;

class ObservablesTest {
  private static final double X = 0.01;
  private static final double Q2 = 4;
  private static final Observables OBSERVABLES =
      new Observables(
          Bases.CONTINUUM,
          new NuclearModel(
              new NuclearModel.Polarizations(0.925, 0.925),
              new NuclearModel.Polarizations(-0.056, 0.86)));

  private static double[] row(Quantity distribution) {
    return Bases.CONTINUUM.at(distribution, X, Q2).coefficients();
  }

  private static double[] sum(double a, Quantity first, double b, Quantity second) {
    return Vectors.combination(new double[] {a, b}, new double[][] {row(first), row(second)});
  }

  @Test
  void protonMinusNeutronIsASixthOfTheTriplet() {
    assertThat(
            Vectors.difference(
                OBSERVABLES.g1(Target.PROTON, X, Q2).coefficients(),
                OBSERVABLES.g1(Target.NEUTRON, X, Q2).coefficients()))
        .containsExactly(Vectors.scaled(1.0 / 6, row(Quantity.TRIPLET)), within(1e-13));
  }

  @Test
  void aNuclearG1IsPerNucleon() {
    assertThat(OBSERVABLES.g1(Target.HELIUM3, X, Q2).coefficients())
        .containsExactly(
            sum(-0.056 / 3, Quantity.G1_PROTON, 0.86 / 3, Quantity.G1_NEUTRON), within(1e-13));
  }

  @Test
  void aHadronFromUbarAloneSeesDbarInTheNeutron() {
    var probe =
        Probes.lepton(
            Observable.A1, Target.NEUTRON, X, Q2, null, new Tagging(Hadron.PION_MINUS, 0.3, 0.3));
    assertThat(
            Denominators.predicted(OBSERVABLES, probe, new Denominator(2, 0, onlyUbar(3)).row())
                .gradient(null))
        .containsExactly(Vectors.scaled(0.5 * 4 / 9 * 3 / 2, row(Quantity.D_BAR)), within(1e-13));
  }

  /** At sin^2 = 1/4 it would be exactly Delta Sigma / 9. */
  @Test
  void parityViolatingG1HasTheElectroweakWeights() {
    var probe = Probes.lepton(Observable.G1_GAMMA_Z, Target.PROTON, X, Q2, null, null);
    double[] expected = sum(0.127822, Quantity.U_PLUS, 0.115289, Quantity.D_PLUS);
    Vectors.addScaled(expected, 0.115289, row(Quantity.S_PLUS));
    assertThat(Denominators.predicted(OBSERVABLES, probe, 2, 0).gradient(null))
        .containsExactly(expected, within(1e-5));
  }

  @Test
  void depolarizationHasItsMasslessLimit() {
    var probe =
        Probes.lepton(
            Observable.A_PARALLEL,
            Target.PROTON,
            1e-6,
            4,
            4 / (LeptonProbe.NUCLEON_MASS * 1e-6),
            null);
    assertThat(LeptonScattering.depolarization(probe, 0.2))
        .isCloseTo(0.75 / (0.25 + 1.2), within(1e-9));
  }

  private static double[] onlyUbar(double density) {
    return Convolution.at(0.3, Order.NLO)
        .apply(
            logZ -> {
              double[] zd = new double[Flavours.COUNT];
              zd[Flavours.index(-2)] = density * Math.exp(logZ);
              return zd;
            })
        .values();
  }
}
