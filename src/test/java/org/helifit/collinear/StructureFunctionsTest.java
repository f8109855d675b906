package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureFunctionsTest {
  private static final double ALPHA_S = 0.3;
  private static final Expansion EXPANSION = new Expansion(Order.NLO, ALPHA_S, 4, 1);

  /** z D = 12 z (1 - z)^2 for every parton; its integral is 1. */
  private static double[] universal(double logZ) {
    double z = StrictMath.exp(logZ);
    double[] zd = new double[Flavours.COUNT];
    Arrays.fill(zd, 12 * z * (1 - z) * (1 - z));
    return zd;
  }

  @Property(tries = 10, seed = "1")
  void hadronsThatCarryAllMomentumGiveTheInclusiveFunctions(
      @ForAll @DoubleRange(min = 0.3, max = 14) double depth,
      @ForAll @DoubleRange(min = 3, max = 1000) double q2) {
    double x = StrictMath.exp(-depth);
    Convolved pdf = Convolution.at(x, Order.NLO).apply(BuiltinSets.proton().at(q2));
    Quadrature rule = Quadrature.graded(25, 0.2);
    double f1 = 0;
    double fl = 0;
    for (int i = 0; i < rule.size(); i++) {
      double z = Math.min(Math.nextDown(1.0), StrictMath.exp(-rule.nodes()[i]));
      Convolved ff = Convolution.at(z, Order.NLO).apply(StructureFunctionsTest::universal);
      StructureFunctions tagged =
          StructureFunctions.semiInclusive(pdf, ff, x, EXPANSION, Charm.MASSLESS);
      f1 += rule.weights()[i] * z * z * tagged.f1();
      fl += rule.weights()[i] * z * z * tagged.fl();
    }
    StructureFunctions inclusive = StructureFunctions.inclusive(pdf, x, EXPANSION, Charm.MASSLESS);
    assertThat(f1).isCloseTo(inclusive.f1(), withinPercentage(1e-3));
    assertThat(fl).isCloseTo(inclusive.fl(), withinPercentage(1e-3));
  }

  /** The Altarelli-Martinelli formula, integrated by hand for x u = x g = 1 - x. */
  @Test
  void longitudinalFunctionOfAToyProton() {
    double x = 0.1;
    PartonSet.Slice toy =
        logX -> {
          double[] xf = new double[Flavours.COUNT];
          xf[Flavours.index(2)] = 1 - StrictMath.exp(logX);
          xf[Flavours.index(21)] = 1 - StrictMath.exp(logX);
          return xf;
        };
    double quark = 8.0 / 3 * 4 / 9 * (1 - x) * (1 - x) / 2;
    double gluon = 40.0 / 9 * (1 - x) * (1 - x) * (1 - x) / 6;
    assertThat(
            StructureFunctions.inclusive(
                    Convolution.at(x, Order.NLO).apply(toy), x, EXPANSION, Charm.MASSLESS)
                .fl())
        .isCloseTo(ALPHA_S / (2 * Math.PI) * (quark + gluon), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.8", "0.2, 1", "0.01, 0.1", "0.3, 0.3001", "0.85, 0.9"})
  void aRangeIsTheIntegralOfItsPoints(double minZ, double maxZ) {
    Convolved pdf = Convolution.at(0.03, Order.NLO).apply(BuiltinSets.proton().at(5));
    PartonSet.Slice pion = BuiltinSets.pion().at(5);
    Quadrature rule = Quadrature.graded(StrictMath.log(maxZ / minZ), 0.05);
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      double z = Math.min(Math.nextDown(1.0), maxZ * StrictMath.exp(-rule.nodes()[i]));
      Convolved ff = Convolution.at(z, Order.NLO).apply(pion);
      sum +=
          rule.weights()[i]
              * z
              * StructureFunctions.semiInclusive(pdf, ff, 0.03, EXPANSION, Charm.MASSLESS).f1();
    }
    Convolved range = Convolution.over(minZ, maxZ, Order.NLO).apply(pion);
    assertThat(StructureFunctions.semiInclusive(pdf, range, 0.03, EXPANSION, Charm.MASSLESS).f1())
        .isCloseTo(sum, withinPercentage(0.01));
  }

  /** From an independent implementation, with four massless flavours at Q2 = 10. */
  @ParameterizedTest
  @CsvSource({
    "1e-5, -119.33, 2.7173, 0.85308",
    "0.001, -0.84391, 1.0048, 0.27247",
    "0.01, 0.76246, 0.59482, 0.12650",
    "0.1, 0.38896, 0.41342, 0.035137",
    "0.3, 0.19268, 0.28841, 0.0093656",
    "0.7, 0.021048, 0.039522, 2.6100e-4"
  })
  void theProtonOfTheEvolvedLesHouchesInputs(double x, double g1, double f2, double fl) {
    PartonSet pdf = LesHouches.unpolarizedSet();
    var found =
        StructureFunctions.inclusive(
            Convolution.at(x, Order.NLO).apply(pdf.at(10)),
            x,
            Expansion.of(Order.NLO, pdf, 10, 1),
            Charm.MASSLESS);
    assertThat(2 * x * found.f1() + found.fl()).isCloseTo(f2, withinPercentage(0.02));
    assertThat(found.fl()).isCloseTo(fl, withinPercentage(0.02));
    var coefficients = new HelicityCoefficients(Expansion.of(Order.NLO, pdf, 10, 1));
    for (int quark : Charm.MASSLESS.quarks()) {
      coefficients.addInclusive(quark, Math.pow(Flavours.charge(quark), 2) / 2);
    }
    assertThat(
            coefficients.of(
                Convolution.at(x, Order.NLO).apply(LesHouches.polarizedSet(Order.NLO).at(10))))
        .isCloseTo(g1, withinPercentage(0.02));
  }
}
