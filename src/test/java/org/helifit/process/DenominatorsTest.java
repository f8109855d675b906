package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.helifit.Outside;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.process.Hadron.Species;
import org.junit.jupiter.api.Test;

class DenominatorsTest {
  private static final CollinearInputs BUILTIN =
      new CollinearInputs(
          BuiltinSets.proton(),
          Map.of(Species.PION, BuiltinSets.pion(), Species.KAON, BuiltinSets.kaon()));

  private static Probe inclusive(Target target, double x, double q2) {
    return new Probe(Observable.A1, target, x, q2, null, null);
  }

  private static Probe tagged(Hadron hadron, double minZ, double maxZ) {
    return new Probe(Observable.A1, Target.PROTON, 0.03, 4, null, new Tagging(hadron, minZ, maxZ));
  }

  private static Denominator alone(Probe probe) {
    return Denominators.compute(List.of(probe), BUILTIN).get(0);
  }

  private static PartonSet outside(String name) {
    return LhapdfSet.open(Outside.path("lhapdf/" + name).toString()).member(0);
  }

  @Test
  void nucleiArePerNucleon() {
    double proton = alone(inclusive(Target.PROTON, 0.08, 5)).f1();
    double neutron = alone(inclusive(Target.NEUTRON, 0.08, 5)).f1();
    assertThat(neutron / proton).isBetween(0.8, 0.95);
    assertThat(alone(inclusive(Target.DEUTERON, 0.08, 5)).f1())
        .isCloseTo((proton + neutron) / 2, within(1e-12));
    Denominator helium = alone(inclusive(Target.HELIUM3, 0.08, 5));
    assertThat(helium.f1()).isCloseTo((2 * proton + neutron) / 3, within(1e-12));
    assertThat(helium.fragmentation()).isEmpty();
  }

  @Test
  void chargesAreConjugatedAndSummed() {
    Denominator plus = alone(tagged(Hadron.KAON_PLUS, 0.4, 0.4));
    Denominator minus = alone(tagged(Hadron.KAON_MINUS, 0.4, 0.4));
    Denominator sum = alone(tagged(Hadron.KAON_SUM, 0.4, 0.4));
    int[] quarks = {2, -2, 1, -1, 3, -3};
    for (int i = 0; i < quarks.length; i++) {
      double own = BuiltinSets.kaon().xf(quarks[i], 0.4, 4) / 0.4;
      double conjugate = BuiltinSets.kaon().xf(-quarks[i], 0.4, 4) / 0.4;
      assertThat(plus.fragmentation()[i]).isCloseTo(own, within(1e-12));
      assertThat(minus.fragmentation()[i]).isCloseTo(conjugate, within(1e-12));
      assertThat(sum.fragmentation()[i]).isCloseTo(own + conjugate, within(1e-12));
    }
    assertThat(sum.f1()).isCloseTo(plus.f1() + minus.f1(), within(1e-12));
    assertThat(sum.fl()).isCloseTo(plus.fl() + minus.fl(), within(1e-12));
  }

  @Test
  void fragmentationIsIntegratedOverARange() {
    double sum = 0;
    for (int i = 0; i < 600; i++) {
      double z = 0.2005 + 0.001 * i;
      sum += 0.001 * BuiltinSets.pion().xf(-1, z, 4) / z;
    }
    assertThat(alone(tagged(Hadron.PION_MINUS, 0.2, 0.8)).fragmentation()[2])
        .isCloseTo(sum, withinPercentage(0.005));
  }

  @Test
  void aProbeDoesNotDependOnItsCompany() {
    List<Probe> probes =
        List.of(
            tagged(Hadron.PION_PLUS, 0.2, 0.8),
            tagged(Hadron.PION_MINUS, 0.2, 0.8),
            tagged(Hadron.KAON_PLUS, 0.2, 0.8),
            tagged(Hadron.PION_PLUS, 0.2, 0.85),
            tagged(Hadron.PION_PLUS, 0.2, 0.2),
            inclusive(Target.NEUTRON, 0.03, 4),
            inclusive(Target.PROTON, 0.03, 4));
    assertThat(Denominators.compute(probes, BUILTIN))
        .usingRecursiveComparison()
        .isEqualTo(probes.stream().map(DenominatorsTest::alone).toList());
  }

  @Test
  void warnsOnceForASetThatIsExtrapolated() {
    var inputs = new CollinearInputs(outside("myNNPDF31_nlo_as_0118"), Map.of());
    var probes =
        List.of(
            inclusive(Target.PROTON, 0.01, 10),
            inclusive(Target.PROTON, 0.02, 2),
            inclusive(Target.PROTON, 0.03, 2.5));
    assertThat(Denominators.coverageWarnings(probes, inputs))
        .singleElement()
        .asString()
        .contains("myNNPDF31_nlo_as_0118", "2 of 3 points", "x = 0.02, Q2 = 2");
  }

  @Test
  void refusesWhatCannotBeServed() {
    Map.of(
            inclusive(Target.PROTON, 0.01, 0.8), "not x = 0.01, Q2 = 0.8",
            inclusive(Target.PROTON, 1, 10), "between 0 and 1",
            tagged(Hadron.PION_PLUS, 0, 1), "between 0 and 1",
            tagged(Hadron.PION_PLUS, 0.001, 0.5), "z = 0.001 to 0.5",
            tagged(Hadron.CHARGED_PLUS, 0.2, 0.8), "no fragmentation functions were given for h+")
        .forEach(
            (probe, cause) ->
                assertThatThrownBy(() -> Denominators.coverageWarnings(List.of(probe), BUILTIN))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void refusesANegativeF1() {
    var helicity = new CollinearInputs(outside("DSSV_REP_LHAPDF6"), Map.of());
    var probes = List.of(inclusive(Target.NEUTRON, 0.05, 10));
    assertThatThrownBy(() -> Denominators.compute(probes, helicity))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("DSSV_REP_LHAPDF6", "x = 0.05, Q2 = 10 (target n)", "positive");
  }
}
