package org.helifit.collinear;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.collinear.Flavours.index;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.numerics.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those of an independent implementation, which agree with APFEL++ 4.8. */
class PolarizedTest {
  private static final Splitting.Kind KIND = Splitting.Kind.POLARIZED;

  /**
   * For four flavours, in the order +, -, ps, qg, gq, gg; a moment where the place is 1 or more.
   */
  @ParameterizedTest
  @CsvSource({
    "LO, 1, 0, 0, 0, 0, 2, 4.1666667",
    "NLO, 1, 0, -0.319694, -8, 0, 18.7777778, 12.8333333",
    "LO, 2, -1.777778, -1.777778, 0, 0.666667, 0.888889, -2.833333",
    "NLO, 2, -8.905122, -8.921811, -1.283951, 2.777267, 6.295615, -12.104528",
    "NLO, 0.1, 14.867592, 14.180385, -17.708151, -14.450628, 29.157997, 40.907747",
    "NLO, 0.5, 12.809883, 12.805031, -3.025350, 23.626845, 8.544140, 7.897222"
  })
  void kernels(ArgumentsAccessor row) {
    Order order = row.get(0, Order.class);
    double place = row.getDouble(1);
    for (Channel channel : EnumSet.range(Channel.PLUS, Channel.GLUON_TO_GLUON)) {
      double found =
          place >= 1
              ? DglapTest.moment(KIND, channel, order, 4, (int) place)
              : new Splitting(KIND, Fraction.atDepth(-Math.log(place))).value(channel, order, 4);
      int flavours =
          channel == Channel.SINGLET_TO_QUARK || channel == Channel.GLUON_TO_QUARK ? 4 : 1;
      assertThat(flavours * found)
          .as(channel.name())
          .isCloseTo(row.getDouble(2 + channel.ordinal()), within(place >= 1 ? 1e-4 : 1e-6));
    }
  }

  @Test
  void meetsLesHouchesWithVariableFlavours() {
    List<double[]> rows = LesHouches.reference(true);
    assertThat(rows).hasSize(8);
    LesHouches.assertMeets(LesHouches.polarizedSet(Order.NLO, 4.5), rows);
  }

  private static double g1(
      PartonSet.Slice helicities,
      double x,
      double alphaS,
      Charm charm,
      boolean neutron,
      Convolved ff) {
    var sum = new HelicityCoefficients(new Expansion(Order.NLO, alphaS, 4, 1));
    for (int quark : charm.quarks()) {
      int struck = neutron ? Flavours.mirrored(quark) : quark;
      double factor = pow(Flavours.charge(quark), 2) / 2;
      if (ff == null) {
        sum.addInclusive(struck, factor);
      } else {
        sum.addSemiInclusive(struck, quark, ff, factor);
      }
    }
    return sum.of(Convolution.at(x, Order.NLO).apply(helicities));
  }

  private static double[] toyFragmentation(double logZ) {
    double z = Math.exp(logZ);
    double[] zd = new double[Flavours.COUNT];
    Arrays.fill(zd, 0.3 * pow(z, 0.2) * pow(1 - z, 4));
    zd[index(2)] = 0.7 * pow(z, 0.2) * pow(1 - z, 2);
    zd[index(-1)] = zd[index(2)];
    zd[index(21)] = 0.4 * pow(z, 0.5) * pow(1 - z, 3);
    return zd;
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, -0.411959, -3.622734, 1.33109, 0.328835, 0.0459161",
    "0.01, 0.549901, -0.678118, 1.34177, 0.296697, 0.0430231",
    "0.1, 0.307396, -0.136966, 0.661862, 0.164585, 0.0265258",
    "0.3, 0.201619, -0.0294679, 0.413399, 0.108289, 0.0176333",
    "0.7, 0.0361549, 0.00356506, 0.0696921, 0.0177339, 0.00274651"
  })
  void g1OfTheLesHouchesInput(ArgumentsAccessor row) {
    double[] z = {0.2, 0.5, 0.8};
    for (int column = 0; column < 5; column++) {
      Convolved ff =
          column < 2
              ? null
              : Convolution.at(z[column - 2], Order.NLO).apply(PolarizedTest::toyFragmentation);
      assertThat(
              g1(
                  logX -> LesHouches.polarized(Math.exp(logX)),
                  row.getDouble(0),
                  0.35,
                  Charm.MASSIVE,
                  column == 1,
                  ff))
          .isCloseTo(row.getDouble(column + 1), withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.01, 0.6390, -0.7083, 0.4581, 0.2274, 0.1907, 0.08805",
    "0.1, 0.3615, -0.1110, 0.3091, 0.1499, 0.1140, 0.03419",
    "0.3, 0.2082, -0.0126, 0.1960, 0.09276, 0.07104, 0.01738"
  })
  void g1OfJamPol25(ArgumentsAccessor row) {
    var helicities =
        LhapdfSet.open(Outside.path("lhapdf/JAMpol25-PPDF_proton_nlo").toString()).member(0).at(10);
    for (int column = 0; column < 6; column++) {
      Convolved ff =
          column < 2
              ? null
              : Convolution.at(0.4, Order.NLO)
                  .apply(
                      LhapdfSet.open(
                              Outside.path(
                                      "lhapdf/JAM20-SIDIS_FF_"
                                          + (column < 4 ? "pion" : "kaon")
                                          + "_nlo_mean")
                                  .toString())
                          .member(0)
                          .at(10))
                  .forCharges(column % 2 == 0, column % 2 == 1);
      assertThat(g1(helicities, row.getDouble(0), 0.2463, Charm.MASSLESS, column == 1, ff))
          .isCloseTo(row.getDouble(column + 1), withinPercentage(0.5));
    }
  }

  /** The operator is restored from the rows of its jobs, and steps on from there. */
  @ParameterizedTest
  @CsvSource({
    "NLO, 2e-5, 1.7",
    "NLO, 0.013, 17.4724",
    "NLO, 0.2, 300",
    "NLO, 0.75, 5e4",
    "NNLO, 2e-5, 1.6384",
    "NNLO, 0.013, 17.4724",
    "NNLO, 0.2, 300"
  })
  void theOperatorEqualsTheEvolutionOfAnInput(Order order, double x, double q2) {
    DglapSettings settings = new DglapSettings(order, 0.12, 2);
    var results = HelicityEvolution.jobs(settings, 100).stream().map(Job::compute).toList();
    var evolved = new HelicityEvolution(settings, results).at(q2, LesHouches.polarizedPieces());
    RunningCoupling light = settings.stages().get(0).coupling().matchedAt(1.6384, 3, 2);
    Stage input = new Stage(light, 2, LesHouches::polarized);
    List<Stage> stages = Stream.concat(Stream.of(input), settings.stages().stream()).toList();
    var direct = new EvolvedSet("direct", HelicityEvolution.KERNELS, stages).at(q2);
    assertThat(LesHouches.total(evolved, x)).containsExactly(direct.xf(Math.log(x)), within(1e-12));
    var ff = Convolution.at(0.3, order).apply(PolarizedTest::toyFragmentation);
    var coefficients =
        new HelicityCoefficients(new Expansion(order, 0.3, 5, 2))
            .addInclusive(5, 0.7)
            .addInclusive(-3, 0.2)
            .addSemiInclusive(2, 1, ff, 1)
            .addSemiInclusive(-1, 4, ff, 0.4);
    assertThat(Arrays.stream(evolved.convolved(coefficients, x)).sum())
        .isCloseTo(coefficients.of(Convolution.at(x, order).apply(direct)), withinPercentage(1e-8));
  }
}
