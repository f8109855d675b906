package org.helifit.process.weak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.process.nlo.RhicRow;
import org.helifit.process.nlo.ToyPartons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WCrossSectionTest {
  private static final Range CUTS = new Range(25, 50);

  private static double asymmetry(WLepton point, PartonSet.Slice pdfs, PartonSet.Slice helicity) {
    WCrossSection section = new WCrossSection(point, pdfs);
    return section.polarized(helicity) / section.unpolarized();
  }

  /** From an independent implementation. The mirrored range shows that the beams are told apart. */
  @ParameterizedTest
  @CsvSource({"true, -0.4118", "false, 0.3058"})
  void toyValues(boolean positive, double expected) {
    WLepton point = new WLepton(510, positive, new Range(0.5, 1.1), CUTS);
    WLepton mirrored = new WLepton(510, positive, new Range(-1.1, -0.5), CUTS);
    assertThat(asymmetry(point, ToyPartons::unpolarized, ToyPartons::polarized))
        .isCloseTo(expected, withinPercentage(0.5));
    assertThat(asymmetry(mirrored, ToyPartons::unpolarized, ToyPartons::polarized))
        .isNotCloseTo(expected, withinPercentage(10));
  }

  @Test
  void thePointsOfStar() {
    PartonSet.Slice pdfs = RhicRow.outside("JAM20-SIDIS_PDF_proton_nlo_mean").at(WCrossSection.Q2);
    Map<String, String> sets =
        Map.of("A_lo", "JAMpol25-PPDF_proton_nlo", "A_lo_dssv", "DSSV_REP_LHAPDF6");
    List<RhicRow> rows = RhicRow.read("rhic-w.csv");
    assertThat(rows).hasSize(12);
    sets.forEach(
        (column, name) -> {
          PartonSet.Slice helicity = RhicRow.outside(name).at(WCrossSection.Q2);
          for (RhicRow row : rows) {
            WLepton point =
                new WLepton(
                    row.number("sqrt_s"),
                    row.text("boson").equals("W+"),
                    row.range("eta"),
                    row.range("pT"));
            double expected = row.number(column);
            assertThat(asymmetry(point, pdfs, helicity))
                .as("%s of %s", column, point)
                .isCloseTo(
                    expected,
                    within(Math.max(0.01 * Math.abs(expected), row.number("error") / 20)));
          }
        });
  }

  /**
   * The formula for a narrow W leaves out the tails, which are a few times Gamma / (pi M) = 0.8%.
   */
  @Test
  void withoutCutsItIsTheCrossSectionOfANarrowW() {
    double logRoot = Math.log(80.379 / 510);
    GaussLegendre rule = GaussLegendre.of(32);
    double luminosity = 0;
    for (int i = 0; i < rule.nodes().length; i++) {
      double[] first = ToyPartons.unpolarized(2 * logRoot * rule.nodes()[i]);
      double[] second = ToyPartons.unpolarized(2 * logRoot * (1 - rule.nodes()[i]));
      double antiquarks = 0.949 * second[Flavours.index(-1)] + 0.051 * second[Flavours.index(-3)];
      luminosity += -2 * logRoot * rule.weights()[i] * 2 * first[Flavours.index(2)] * antiquarks;
    }
    double fermi = 1.1663787e-5;
    double branching = fermi * Math.pow(80.379, 3) / (6 * Math.sqrt(2) * Math.PI) / 2.085;
    double expected = 0.3893794e9 * Math.PI / 3 * Math.sqrt(2) * fermi * luminosity * branching;
    WLepton all = new WLepton(510, true, new Range(-8, 8), new Range(0, 255));
    assertThat(16 * new WCrossSection(all, ToyPartons::unpolarized).unpolarized())
        .isCloseTo(expected, withinPercentage(3));
  }

  @Test
  void theRowGivesTheCrossSectionOfAnyParameters() {
    WLepton point = new WLepton(510, false, Range.at(1), CUTS);
    WCrossSection section = new WCrossSection(point, ToyPartons::unpolarized);
    DoubleSummaryStatistics read = new DoubleSummaryStatistics();
    double[] row =
        section.polarizedRow(
            x -> {
              read.accept(x);
              return Vectors.transposed(
                  new double[][] {
                    ToyPartons.polarized(Math.log(x)), ToyPartons.unpolarized(Math.log(x))
                  });
            });
    double direct =
        section.polarized(
            logX ->
                Vectors.combination(
                    new double[] {2, -0.3},
                    new double[][] {ToyPartons.polarized(logX), ToyPartons.unpolarized(logX)}));
    assertThat(2 * row[0] - 0.3 * row[1]).isCloseTo(direct, withinPercentage(1e-9));
    assertThat(read.getMin()).isCloseTo(point.leastX(), withinPercentage(1e-9));
    WLepton narrow = new WLepton(510, false, new Range(0.999, 1.001), CUTS);
    assertThat(new WCrossSection(narrow, ToyPartons::unpolarized).unpolarized())
        .isCloseTo(section.unpolarized(), withinPercentage(0.01));
  }

  @Test
  void whatCannotOccurIsRefused() {
    WLepton forward = new WLepton(510, true, new Range(3.1, 4), CUTS);
    assertThat(
            List.of(
                forward,
                new WLepton(40, true, Range.at(0), CUTS),
                new WLepton(510, true, new Range(1, 0), CUTS),
                new WLepton(510, true, Range.at(0), new Range(50, 25))))
        .noneMatch(WLepton::canOccur);
    assertThat(new WLepton(510, true, new Range(2.9, 4), CUTS).canOccur()).isTrue();
    assertThatThrownBy(() -> new WCrossSection(forward, ToyPartons::unpolarized))
        .hasMessageContaining("cannot occur");
  }
}
