package org.helifit.collinear;

import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.collinear.Flavours.index;

import java.io.IOException;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.collinear.Splitting.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver, on the grids of the built-in sets, against benchmarks and sum rules. */
class DglapTest {
  private static final double PERCENT = 0.1;

  @Test
  void meetsLesHouchesWithFourFlavours() throws IOException {
    Stage stage = new Stage(2, 4, 0.35, DglapTest::lesHouches);
    meetsLesHouches(List.of(stage), "## Unpolarized NLO, FFNS", 0.110902);
  }

  @Test
  void meetsLesHouchesWithVariableFlavours() throws IOException {
    // The charm threshold is the starting scale.
    Stage charm = new Stage(2, 4, 0.35, DglapTest::lesHouches);
    Stage bottom = charm.next(4.5);
    meetsLesHouches(List.of(charm, bottom, bottom.next(175)), "## Unpolarized NLO, VFNS", 0.116032);
  }

  @Test
  void meetsTheTimeLikeReference() {
    Stage stage = new Stage(2, 4, 0.35, DglapTest::toyFragmentation);
    PartonSet set = new EvolvedSet("toy", BuiltinSets.TIME_LIKE, List.of(stage));
    List<String[]> rows = Reference.rows(Reference.path("timelike-dglap.csv"));
    int[][] columns = {{2, -1}, {-2, 1}, {3, -3}, {4, -4}, {21}};
    assertThat(rows).hasSize(8);
    for (String[] row : rows.subList(1, rows.size())) {
      for (int column = 0; column < columns.length; column++) {
        for (int parton : columns[column]) {
          assertThat(set.xf(parton, Double.parseDouble(row[0]), 1e4))
              .as("parton %d at z = %s", parton, row[0])
              .isCloseTo(Double.parseDouble(row[column + 1]), withinPercentage(PERCENT));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SPACE_LIKE", "TIME_LIKE"})
  void splittingFunctionsConserveMomentumAndFlavour(Splitting.Kind kind) {
    for (int flavours = 3; flavours <= 6; flavours++) {
      for (int loops = 1; loops <= 2; loops++) {
        double[] second = new double[Channel.values().length];
        for (Channel channel : Channel.values()) {
          second[channel.ordinal()] = moment(kind, channel, loops, flavours, 2);
        }
        double qq = second[0] + flavours * second[Channel.SINGLET_TO_QUARK.ordinal()];
        double qg = second[Channel.GLUON_TO_QUARK.ordinal()];
        double gq = second[Channel.SINGLET_TO_GLUON.ordinal()];
        double gg = second[Channel.GLUON_TO_GLUON.ordinal()];
        // Space-like, the total momentum is constant; time-like, that of each parent parton.
        boolean space = kind == Splitting.Kind.SPACE_LIKE;
        assertThat(qq + (space ? gq : qg / 2)).isCloseTo(0, within(1e-4));
        assertThat(gg + flavours * (space ? qg : 2 * gq)).isCloseTo(0, within(1e-4));
        assertThat(moment(kind, Channel.MINUS, loops, flavours, 1)).isCloseTo(0, within(1e-4));
      }
    }
  }

  static double moment(Splitting.Kind kind, Channel channel, int loops, int flavours, int order) {
    Quadrature rule = Quadrature.graded(40, 0.01);
    double sum = channel.local(loops, flavours);
    for (int i = 0; i < rule.size(); i++) {
      Fraction z = Fraction.atDepth(rule.nodes()[i]);
      double value = new Splitting(kind, z).value(channel, loops, flavours) * pow(z.x(), order - 1);
      sum += rule.weights()[i] * z.x() * (value - channel.soft(loops, flavours) / z.rest());
    }
    return sum;
  }

  private static void meetsLesHouches(List<Stage> stages, String title, double alphaS)
      throws IOException {
    PartonSet set = new EvolvedSet("Les Houches", BuiltinSets.SPACE_LIKE, stages);
    assertThat(set.alphaS(1e4)).isCloseTo(alphaS, within(1e-6));
    List<double[]> rows = BenchmarkTables.after(Outside.path("dglap/les-houches.md"), title);
    assertThat(rows).hasSize(11);
    for (double[] row : rows.subList(0, 10)) {
      double[] f = set.at(1e4).xf(StrictMath.log(row[0]));
      double[] quarks = {
        f[index(2)] - f[index(-2)],
        f[index(1)] - f[index(-1)],
        f[index(-1)] - f[index(-2)],
        2 * (f[index(-1)] + f[index(-2)]),
        f[index(3)] + f[index(-3)],
        f[index(4)] + f[index(-4)],
        f[index(5)] + f[index(-5)]
      };
      for (int column = 1; column < row.length; column++) {
        assertThat(column == row.length - 1 ? f[index(21)] : quarks[column - 1])
            .as("column %d at x = %s", column, row[0])
            .isCloseTo(row[column], withinPercentage(PERCENT));
      }
    }
  }

  /** The input of hep-ph/0204316. */
  private static double[] lesHouches(double x) {
    double[] xf = new double[Flavours.COUNT];
    double antiDown = 0.1939875 * pow(x, -0.1) * pow(1 - x, 6);
    double antiUp = (1 - x) * antiDown;
    xf[index(2)] = antiUp + 5.1072 * pow(x, 0.8) * pow(1 - x, 3);
    xf[index(1)] = antiDown + 3.06432 * pow(x, 0.8) * pow(1 - x, 4);
    xf[index(-2)] = antiUp;
    xf[index(-1)] = antiDown;
    xf[index(3)] = 0.2 * (antiUp + antiDown);
    xf[index(-3)] = xf[index(3)];
    xf[index(21)] = 1.7 * pow(x, -0.1) * pow(1 - x, 5);
    return xf;
  }

  /** The pi+ shapes of hep-ph/0702250. */
  private static double[] toyFragmentation(double z) {
    double[] zd = new double[Flavours.COUNT];
    for (int parton : new int[] {-2, 1, 3, -3}) {
      zd[index(parton)] = toyShape(z, 0.094, 0.718, 6.266);
    }
    zd[index(2)] = toyShape(z, 0.401, -0.963, 1.370);
    zd[index(-1)] = zd[index(2)];
    zd[index(21)] = toyShape(z, 0.238, 1.943, 8);
    return zd;
  }

  private static double toyShape(double z, double momentum, double a, double b) {
    return momentum * pow(z, a + 1) * pow(1 - z, b) / StrictMath.exp(Beta.logBeta(a + 2, b + 1));
  }
}
