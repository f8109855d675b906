package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.numerics.Job;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The order, the coupling and the scale factor reach the evolution, and mean what they say. */
class DglapSettingsTest {
  private static final HelicityInputs INPUTS = LesHouches.polarizedPieces();

  /** Against small steps of the differential equation, down to a quarter of Q0^2. */
  @ParameterizedTest
  @CsvSource({"NLO, 0.118", "NLO, 0.125", "LO, 0.118", "NNLO, 0.118"})
  void theCouplingSolvesItsEquation(Order order, double atZ) {
    DglapSettings settings = new DglapSettings(order, atZ, 4);
    double from = 91.1876 * 91.1876;
    double a = atZ / (4 * Math.PI);
    for (double to : new double[] {4e6, 4.18 * 4.18, 1.6384, 1.6384 / 4}) {
      int flavours = to > 17 ? 5 : 4;
      double beta1 = order == Order.LO ? 0 : 102 - 38.0 / 3 * flavours;
      double beta2 = order == Order.NNLO ? (flavours == 5 ? 180.9074 : 406.3519) : 0;
      DoubleUnaryOperator slope =
          at -> -at * at * (11 - 2.0 / 3 * flavours + (beta1 + beta2 * at) * at);
      if (order == Order.NNLO && from == 4.18 * 4.18) {
        // This inverts the jump a + 14/3 a^3 at the bottom mass.
        a -= 14.0 / 3 * Math.pow(a, 3) * (1 - 14 * a * a);
      }
      double step = Math.log(to / from) / 20_000;
      for (int i = 0; i < 20_000; i++) {
        a += step * slope.applyAsDouble(a + step / 2 * slope.applyAsDouble(a));
      }
      assertThat(settings.alphaS(to)).isCloseTo(4 * Math.PI * a, withinPercentage(1e-3));
      from = to;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aScaleBelowTheLandauPoleIsRefused(Order order) {
    assertThatThrownBy(() -> new DglapSettings(order, 0.118, 1).alphaS(0.01))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Landau pole");
  }

  @Test
  void jobsOfOtherSettingsHaveOtherKeys() {
    assertThat(
            Stream.of(
                    DglapSettings.DEFAULT,
                    new DglapSettings(Order.LO, 0.118, 1),
                    new DglapSettings(Order.NNLO, 0.118, 1),
                    new DglapSettings(Order.NLO, 0.119, 1),
                    new DglapSettings(Order.NLO, 0.118, 4))
                .flatMap(settings -> HelicityEvolution.jobs(settings, 100).stream())
                .map(Job::key))
        .doesNotHaveDuplicates();
  }

  /**
   * Over a fixed range of scales, kappa changes the result by the first power of the coupling that
   * the order lacks. Halving a small coupling so divides the change by 8 at NLO. LO, which has no
   * compensating logarithm, is the control: there it divides it by 4.
   */
  @ParameterizedTest
  @CsvSource({"NLO, 4, 8", "NLO, 0.25, 8", "LO, 4, 4", "LO, 0.25, 4"})
  void kappaChangesOnlyTheNextOrder(Order order, double kappa, double ratio) {
    assertThat(changeByKappa(order, 0.004, kappa) / changeByKappa(order, 0.002, kappa))
        .isCloseTo(ratio, withinPercentage(5));
  }

  /**
   * At NNLO the ratio is 16. The flavours are fixed here, since the jump at a mass is of second
   * order, and so changes at third.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 4})
  void kappaChangesTheNnloEvolutionOnlyAtFourthOrder(double kappa) {
    DoubleUnaryOperator change =
        alphaS -> {
          double[] difference =
              Vectors.difference(fourFlavours(alphaS, kappa), fourFlavours(alphaS, 1));
          return Math.sqrt(Vectors.dot(difference, difference));
        };
    assertThat(change.applyAsDouble(0.004) / change.applyAsDouble(0.002))
        .isCloseTo(16, withinPercentage(5));
  }

  private static double[] fourFlavours(double alphaS, double kappa) {
    Stage stage =
        new Stage(new RunningCoupling(Order.NNLO, 4, 2, alphaS), kappa, LesHouches::polarized);
    // At the end of a stage nothing is interpolated in Q2, whose error would hide so small a
    // change.
    PartonSet set =
        new EvolvedSet("fixed", HelicityEvolution.KERNELS, List.of(stage, stage.next(20)));
    return set.at(Math.nextDown(400.0)).xf(Math.log(0.1));
  }

  @ParameterizedTest
  @EnumSource(names = {"NLO", "NNLO"})
  void theCoefficientFunctionsCouplingDoesNotDependOnKappa(Order order) {
    DglapSettings varied = new DglapSettings(order, 0.118, 4);
    var results = HelicityEvolution.jobs(varied, 2).stream().map(Job::compute).toList();
    assertThat(new HelicityEvolution(varied, results).expansion(5, 1).alphaS())
        .isEqualTo(new DglapSettings(order, 0.118, 1).alphaS(5));
  }

  /** LO evolution depends only on the ratio of the couplings at its ends, and kappa moves both. */
  @Test
  void kappaMultipliesTheSquaredScale() {
    DglapSettings varied = new DglapSettings(Order.LO, 0.118, 2);
    DglapSettings usual = new DglapSettings(Order.LO, 0.118, 1);
    double start = HelicityEvolution.LEAST_Q2;
    double fall = varied.alphaS(2 * start) / varied.alphaS(2 * 8);
    double equalFall =
        start * Math.exp(4 * Math.PI / usual.alphaS(start) * (fall - 1) / (11 - 8.0 / 3));
    assertThat(evolved(varied, 8)).containsExactly(evolved(usual, equalFall), within(1e-6));
  }

  /** Of all partons in quadrature, above m_b, so that both numbers of flavours take part. */
  private static double changeByKappa(Order order, double alphaS, double kappa) {
    double[] change =
        Vectors.difference(
            evolved(new DglapSettings(order, alphaS, kappa), 300),
            evolved(new DglapSettings(order, alphaS, 1), 300));
    return Math.sqrt(Vectors.dot(change, change));
  }

  private static double[] evolved(DglapSettings settings, double q2) {
    var results = HelicityEvolution.jobs(settings, q2).stream().map(Job::compute).toList();
    EvolvedInputs evolved = new HelicityEvolution(settings, results).at(q2, INPUTS);
    return Vectors.joined(Stream.of(0.001, 0.1, 0.5).map(x -> LesHouches.total(evolved, x)));
  }
}
