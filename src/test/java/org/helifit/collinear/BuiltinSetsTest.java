package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.collinear.Flavours.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.helifit.Interrupted;
import org.helifit.Outside;
import org.helifit.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltinSetsTest {
  private static final List<Integer> COLUMNS = List.of(2, -2, 1, -1, 3, -3, 4, 21);

  @ParameterizedTest
  @CsvSource({"1, 0.49128", "1.96, 0.379539", "4, 0.313707", "10, 0.257742", "8315.178, 0.120179"})
  void couplingIsThatOfMstw(double q2, double alphaS) {
    assertThat(BuiltinSets.proton().alphaS(q2)).isCloseTo(alphaS, within(1e-6));
  }

  @Test
  void protonMeetsTheAuthorsGrid() throws IOException {
    meetsGrid(BuiltinSets.proton(), "MSTW2008 NLO", 1, 2, -2, 1, -1, 3, -3);
  }

  @Test
  void pionMeetsTheAuthorsGrid() throws IOException {
    meetsGrid(BuiltinSets.pion(), "DSS07 NLO pi+", 3, 2, -2, 1, -1, 3, -3, 4);
    meetsGrid(BuiltinSets.pion(), "DSS07 NLO pi+", 7, 21);
  }

  /** The norm of the unfavoured FFs is published with one digit, 0.008, so to 6%. */
  @Test
  void kaonMeetsTheAuthorsGrid() throws IOException {
    meetsGrid(BuiltinSets.kaon(), "DSS07 NLO K+", 3, 2, -3, 4);
    meetsGrid(BuiltinSets.kaon(), "DSS07 NLO K+", 7, -2, 1, -1, 3, 21);
  }

  /** The valence integrals converge slowly; x below 1e-9 holds up to 0.3% of them. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 100, 1e6})
  void protonKeepsItsSumRules(double q2) {
    PartonSet.Slice slice = BuiltinSets.proton().at(q2);
    double momentum =
        integral(slice, 20.7, (x, xf) -> x * IntStream.range(0, 13).mapToDouble(i -> xf[i]).sum());
    assertThat(momentum).isCloseTo(1, within(1e-4));
    assertThat(integral(slice, 20.7, (x, xf) -> xf[index(1)] - xf[index(-1)]))
        .isCloseTo(1, within(2e-4));
    assertThat(integral(slice, 20.7, (x, xf) -> xf[index(2)] - xf[index(-2)]))
        .isBetween(1.994, 2.0);
    assertThat(integral(slice, 20.7, (x, xf) -> xf[index(3)] - xf[index(-3)]))
        .isCloseTo(0, within(2e-3));
  }

  /** alpha_s(M_Z) is the paper's, and the sum rules test the input's parameters. */
  @Test
  void theNnloProtonHasItsCouplingAndSumRules() {
    PartonSet proton = BuiltinSets.proton(Order.NNLO);
    assertThat(proton.alphaS(91.1876 * 91.1876)).isCloseTo(0.11707, within(1e-5));
    PartonSet.Slice input = logX -> Mstw2008.nnlo().get(0).input().xf(StrictMath.exp(logX));
    assertThat(integral(input, 80, (x, xf) -> xf[index(2)] - xf[index(-2)]))
        .isCloseTo(2, within(1e-4));
    assertThat(integral(input, 80, (x, xf) -> xf[index(1)] - xf[index(-1)]))
        .isCloseTo(1, within(1e-4));
    assertThat(integral(input, 80, (x, xf) -> xf[index(3)] - xf[index(-3)]))
        .isCloseTo(0, within(1e-5));
    for (double q2 : new double[] {1, 3, 100, 1e6}) {
      assertThat(integral(proton.at(q2), 20.7, (x, xf) -> x * Arrays.stream(xf).sum()))
          .as("the momentum at Q2 = %s", q2)
          .isCloseTo(1, within(1e-4));
    }
  }

  /** Down to x = exp(-80), where nothing is left of the integrals. */
  @Test
  void inputsHaveThePublishedIntegrals() {
    PartonSet.Slice proton = logX -> Mstw2008.nlo().get(0).input().xf(StrictMath.exp(logX));
    assertThat(integral(proton, 80, (x, xf) -> xf[index(2)] - xf[index(-2)]))
        .isCloseTo(1.99997, within(1e-5));
    assertThat(integral(proton, 80, (x, xf) -> xf[index(-1)] - xf[index(-2)]))
        .isCloseTo(0.087673, within(2e-6));
    PartonSet.Slice kaon = logZ -> Dss07.kaon().get(0).input().xf(StrictMath.exp(logZ));
    assertThat(integral(kaon, 80, (z, zd) -> z * (zd[index(3)] + zd[index(-3)])))
        .isCloseTo(0.343, within(1e-5));
  }

  @Test
  void finerGridsChangeLittle() {
    var kernels = new GridKernels(Splitting.Kind.TIME_LIKE, new NestedGrid(5e-3, 1.0 / 53, 4));
    PartonSet finer = new EvolvedSet("finer", kernels, Dss07.kaon());
    for (double z = 0.01; z < 0.9; z *= 1.07) {
      for (int parton : COLUMNS) {
        assertThat(BuiltinSets.kaon().xf(parton, z, 10))
            .as("parton %d at z = %s", parton, z)
            .isCloseTo(finer.xf(parton, z, 10), withinPercentage(0.1));
      }
    }
  }

  @Test
  void valuesDoNotDependOnEarlierQueriesOrThreads() {
    PartonSet rising = new EvolvedSet("rising", BuiltinSets.TIME_LIKE, Dss07.pion());
    PartonSet mixed = new EvolvedSet("mixed", BuiltinSets.TIME_LIKE, Dss07.pion());
    double[] expected = IntStream.range(1, 40).mapToDouble(q -> rising.xf(2, 0.3, q * q)).toArray();
    assertThat(
            IntStream.range(1, 40).parallel().mapToDouble(q -> mixed.xf(2, 0.3, q * q)).toArray())
        .isEqualTo(expected);
    PartonSet late = new EvolvedSet("late", BuiltinSets.TIME_LIKE, Dss07.pion());
    late.at(1e6);
    assertThat(late.xf(2, 0.3, 4)).isEqualTo(expected[1]);
  }

  @Test
  void heavyFragmentationJumpsAtItsMassAndTheRestIsContinuous() {
    double threshold = 1.43 * 1.43;
    double below = Math.nextDown(threshold);
    PartonSet pion = BuiltinSets.pion();
    assertThat(pion.xf(4, 0.3, below)).isZero();
    assertThat(pion.xf(4, 0.3, threshold)).isGreaterThan(0.1);
    assertThat(pion.xf(21, 0.3, below)).isCloseTo(pion.xf(21, 0.3, threshold), within(1e-12));
  }

  @Test
  void hadronIsPionPlusKaon() {
    assertThat(BuiltinSets.hadron().xf(-3, 0.4, 5))
        .isEqualTo(BuiltinSets.pion().xf(-3, 0.4, 5) + BuiltinSets.kaon().xf(-3, 0.4, 5));
  }

  @Test
  void answersAtTheEdgesAndRefusesBeyond() {
    PartonSet proton = BuiltinSets.proton();
    assertThat(proton.xf(2, 1e-9, 1e6)).isPositive();
    assertThat(proton.xf(2, 1, 1)).isZero();
    assertThatThrownBy(() -> proton.at(0.9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not Q2 = 0.9");
    assertThatThrownBy(() -> proton.xf(2, 1e-10, 10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not x = 1.000e-10");
  }

  /** Over ln x. */
  private static double integral(
      PartonSet.Slice slice, double depth, ToDoubleBiFunction<Double, double[]> integrand) {
    Quadrature rule = Quadrature.graded(depth, 0.05);
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      double logX = -rule.nodes()[i];
      sum += rule.weights()[i] * integrand.applyAsDouble(StrictMath.exp(logX), slice.xf(logX));
    }
    return sum;
  }

  private static void meetsGrid(PartonSet set, String title, double percent, int... partons)
      throws IOException {
    List<double[]> rows = BenchmarkTables.after(Outside.path("dglap/grid-values.md"), title);
    assertThat(rows).hasSizeGreaterThanOrEqualTo(12);
    for (double[] row : rows) {
      for (int parton : partons) {
        assertThat(set.xf(parton, row[1], row[0]))
            .as("parton %d at x = %s, Q2 = %s", parton, row[1], row[0])
            .isCloseTo(row[2 + COLUMNS.indexOf(parton)], withinPercentage(percent));
      }
    }
  }

  @Test
  void anAbandonedEvolutionStopsAndSpoilsNothing() {
    PartonSet set = new EvolvedSet("again", BuiltinSets.TIME_LIKE, Dss07.pion());
    Interrupted.assertStops(() -> set.xf(2, 0.3, 10));
    assertThat(set.xf(2, 0.3, 10)).isEqualTo(BuiltinSets.pion().xf(2, 0.3, 10));
  }
}
