package org.helifit.smallx.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.linear.MatrixUtils;
import org.helifit.smallx.Bases;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.KpsCtt;
import org.helifit.smallx.equations.KpsCtt2024;
import org.helifit.smallx.equations.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AsymptoticsTest {
  private static final double LAST_ETA = 24;

  /** The growth rate at eta = infinity of ln G2 = rate eta + b ln eta + c + d/eta + e/eta^2. */
  private static double growthRate(Sector sector, double step) {
    int last = (int) Math.round(LAST_ETA / step);
    var initial = InitialCondition.unit(Sector.GT, Coefficient.C);
    double[] g2 =
        new TrapezoidSolver(sector, initial, new Grid(step, 2, last + 1), 0, size -> 1)
            .solve(1)
            .gluon()[1];
    double[][] terms = new double[5][];
    double[] logarithms = new double[5];
    for (int n = 0; n < 5; n++) {
      int node = last - n * last / 8;
      double eta = node * step;
      terms[n] = new double[] {eta, Math.log(eta), 1, 1 / eta, 1 / (eta * eta)};
      logarithms[n] = Math.log(Math.abs(g2[node]));
    }
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(terms)).operate(logarithms)[0];
  }

  /** Nf = 0 is exact (arXiv:2304.06161); the corrected kernel is that of arXiv:2406.11647. */
  @ParameterizedTest
  @CsvSource({
    "kps-ctt, 0, 3.66074",
    "kps-ctt, 2, 3.516",
    "kps-ctt, 3, 3.426",
    "kps-ctt, 4, 3.316",
    "kps-ctt-2024, 2, 3.5452",
    "kps-ctt-2024, 3, 3.4791",
    "kps-ctt-2024, 4, 3.4051"
  })
  void intercepts(String kernel, int flavours, double expected) {
    var sector =
        Sector.of(
            kernel.equals("kps-ctt") ? KpsCtt.kernel(flavours) : KpsCtt2024.kernel(flavours),
            Source.Channel.SINGLET);
    double intercept = (4 * growthRate(sector, 0.05) - growthRate(sector, 0.1)) / 3;
    assertThat(intercept).isCloseTo(expected, within(0.002));
  }

  @Test
  void withoutQuarksTheKernelsAgree() {
    var grid = new Grid(0.1, 10, 60);
    Solution[] solutions = new Solution[4];
    for (int i = 0; i < 2; i++) {
      var sector =
          Sector.of(i == 0 ? KpsCtt.kernel(0) : KpsCtt2024.kernel(0), Source.Channel.SINGLET);
      double[] ones = {1, 1, 1, 1};
      var initial = new InitialCondition(ones, ones, ones, ones, ones, ones);
      solutions[i] = new LatticeSolver(sector, initial, grid, 1, s -> 0.3, 1).solve();
      solutions[i + 2] = new TrapezoidSolver(sector, initial, grid, 1, s -> 0.3).solve(1);
    }
    for (int i = 0; i < 4; i += 2) {
      assertThat(solutions[i + 1].quark()[9][59])
          .isCloseTo(solutions[i].quark()[9][59], withinPercentage(1e-11));
      assertThat(solutions[i + 1].gluon()[9][59])
          .isCloseTo(solutions[i].gluon()[9][59], withinPercentage(1e-11));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"A", "B", "C"})
  void uncutNonSingletTendsToItsBesselSolution(Coefficient coefficient) {
    var check = new UncutNonSinglet(0.3, Math.exp(-1.5999999 / Variables.LOG_UNIT), coefficient);
    double[] values = new double[3];
    for (int level = 0; level < 3; level++) {
      values[level] = check.lattice(0.02 / (1 << level), 15 << level, 500 << level)[500 << level];
    }
    assertThat((8 * values[2] - 6 * values[1] + values[0]) / 3)
        .isCloseTo(check.exact(0.3, 10), withinPercentage(1e-3));
  }

  /**
   * With the cut, G(t, u) obeys G_tu = alpha_s G / 2 for t = s10 + u, with G_u = 0 at s10 = 0, and
   * so G = I0(z) - (u / t) I2(z) with z^2 = 2 alpha_s t u.
   */
  @Test
  void cutNonSingletTendsToItsBesselSolution() {
    double[] values = new double[3];
    for (int level = 0; level < 3; level++) {
      int last = 400 << level;
      var solver =
          new LatticeSolver(
              Sector.of(Bases.DEFAULTS.kernel(), Source.Channel.NON_SINGLET),
              InitialCondition.unit(0, Coefficient.C),
              new Grid(0.02 / (1 << level), 1, last + 1),
              0,
              size -> 0.3,
              1);
      for (int j = 0; j < last; j++) {
        solver.advance();
      }
      values[level] = solver.amplitudes(last / 4)[0];
    }
    double w = 0.15 * 8 * 6;
    double exact =
        UncutNonSinglet.reducedBessel(0, w) - 0.75 * w * UncutNonSinglet.reducedBessel(2, w);
    assertThat((8 * values[2] - 6 * values[1] + values[0]) / 3)
        .isCloseTo(exact, withinPercentage(1e-3));
  }
}
