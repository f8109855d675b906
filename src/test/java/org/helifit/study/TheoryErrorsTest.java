package org.helifit.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.helifit.app.Runs;
import org.helifit.error.InputException;
import org.helifit.measurement.DataSet;
import org.helifit.process.DisProbe;
import org.helifit.process.LeptonProbe;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns that the theory errors add to the design. */
class TheoryErrorsTest {
  private static final String CARD =
      """
      data.sets = [builtin-world, builtin-jets], jets.order = lo, fit.method = optimizer
      dglap.input { correlation-length = 3, resolution = 1 }
      """;

  private static final FittedStudy JOINT =
      study("model = joint, theory-errors.variations.helium.data.nuclei.helium3 = [-0.056, 0.774]");

  private static FittedStudy study(String settings) {
    return Studies.prepared(Runs.campaign(CARD + settings).base());
  }

  private static List<Probe> probes() {
    return DataSet.probes(JOINT.problem().sets());
  }

  private static double shift(String name, Probe probe) {
    int column = JOINT.problem().extraLabels().indexOf("theory." + name);
    return JOINT
        .variants()
        .get(0)
        .columns()
        .row(JOINT.problem().designs().get(0).at(probe))[column];
  }

  private static double prediction(FittedStudy study, Probe probe) {
    return study
        .problem()
        .designs()
        .get(0)
        .at(probe)
        .prediction()
        .at(JOINT.variants().get(0).columns().centre());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alpha-s | dglap.alpha-s = 0.119",
        "scales.dis | dglap.scales.dis = 4",
        "scales.sidis | dglap.scales.sidis = 4",
        "scales.evolution | dglap.scales.evolution = 4",
        "helium | data.nuclei.helium3 = [-0.056, 0.774]"
      })
  void aVariationGivesThePredictionsOfItsCardAboveTheHandover(String name, String setting) {
    FittedStudy varied = study("model = joint, theory-errors = none, " + setting);
    assertThat(probes()).anyMatch(probe -> Math.abs(shift(name, probe)) > 1e-5);
    for (Probe probe : probes()) {
      double expected =
          probe.x() < 0.01 && probe instanceof LeptonProbe
              ? 0
              : prediction(varied, probe) - prediction(JOINT, probe);
      assertThat(shift(name, probe)).as(probe.describe()).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void theFractionsConcernTheirTargets() {
    for (Probe probe : probes()) {
      double t = probe instanceof LeptonProbe ? prediction(JOINT, probe) : 0;
      assertThat(shift("denominators", probe)).isCloseTo(0.03 * t, within(1e-15));
      assertThat(shift("deuteron", probe))
          .isCloseTo(probe.target() == Target.DEUTERON ? 0.016 * t : 0, within(1e-15));
      assertThat(shift("neutron", probe))
          .isCloseTo(
              probe.target() == Target.HELIUM3 || probe.target() == Target.NEUTRON ? 0.023 * t : 0,
              within(1e-15));
    }
  }

  /** The squares of the shapes add up to 1, so the shift of g1 has the size that the card gives. */
  @Test
  void higherTwistHasItsSizeInTheProton() {
    for (Probe probe : probes()) {
      double variance =
          IntStream.range(0, 16)
              .mapToDouble(k -> Math.pow(shift("higher-twist.p." + k, probe), 2))
              .sum();
      if (!(probe instanceof DisProbe) || probe.target() == Target.NEUTRON) {
        assertThat(variance).isZero();
      } else if (probe.target() == Target.PROTON && probe.observable() == Observable.A1) {
        double f1 = ((DisProbe) probe).builtinF1();
        assertThat(Math.sqrt(variance) * f1)
            .isCloseTo(0.1 * Math.pow(1 - probe.x(), 2) / probe.q2(), withinPercentage(1));
      }
    }
  }

  @Test
  void anErrorThatIsOffOrConcernsNoPointIsNoParameter() {
    var study = study("model = dglap, data.sets = [builtin-jets], theory-errors.alpha-s = 0");
    assertThat(study.problem().extraLabels()).containsExactly("theory.scales.evolution");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v.dglap.alpha-s = 0.118 | changes no prediction",
            "v.dglap.scales.jets = 2 | changes no prediction",
        "v.data.q2-min = 4 | no point or parameter",
            "v.dglap.input.width = 2 | no point or parameter",
        "v.dglap.alpha-s = 5 | dglap.alpha-s must be between",
            "deuteron.dglap.alpha-s = 0.12 | that no other theory error has"
      })
  void aBadVariationIsRefused(String variation, String cause) {
    assertThatThrownBy(() -> Runs.campaign("model = dglap, theory-errors.variations." + variation))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
