package org.helifit.collinear;

import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.collinear.Flavours.index;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.helifit.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver, on the grids of the built-in sets, against benchmarks and sum rules. */
class DglapTest {
  private static final double PERCENT = 0.1;

  @Test
  void meetsLesHouchesWithVariableFlavours() {
    List<double[]> rows = LesHouches.reference(false);
    assertThat(rows).hasSize(8);
    LesHouches.assertMeets(LesHouches.unpolarizedSet(4.5, 175), rows);
  }

  /** The values of hep-ph/0204316. */
  @Test
  void meetsTheLesHouchesCouplings() {
    assertThat(LesHouches.unpolarizedSet().alphaS(1e4)).isCloseTo(0.110902, within(1e-6));
    assertThat(LesHouches.unpolarizedSet(4.5, 175).alphaS(1e4)).isCloseTo(0.116032, within(1e-6));
  }

  @Test
  void meetsTheTimeLikeReference() {
    Stage stage =
        new Stage(new RunningCoupling(Order.NLO, 4, 2, 0.35), DglapTest::toyFragmentation);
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
      for (Order order : List.of(Order.LO, Order.NLO)) {
        double[] second = new double[Channel.values().length];
        for (Channel channel : Channel.values()) {
          second[channel.ordinal()] = moment(kind, channel, order, flavours, 2);
        }
        double qq = second[0] + flavours * second[Channel.SINGLET_TO_QUARK.ordinal()];
        double qg = second[Channel.GLUON_TO_QUARK.ordinal()];
        double gq = second[Channel.SINGLET_TO_GLUON.ordinal()];
        double gg = second[Channel.GLUON_TO_GLUON.ordinal()];
        // Space-like, the total momentum is constant; time-like, that of each parent parton.
        boolean space = kind == Splitting.Kind.SPACE_LIKE;
        assertThat(qq + (space ? gq : qg / 2)).isCloseTo(0, within(1e-4));
        assertThat(gg + flavours * (space ? qg : 2 * gq)).isCloseTo(0, within(1e-4));
        assertThat(moment(kind, Channel.MINUS, order, flavours, 1)).isCloseTo(0, within(1e-4));
      }
    }
  }

  static double moment(Splitting.Kind kind, Channel channel, Order order, int flavours, int n) {
    Quadrature rule = Quadrature.graded(40, 0.01);
    double sum = Splitting.local(kind, channel, order, flavours);
    for (int i = 0; i < rule.size(); i++) {
      Fraction z = Fraction.atDepth(rule.nodes()[i]);
      double value = new Splitting(kind, z).value(channel, order, flavours) * pow(z.x(), n - 1);
      sum +=
          rule.weights()[i] * z.x() * (value - Splitting.soft(channel, order, flavours) / z.rest());
    }
    return sum;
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
