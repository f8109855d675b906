package org.helifit.smallx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.Parameter;
import org.helifit.model.Parton;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Coupling;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.smallx.solver.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The continuum against the cases that can be solved without a grid. */
class ExactSolutionsTest {
  /** Terms of the non-singlet's series; at these x, the next is below rounding. */
  private static final int TERMS = 30;

  private static final int POWERS = 2 * TERMS + 8;

  /** As {x, Q2}: above and below x0, next to it, and on both sides of the cutoff. */
  private static final double[][] POINTS = {
    {0.5, 10}, {0.1, 3}, {0.09, 1.1}, {0.3, 0.6}, {3e-3, 0.5}, {1e-3, 10}, {1e-6, 40}
  };

  /** Delta G at Q2 = 10 from arXiv:2304.06161, as {x, Gt.a, Gt.b, Gt.c, G2.a, G2.b, G2.c}. */
  private static final double[][] CLOSED_FORM = {
    {0.1, 10.84154238, 6.068319561, 8.154392495, 26.37640269, 13.70375675, 16.65088497},
    {1e-2, 126.5877002, 69.00269207, 73.32207646, 190.5700341, 89.30282111, 111.9359414},
    {1e-3, 1434.292002, 859.3189329, 732.5571914, 1946.034609, 1048.602327, 1073.878649},
    {1e-5, 235081.2462, 156688.8459, 112544.2109, 338109.8262, 212931.3253, 175743.1946}
  };

  private static Model model(String kernel, double x0, double coupling, boolean quadratic) {
    var settings =
        new EvolutionSettings(
            Bases.kernel(kernel),
            new Scheme.Continuum(),
            new Variables(x0, 1),
            new Coupling.Fixed(coupling));
    return new SmallXPlan(settings, new Extent(1e-6, 40), quadratic).solve();
  }

  private static double basis(
      Model model, Parameter parameter, Parton parton, double x, double q2) {
    return model.at(parton, x, q2).coefficients()[model.parameters().indexOf(parameter)];
  }

  private static double distanceFromClosedForm(String kernel) {
    Model model = model(kernel, 1, 0.25, false);
    double worst = 0;
    for (double[] row : CLOSED_FORM) {
      int column = 1;
      for (String group : List.of("Gt", "G2")) {
        for (Coefficient coefficient : Coefficient.LINEAR) {
          double found = basis(model, coefficient.of(group), Parton.GLUON, row[0], 10);
          worst = Math.max(worst, Math.abs(found / row[column++] - 1));
        }
      }
    }
    return worst;
  }

  @Test
  void withoutQuarkLoopsTheGluonMeetsItsClosedForm() {
    assertThat(distanceFromClosedForm("kps-ctt-nf0")).isLessThan(1e-7);
    assertThat(distanceFromClosedForm("kps-ctt")).as("with quark loops").isGreaterThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1})
  void theNonSingletMeetsItsPowerSeries(double x0) {
    Model model = model("kps-ctt", x0, 0.3, true);
    assertThat(distanceFromSeries(model, x0, 0.3)).isLessThan(1e-7);
    assertThat(distanceFromSeries(model, x0, 0.3001)).as("at another coupling").isGreaterThan(1e-4);
  }

  private static double distanceFromSeries(Model model, double x0, double coupling) {
    double worst = 0;
    for (Coefficient coefficient : Coefficient.values()) {
      for (double[] point : POINTS) {
        double exact = quark(coefficient, x0, coupling, point[0], point[1]);
        double found = basis(model, coefficient.of("NSd"), Parton.D_MINUS, point[0], point[1]);
        worst = Math.max(worst, Math.abs(found / exact - 1));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(strings = {"kps-ctt", "kps-ctt-nf0", "kps-ctt-2024"})
  void atVanishingCouplingTheInitialConditionsRemain(String kernel) {
    double coupling = 1e-14;
    Model model = model(kernel, 0.1, coupling, true);
    for (Coefficient coefficient : Coefficient.values()) {
      for (double[] point : POINTS) {
        double x = point[0];
        double q2 = point[1];
        double quark = quark(coefficient, 0.1, 0, x, q2);
        assertThat(basis(model, coefficient.of("Qu"), Parton.U_PLUS, x, q2) / quark)
            .isCloseTo(-1, within(1e-9));
        assertThat(basis(model, coefficient.of("Qd"), Parton.U_PLUS, x, q2) / quark)
            .isCloseTo(0, within(1e-9));
        assertThat(basis(model, coefficient.of("G2"), Parton.U_PLUS, x, q2) / quark)
            .isCloseTo(-2, within(1e-9));
        if (q2 > 1) {
          double eta = Variables.rapidity(x / q2);
          double g2 = value(initial(coefficient, 0), eta, Variables.rapidity(x));
          double gluon = 2 * Kernel.NC * g2 / (Math.PI * Math.PI * coupling);
          assertThat(basis(model, coefficient.of("G2"), Parton.GLUON, x, q2) / gluon)
              .isCloseTo(1, within(1e-9));
        }
      }
    }
  }

  /**
   * Delta q- at Lambda = 1 GeV. With t = eta - y0 and u = eta - s10 - y0, Eq. (A5) reads G = G0 +
   * (alpha_s / 2) K G, where K is {@link #integral}. The hPDF's integral is K too.
   */
  private static double quark(
      Coefficient coefficient, double x0, double coupling, double x, double q2) {
    double y0 = Variables.rapidity(x0);
    double eta = Variables.rapidity(x / q2);
    double reach = Math.min(eta, Variables.rapidity(x));
    double sum = value(integral(initial(coefficient, 0)), eta, Math.min(reach, y0));
    double[][] term = initial(coefficient, y0);
    for (int n = 0; n < TERMS && reach > y0; n++) {
      term = integral(term);
      sum += Math.pow(coupling / 2, n) * value(term, eta - y0, reach - y0);
    }
    return sum / (Math.PI * Math.PI);
  }

  /**
   * A term of the initial condition as [power of t][power of u], with eta = t + y0 and s10 = t - u.
   */
  private static double[][] initial(Coefficient coefficient, double y0) {
    return switch (coefficient) {
      case A -> new double[][] {{y0}, {1}};
      case B -> new double[][] {{0, -1}, {1}};
      case C -> new double[][] {{1}};
      case D -> new double[][] {{y0 * y0}, {2 * y0}, {1}};
      case E -> new double[][] {{0, -y0}, {y0, -1}, {1}};
      case F -> new double[][] {{0, 0, 1}, {0, -2}, {1}};
    };
  }

  /** The integral of a polynomial over 0 < u' < u and u' < t' < t. */
  private static double[][] integral(double[][] polynomial) {
    double[][] result = new double[polynomial.length + 1][POWERS];
    for (int m = 0; m < polynomial.length; m++) {
      for (int n = 0; n < polynomial[m].length; n++) {
        if (polynomial[m][n] != 0) {
          result[m + 1][n + 1] += polynomial[m][n] / ((m + 1) * (n + 1));
          result[0][m + n + 2] -= polynomial[m][n] / ((m + 1) * (m + n + 2));
        }
      }
    }
    return result;
  }

  private static double value(double[][] polynomial, double t, double u) {
    double sum = 0;
    for (int m = polynomial.length - 1; m >= 0; m--) {
      double row = 0;
      for (int n = polynomial[m].length - 1; n >= 0; n--) {
        row = row * u + polynomial[m][n];
      }
      sum = sum * t + row;
    }
    return sum;
  }
}
