package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.helifit.Outside;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Charm;
import org.helifit.collinear.LesHouches;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.CollinearModel;
import org.helifit.model.Extent;
import org.helifit.numerics.Vectors;
import org.helifit.process.nlo.Jet;
import org.helifit.study.card.CampaignCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JetsTest {
  private static PartonSet.Slice outside(String name, double q2) {
    return LhapdfSet.open(Outside.path("lhapdf/" + name).toString()).member(0).at(q2);
  }

  /** From an independent implementation. */
  @ParameterizedTest
  @CsvSource({
    "200, 10, 0, 0.5, 0.006038",
    "200, 30, 0, 0.5, 0.05918",
    "510, 10, -0.9, 0.9, 0.001119",
    "510, 55, 0, 0.9, 0.03304"
  })
  void theAsymmetryOfJamPol25(
      double energy, double pT, double minEta, double maxEta, double expected) {
    Jet probe = new Jet(energy, pT, minEta, maxEta);
    assertThat(
            LeadingOrderJets.crossSection(probe, outside("JAMpol25-PPDF_proton_nlo", pT * pT), true)
                / LeadingOrderJets.crossSection(
                    probe, outside("JAM20-SIDIS_PDF_proton_nlo_mean", pT * pT), false))
        .isCloseTo(expected, withinPercentage(0.1));
  }

  @Test
  void partonicAsymmetriesAtRightAngles() {
    var polarized = PartonScattering.at(-0.5, -0.5, true);
    var plain = PartonScattering.at(-0.5, -0.5, false);
    assertThat(polarized.different() / plain.different()).isCloseTo(0.6, within(1e-14));
    assertThat(polarized.identical() / plain.identical()).isCloseTo(5.0 / 11, within(1e-14));
    assertThat(polarized.quarkGluon() / plain.quarkGluon()).isCloseTo(0.6, within(1e-14));
    // 243/8 at 7/9 into gluons, and 7/48 at -1 into each of five pairs, both ways round.
    assertThat(polarized.gluons() / plain.gluons())
        .isCloseTo((243.0 / 8 * 7 / 9 - 70.0 / 48) / (243.0 / 8 + 70.0 / 48), within(1e-14));
  }

  @Test
  void theQuadraticFormIsTheCrossSectionOfAReplica() {
    var card = CampaignCard.defaults(List.of("model=dglap")).base().card();
    var model = (CollinearModel) card.plan(new Extent(1, 1)).solve();
    double[] parameters = new Random(1).doubles(84, -1, 1).toArray();
    Jet probe = new Jet(200, 20, -0.3, 1.4);
    var prediction =
        Denominators.predicted(new Observables(model, card.data().nuclei()), probe, 2)
            .times(1 / 0.65);
    assertThat(prediction.at(parameters))
        .isCloseTo(
            LeadingOrderJets.crossSection(
                    probe,
                    logX -> Vectors.times(model.at(400).partons(Math.exp(logX)), parameters),
                    true)
                / 2,
            withinPercentage(1e-8));
    // Euler's theorem.
    assertThat(Vectors.dot(prediction.gradient(parameters), parameters))
        .isCloseTo(2 * prediction.at(parameters), withinPercentage(1e-9));
  }

  @Test
  void aJetBeyondTheEnergyIsRefused() {
    var inputs = new CollinearInputs(BuiltinSets.proton(), Map.of(), Charm.MASSIVE);
    assertThatThrownBy(() -> Denominators.coverageWarnings(List.of(new Jet(200, 60, 2, 3)), inputs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the energy does not allow pT = 60");
    assertThat(
            Denominators.groups(List.of(new Jet(200, 60, 0, 3)), inputs)
                .get(0)
                .jobs()
                .get(0)
                .compute()[0][0])
        .isPositive();
  }

  /** From a separate program's sum over all pairs of partons, with the midpoint rule. */
  @ParameterizedTest
  @CsvSource({
    "200, 10, 0, 0.5, 0.013702",
    "200, 30, 0, 0.5, 0.046872",
    "510, 10, -0.9, 0.9, 0.0040048",
    "510, 55, 0, 0.9, 0.031794"
  })
  void theAsymmetryOfTheLesHouchesInputs(
      double energy, double pT, double minEta, double maxEta, double expected) {
    Jet probe = new Jet(energy, pT, minEta, maxEta);
    assertThat(
            LeadingOrderJets.crossSection(probe, logX -> LesHouches.polarized(Math.exp(logX)), true)
                / LeadingOrderJets.crossSection(
                    probe, logX -> LesHouches.unpolarized(Math.exp(logX)), false))
        .isCloseTo(expected, withinPercentage(0.1));
  }
}
