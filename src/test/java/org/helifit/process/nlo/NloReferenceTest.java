package org.helifit.process.nlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.collinear.DglapSettings;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.Range;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Compares with an independent implementation. A value must agree within the reference's stated
 * accuracy, plus three of our own integration errors. The long tier makes those small.
 */
class NloReferenceTest {
  /** The index in {@link TestTables#TOY}, kappa, sigma at LO and NLO, and A_LL at LO and NLO. */
  private static final double[][] TOY_VALUES = {
    {0, 1, 3.781e5, 4.996e5, 0.02228, 0.01627},
    {0, 2, 3.781e5, 6.774e5, 0.02228, 0.01755},
    {1, 1, 6.163e4, 6.692e4, 0.01394, 0.00909},
    {2, 1, 2.389e4, 3.619e4, 0.02601, 0.01930},
    {3, 1, 4.990e4, 5.071e4, 0.00950, 0.00590},
    {4, 1, 6.802e5, 1.121e6, 0.004392, 0.003084},
    {5, 1, 8.410e5, 1.311e6, 0.001038, 0.000884}
  };

  /** The reference is good to 0.3% at these points. */
  private static final List<String> PRECISE =
      List.of(
          "star-2015-jet-CC.2",
          "star-2015-jet-CC.9",
          "star-2013-jet.1",
          "star-2013-jet.12",
          "star-2015-dijet-SS.2",
          "star-2009-dijet-EE.2",
          "star-2013-dijet-D.4");

  @Test
  void toyValues() {
    assertThat(toyMisses(TestTables.standard(), 3, 1)).isEmpty();
    // The values tell scales apart: every NLO one is missed at a scale that is 1.5 times too large.
    assertThat(toyMisses(TestTables.standard(), 3, 1.5))
        .hasSizeGreaterThanOrEqualTo(TOY_VALUES.length);
  }

  @Test
  @Tag("long")
  void toyValuesWithoutAllowingForOurError() {
    assertThat(
            toyMisses(TestTables.compute(TestTables.TOY, TestTables.sampling(8, 1 << 16, 1)), 0, 1))
        .isEmpty();
  }

  @Test
  @Tag("long")
  void allOfRhicWithTheSetsOfJam() {
    Sets sets = new Sets();
    List<RhicRow> rows = TestTables.references();
    assertThat(rows).hasSize(61 + 123 + 38);
    assertThat(rows.stream().flatMap(row -> sets.misses(row, row.point()).stream())).isEmpty();
  }

  @Test
  void someOfRhicWithTheSetsOfJam() {
    Sets sets = new Sets();
    List<RhicRow> rows = TestTables.references();
    Stream<RhicRow> some =
        Stream.concat(
            PRECISE.stream().map(TestTables::row),
            IntStream.iterate(5, i -> i < rows.size(), i -> i + 12).mapToObj(rows::get));
    assertThat(some.flatMap(row -> sets.misses(row, row.point()).stream())).isEmpty();

    RhicRow row = TestTables.row("star-2015-jet-CC.9");
    assertThat(sets.misses(row, new Jet(200, 0.5, 29.17, new Range(0, 0.5))))
        .as("a jet of the wrong radius")
        .isNotEmpty();
  }

  private static List<String> toyMisses(NloTables tables, double errors, double wrongScale) {
    List<String> misses = new ArrayList<>();
    for (double[] row : TOY_VALUES) {
      NloPoint point = TestTables.TOY.get((int) row[0]);
      for (int order = 0; order < 2; order++) {
        NloCrossSection found = TestTables.toy(tables, point, wrongScale * row[1], order == 1);
        Scrambles sigma = found.unpolarized(ToyPartons::unpolarized);
        Scrambles asymmetry = TestTables.asymmetry(found);
        compare(
            misses, point, sigma, row[2 + order], 0.005 * row[2 + order] + errors * sigma.error());
        compare(
            misses,
            point,
            asymmetry,
            row[4 + order],
            0.005 * row[4 + order] + errors * asymmetry.error());
      }
    }
    return misses;
  }

  private static void compare(
      List<String> misses, Object name, Scrambles found, double expected, double tolerance) {
    if (!(Math.abs(found.mean() - expected) <= tolerance)) {
      misses.add(name + ": " + found.mean() + " +- " + found.error() + ", not " + expected);
    }
  }

  /** The sets of the reference. */
  private static final class Sets {
    private final PartonSet pdf = RhicRow.outside("JAM20-SIDIS_PDF_proton_nlo_mean");
    private final PartonSet jam = RhicRow.outside("JAMpol25-PPDF_proton_nlo");
    private final PartonSet dssv = RhicRow.outside("DSSV_REP_LHAPDF6");
    private final PartonSet pion = RhicRow.outside("JAM20-SIDIS_FF_pion_nlo_mean");

    List<String> misses(RhicRow row, NloPoint point) {
      List<String> misses = new ArrayList<>();
      compareAt(misses, row, point, 1, "lo");
      compareAt(misses, row, point, 1, "nlo");
      compareAt(misses, row, point, 4, "nlo_two");
      if (!(point instanceof NeutralPion)) {
        compareAt(misses, row, point, 0.25, "nlo_half");
      }
      return misses;
    }

    private void compareAt(
        List<String> misses, RhicRow row, NloPoint point, double factor, String suffix) {
      double q2 = point.q2(factor);
      NloScale scale = new NloScale(q2, DglapSettings.DEFAULT.alphaS(q2), !suffix.equals("lo"));
      NloCrossSection section = TestTables.standard().at(point, scale, pion.at(q2));
      Scrambles sigma = section.unpolarized(pdf.at(q2));
      Scrambles polarized = section.polarized(jam.at(q2));
      Map<String, Scrambles> found = new TreeMap<>();
      found.put("sigma_" + suffix, sigma);
      found.put("dsigma_" + suffix, polarized);
      found.put("A_" + suffix, polarized.over(sigma));
      if (suffix.equals("nlo")) {
        found.put("A_nlo_dssv", section.polarized(dssv.at(q2)).over(sigma));
        found.put("A_nlo_negated", section.polarized(negatedGluon(jam.at(q2))).over(sigma));
      }
      found.keySet().retainAll(row.cells().keySet());
      found.forEach(
          (column, value) -> {
            String name = column + " of " + point;
            double expected = row.number(column);
            if (column.startsWith("A_")) {
              double tolerance = Math.max(0.01 * Math.abs(expected), row.number("error") / 20);
              compare(misses, name, value, expected, tolerance);
              assertThat(value.error()).as(name).isLessThan(row.number("error") / 30);
            } else {
              compare(misses, name, value, expected, 0.01 * expected + 3 * value.error());
            }
            if (PRECISE.contains(row.text("id")) && !column.matches(".*(dssv|negated)")) {
              compare(misses, name, value, expected, 0.003 * expected + 3 * value.error());
            }
          });
    }

    private static PartonSet.Slice negatedGluon(PartonSet.Slice slice) {
      return logX -> {
        double[] xf = slice.xf(logX);
        xf[Flavours.index(Flavours.GLUON)] *= -1;
        return xf;
      };
    }
  }
}
