package org.helifit.collinear;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.collinear.Flavours.index;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.helifit.Outside;
import org.helifit.collinear.Splitting.Channel;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those of an independent implementation, which agree with APFEL++ 4.8. */
class PolarizedTest {
  private static final Splitting.Kind KIND = Splitting.Kind.POLARIZED;
  private static final double[] X = {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 0.3, 0.5, 0.7};

  /** The input of hep-ph/0511119. */
  private static double[] lesHouches(double x) {
    double[] xf = new double[Flavours.COUNT];
    xf[index(-2)] = -0.045 * pow(x, 0.3) * pow(1 - x, 7);
    xf[index(-1)] = -0.055 * pow(x, 0.3) * pow(1 - x, 7);
    xf[index(2)] = xf[index(-2)] + 1.3 * pow(x, 0.7) * pow(1 - x, 3) * (1 + 3 * x);
    xf[index(1)] = xf[index(-1)] - 0.5 * pow(x, 0.7) * pow(1 - x, 4) * (1 + 4 * x);
    xf[index(3)] = (xf[index(-1)] + xf[index(-2)]) / 4;
    xf[index(-3)] = xf[index(3)];
    xf[index(21)] = 1.5 * pow(x, 0.5) * pow(1 - x, 5);
    return xf;
  }

  /**
   * For four flavours, in the order +, -, ps, qg, gq, gg; a moment where the place is 1 or more.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0, 0, 0, 0, 2, 4.1666667",
    "2, 1, 0, -0.319694, -8, 0, 18.7777778, 12.8333333",
    "1, 2, -1.777778, -1.777778, 0, 0.666667, 0.888889, -2.833333",
    "2, 2, -8.905122, -8.921811, -1.283951, 2.777267, 6.295615, -12.104528",
    "2, 0.1, 14.867592, 14.180385, -17.708151, -14.450628, 29.157997, 40.907747",
    "2, 0.5, 12.809883, 12.805031, -3.025350, 23.626845, 8.544140, 7.897222"
  })
  void kernels(ArgumentsAccessor row) {
    int loops = row.getInteger(0);
    double place = row.getDouble(1);
    for (Channel channel : Channel.values()) {
      double found =
          place >= 1
              ? DglapTest.moment(KIND, channel, loops, 4, (int) place)
              : new Splitting(KIND, Fraction.atDepth(-Math.log(place))).value(channel, loops, 4);
      int flavours =
          channel == Channel.SINGLET_TO_QUARK || channel == Channel.GLUON_TO_QUARK ? 4 : 1;
      assertThat(flavours * found)
          .as(channel.name())
          .isCloseTo(row.getDouble(2 + channel.ordinal()), within(place >= 1 ? 1e-4 : 1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/table16/part2, 1, false",
    "/table16/part3, 1, true",
    "/table17/part1, 2, false",
    "/table18/part1, 2, true"
  })
  void lesHouchesTables(String pointer, int loops, boolean variable) throws IOException {
    var table =
        new YAMLMapper().readTree(Outside.path("dglap/LHA_polarized.yaml").toFile()).at(pointer);
    Stage charm = new Stage(2, 4, 0.35, PolarizedTest::lesHouches, loops);
    var slice =
        new EvolvedSet(
                "Les Houches",
                HelicityEvolution.KERNELS,
                variable ? List.of(charm, charm.next(4.5)) : List.of(charm))
            .at(1e4);
    for (int i = 0; i < X.length; i++) {
      double[] f = slice.xf(Math.log(X[i]));
      var found =
          Map.of(
              "u_v",
              f[index(2)] - f[index(-2)],
              "d_v",
              f[index(1)] - f[index(-1)],
              "L_m",
              f[index(-1)] - f[index(-2)],
              "L_p",
              2 * (f[index(-1)] + f[index(-2)]),
              "s_p",
              2 * f[index(3)],
              "c_p",
              2 * f[index(4)],
              "b_p",
              2 * f[index(5)],
              "g",
              f[index(21)]);
      for (var column : found.entrySet()) {
        // One entry of the published table lacks its minus sign.
        int sign =
            pointer.equals("/table16/part2") && column.getKey().equals("L_m") && X[i] == 0.01
                ? -1
                : 1;
        double expected = sign * table.get(column.getKey()).get(i).asDouble();
        assertThat(column.getValue())
            .as("%s at x = %s", column.getKey(), X[i])
            .isCloseTo(expected, within(1e-3 * Math.abs(expected)));
      }
    }
  }

  private static double g1(
      PartonSet.Slice helicities,
      double x,
      double alphaS,
      Charm charm,
      boolean neutron,
      Convolved ff) {
    var sum = new HelicityCoefficients(alphaS);
    for (int quark : charm.quarks()) {
      int struck = neutron ? Flavours.mirrored(quark) : quark;
      double factor = pow(Flavours.charge(quark), 2) / 2;
      if (ff == null) {
        sum.addInclusive(struck, factor);
      } else {
        sum.addSemiInclusive(struck, quark, ff, factor);
      }
    }
    return sum.of(Convolution.at(x).apply(helicities));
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
          column < 2 ? null : Convolution.at(z[column - 2]).apply(PolarizedTest::toyFragmentation);
      assertThat(
              g1(
                  logX -> lesHouches(Math.exp(logX)),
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
              : Convolution.at(0.4)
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
  @CsvSource({"2e-5, 1.7", "0.013, 17.4724", "0.2, 300", "0.75, 5e4"})
  void theOperatorEqualsTheEvolutionOfAnInput(double x, double q2) {
    var families = new ArrayList<HelicityInputs.Family>();
    families.add(
        new HelicityInputs.Family(21, 1, 0, at -> new double[] {lesHouches(at)[index(21)]}));
    for (int quark : new int[] {1, 2, 3}) {
      families.add(
          new HelicityInputs.Family(
              quark, 2, 0, at -> new double[] {lesHouches(at)[index(-quark)]}));
      families.add(
          new HelicityInputs.Family(
              quark,
              1,
              1,
              at -> new double[] {lesHouches(at)[index(quark)] - lesHouches(at)[index(-quark)]}));
    }
    var evolved =
        new HelicityEvolution(HelicityEvolution.jobs(100).stream().map(Job::compute).toList())
            .at(q2, new HelicityInputs(families));
    Stage first = HelicityEvolution.STAGES.get(0);
    var direct =
        new EvolvedSet(
                "direct",
                HelicityEvolution.KERNELS,
                List.of(
                    new Stage(first.q2(), 4, first.alphaS(), PolarizedTest::lesHouches),
                    HelicityEvolution.STAGES.get(1)))
            .at(q2);
    assertThat(
            Arrays.stream(evolved.partons(x))
                .mapToDouble(inputs -> Arrays.stream(inputs).sum())
                .toArray())
        .containsExactly(direct.xf(Math.log(x)), within(1e-12));
    var ff = Convolution.at(0.3).apply(PolarizedTest::toyFragmentation);
    var coefficients =
        new HelicityCoefficients(0.3)
            .addInclusive(5, 0.7)
            .addInclusive(-3, 0.2)
            .addSemiInclusive(2, 1, ff, 1)
            .addSemiInclusive(-1, 4, ff, 0.4);
    assertThat(Arrays.stream(evolved.convolved(coefficients, x)).sum())
        .isCloseTo(coefficients.of(Convolution.at(x).apply(direct)), withinPercentage(1e-8));
    assertThat(HelicityEvolution.alphaS(91.1876 * 91.1876)).isCloseTo(0.118, within(1e-10));
  }
}
