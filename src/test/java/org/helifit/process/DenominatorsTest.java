package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.helifit.Outside;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Charm;
import org.helifit.collinear.CharmProduction;
import org.helifit.collinear.Convolved;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.process.Hadron.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenominatorsTest {
  private static final CollinearInputs BUILTIN =
      new CollinearInputs(
          BuiltinSets.proton(),
          Map.of(Species.PION, BuiltinSets.pion(), Species.KAON, BuiltinSets.kaon()),
          Charm.MASSLESS);

  private static Probe inclusive(Target target, double x, double q2) {
    return Probes.lepton(Observable.A1, target, x, q2, null, null);
  }

  private static Probe tagged(Hadron hadron, double minZ, double maxZ) {
    return Probes.lepton(
        Observable.A1, Target.PROTON, 0.03, 4, null, new Tagging(hadron, minZ, maxZ));
  }

  private static Denominator alone(Probe probe) {
    return Denominators.compute(List.of(probe), BUILTIN).get(0);
  }

  private static double density(Denominator denominator, int quark) {
    return new Convolved(denominator.fragmentation()).density(quark);
  }

  private static PartonSet toy(String name) {
    return LhapdfSet.open("src/test/resources/cases/lhapdf/" + name).member(0);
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
      assertThat(density(plus, quarks[i])).isCloseTo(own, within(1e-12));
      assertThat(density(minus, quarks[i])).isCloseTo(conjugate, within(1e-12));
      assertThat(density(sum, quarks[i])).isCloseTo(own + conjugate, within(1e-12));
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
    assertThat(density(alone(tagged(Hadron.PION_MINUS, 0.2, 0.8)), 1))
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
    var inputs = new CollinearInputs(toy("unpol"), Map.of(), Charm.MASSLESS);
    var probes =
        List.of(
            inclusive(Target.PROTON, 0.01, 10),
            inclusive(Target.PROTON, 0.02, 0.8),
            inclusive(Target.PROTON, 0.03, 0.9));
    assertThat(Denominators.coverageWarnings(probes, inputs))
        .singleElement()
        .asString()
        .contains("unpol", "2 of 3 points", "x = 0.02, Q2 = 0.8");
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
    var helicity = new CollinearInputs(toy("pol"), Map.of(), Charm.MASSLESS);
    var probes = List.of(inclusive(Target.NEUTRON, 0.05, 10));
    assertThatThrownBy(() -> Denominators.compute(probes, helicity))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("set pol", "x = 0.05, Q2 = 10 (target n)", "positive");
  }

  private static double protonF1(double x, double q2, Charm charm) {
    return Denominators.compute(
            List.of(Probes.lepton(Observable.A1, Target.PROTON, x, q2, null, null)),
            new CollinearInputs(BuiltinSets.proton(), Map.of(), charm))
        .get(0)
        .f1();
  }

  @ParameterizedTest
  @CsvSource({"0.001, 5, 268.9", "0.0119, 2.33, 11.79", "0.035, 1.75, 3.688", "0.07, 15, 2.591"})
  void massiveCharmGivesTheReferenceF1(double x, double q2, double f1) {
    assertThat(protonF1(x, q2, Charm.MASSIVE)).isCloseTo(f1, withinPercentage(1));
  }

  @Test
  void charmProductionHasItsReferenceValueAndItsThreshold() {
    var charm = CharmProduction.of(BuiltinSets.proton(), 0.001, 5);
    assertThat(2 * 0.001 * charm.f1() + charm.fl()).isCloseTo(0.0557, withinPercentage(1));
    assertThat(CharmProduction.of(BuiltinSets.proton(), 0.4, 5).f1()).isZero();
    assertThat(protonF1(0.0119, 2.33, Charm.MASSLESS)).isLessThan(0.93 * 11.79);
  }

  /** F1 is g1 / A1 of each row. */
  @Test
  void massiveCharmGivesTheF1ThatCompassUsed() throws IOException {
    var table = new YAMLMapper().readTree(Outside.path("hepdata/compass-p.yaml").toFile());
    int compared = 0;
    for (int i = 0; i < table.at("/independent_variables/0/values").size(); i++) {
      double x = table.at("/independent_variables/0/values/" + i + "/value").asDouble();
      if (x > 0.0115 && x < 0.1) {
        double q2 = table.at("/independent_variables/2/values/" + i + "/value").asDouble();
        double measured =
            table.at("/dependent_variables/1/values/" + i + "/value").asDouble()
                / table.at("/dependent_variables/0/values/" + i + "/value").asDouble();
        assertThat(protonF1(x, q2, Charm.MASSIVE))
            .as("x = " + x)
            .isCloseTo(measured, withinPercentage(3));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(5);
  }
}
