package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helifit.collinear.Flavours.index;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.helifit.Reference;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The coupling, the evolution and the structure functions at NNLO. */
class NnloEvolutionTest {
  private static final Map<Order, PartonSet> UNPOLARIZED =
      Map.of(
          Order.NLO,
          variable(Order.NLO, false, 0.35),
          Order.NNLO,
          variable(Order.NNLO, false, 0.35));
  private static final Map<Order, PartonSet> POLARIZED =
      Map.of(
          Order.NLO, variable(Order.NLO, true, 0.35), Order.NNLO, variable(Order.NNLO, true, 0.35));

  /** The Les Houches input has three flavours, as has its coupling, and lies at the charm mass. */
  private static PartonSet variable(Order order, boolean polarized, double alphaS) {
    Stage light =
        new Stage(
            new RunningCoupling(order, 3, 2, alphaS),
            polarized ? LesHouches::polarized : LesHouches::unpolarized);
    Stage charm = light.next(Math.sqrt(2));
    return new EvolvedSet(
        "Les Houches",
        polarized ? HelicityEvolution.KERNELS : BuiltinSets.SPACE_LIKE,
        List.of(light, charm, charm.next(4.5)));
  }

  @Test
  void theCouplingJumpsAtEachMass() {
    DglapSettings settings = new DglapSettings(Order.NNLO, 0.118, 1);
    assertThat(settings.alphaS(4.18 * 4.18)).isCloseTo(0.224340, within(1e-6));
    assertThat(settings.alphaS(Math.nextDown(4.18 * 4.18))).isCloseTo(0.224007, within(1e-6));
    assertThat(settings.alphaS(1.6384)).isCloseTo(0.379849, within(1e-6));
    assertThat(settings.stages().get(0).coupling().matchedAt(1.6384, 3, 1).alphaS())
        .isCloseTo(0.378250, within(1e-6));
  }

  /**
   * Where the couplings are matched matters only at fourth order, so halving alpha_s divides it by
   * 16.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 4})
  void theScaleOfTheCouplingsMatchingChangesOnlyTheNextOrder(double kappa) {
    DoubleUnaryOperator change =
        alphaS -> {
          RunningCoupling four = new RunningCoupling(Order.NNLO, 4, 20, alphaS);
          return four.matchedAt(20, 5, kappa).alphaS() - four.matchedAt(20, 5, 1).alphaS();
        };
    assertThat(change.applyAsDouble(0.01) / change.applyAsDouble(0.005))
        .isCloseTo(16, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"no, variable, 0.115605", "yes, four, 0.110141", "yes, variable, 0.115605"})
  void meetsTheLesHouchesTables(String polarized, String flavours, double alphaS) {
    PartonSet set =
        flavours.equals("four")
            ? LesHouches.polarizedSet(Order.NNLO)
            : (polarized.equals("yes") ? POLARIZED : UNPOLARIZED).get(Order.NNLO);
    assertThat(set.alphaS(1e4)).isCloseTo(alphaS, within(1e-6));
    List<String[]> rows = Reference.rows(Reference.path("les-houches-nnlo.csv"));
    List<String> names = List.of(rows.get(0));
    List<String[]> table =
        rows.stream().filter(row -> row[0].equals(polarized) && row[1].equals(flavours)).toList();
    assertThat(table).hasSize(8);
    for (String[] row : table) {
      double[] xf = set.at(1e4).xf(Math.log(Double.parseDouble(row[2])));
      for (int column = 3; column < row.length; column++) {
        String name = names.get(column);
        double found =
            name.equals("s_v")
                ? xf[index(3)] - xf[index(-3)]
                : LesHouches.columns(xf)[LesHouches.COLUMNS.indexOf(name)];
        double expected = Double.parseDouble(row[column]);
        assertThat(found)
            .as("%s at x = %s", name, row[2])
            .isCloseTo(expected, within(1e-3 * Math.abs(expected)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"NLO, 2", "NNLO, 3"})
  void theProtonHasTheReferenceStructureFunctions(Order order, int column) {
    List<String[]> rows = Reference.rows(Reference.path("nnlo-structure-functions.csv"));
    assertThat(rows).hasSize(13);
    for (String[] text : rows.subList(1, rows.size())) {
      double[] row = Arrays.stream(text).mapToDouble(Double::parseDouble).toArray();
      double[] found =
          proton(order, UNPOLARIZED.get(order), POLARIZED.get(order), row[1], row[0], 1);
      for (int i = 0; i < found.length; i++) {
        assertThat(found[i])
            .as("%s at x = %s, Q2 = %s", rows.get(0)[column + 2 * i], row[1], row[0])
            .isCloseTo(row[column + 2 * i], withinPercentage(0.02));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NLO, 0.01, 0.75264",
    "NLO, 0.3, 0.19504",
    "NNLO, 0.01, 0.74087",
    "NNLO, 0.3, 0.18511"
  })
  void g1AtAnotherRenormalizationScale(Order order, double x, double g1) {
    assertThat(proton(order, UNPOLARIZED.get(order), POLARIZED.get(order), x, 10, 2)[0])
        .isCloseTo(g1, withinPercentage(0.02));
  }

  /**
   * Halving a small coupling divides the change by 4 at NLO and by 8 at NNLO, in g1, F2 and F_L
   * alike. The bottom mass lies between Q2 and 4 Q2 here.
   */
  @ParameterizedTest
  @CsvSource({"NLO, 4", "NNLO, 8"})
  void theRenormalizationScaleChangesOnlyTheNextOrder(Order order, double ratio) {
    DoubleFunction<double[]> change =
        alphaS -> {
          PartonSet pdf = variable(order, false, alphaS);
          PartonSet helicities = variable(order, true, alphaS);
          return Vectors.difference(
              proton(order, pdf, helicities, 0.1, 10, 4),
              proton(order, pdf, helicities, 0.1, 10, 1));
        };
    double[] larger = change.apply(0.004);
    double[] smaller = change.apply(0.002);
    assertThat(Vectors.of(3, i -> larger[i] / smaller[i]))
        .containsExactly(new double[] {ratio, ratio, ratio}, within(0.05 * ratio));
  }

  /** Both add e^2 a^2 W, and a struck quark with no gluon around shows it. */
  @Test
  void sidisGainsTheSameTermInBothStructureFunctions() {
    // These are powers, so that the convolutions give the moment W(2, 3) as x and z go to 0.
    double x = 1e-6;
    double z = 1e-4;
    double[] found = new double[2];
    for (Order order : List.of(Order.NLO, Order.NNLO)) {
      Convolved pdf = Convolution.at(x, order).apply(logX -> onlyUp(x * x * Math.exp(-logX)));
      Convolved ff =
          Convolution.at(z, order).apply(logZ -> onlyUp(z * z * z * Math.exp(-2 * logZ)));
      Expansion expansion = new Expansion(order, 0.4 * Math.PI, 4, 1);
      double f1 = StructureFunctions.semiInclusive(pdf, ff, x, expansion, Charm.MASSIVE).f1();
      double g1 = new HelicityCoefficients(expansion).addSemiInclusive(2, 2, ff, 2.0 / 9).of(pdf);
      Vectors.addScaled(found, order == Order.NNLO ? 1 : -1, new double[] {f1, g1});
    }
    double expected = 2.0 / 9 * 0.01 * 358.4207;
    assertThat(found).containsExactly(new double[] {expected, expected}, within(1e-4 * expected));
  }

  private static double[] onlyUp(double value) {
    return Vectors.of(Flavours.COUNT, parton -> parton == index(Flavours.UP) ? value : 0);
  }

  /** g1, F2 and F_L, with every flavour of the evolution in the sum. */
  private static double[] proton(
      Order order, PartonSet pdf, PartonSet helicities, double x, double q2, double kappa) {
    Expansion expansion = Expansion.of(order, pdf, q2, kappa);
    Convolution convolution = Convolution.at(x, order);
    HelicityCoefficients g1 = new HelicityCoefficients(expansion);
    for (int quark = Flavours.DOWN; quark <= pdf.flavours(q2); quark++) {
      double factor = Math.pow(Flavours.charge(quark), 2) / 2;
      g1.addInclusive(quark, factor).addInclusive(-quark, factor);
    }
    PartonSet.Slice slice = pdf.at(q2);
    double[] sum = unpolarized(convolution.apply(slice), x, expansion, Charm.MASSLESS);
    if (pdf.flavours(q2) == Flavours.BOTTOM) {
      // The structure functions leave b out. Its term is a quarter of that of c, once the two swap.
      Convolved swapped = convolution.apply(logX -> charmAndBottomSwapped(slice.xf(logX)));
      Vectors.addScaled(sum, 0.25, unpolarized(swapped, x, expansion, Charm.MASSLESS));
      Vectors.addScaled(sum, -0.25, unpolarized(swapped, x, expansion, Charm.MASSIVE));
    }
    return new double[] {g1.of(convolution.apply(helicities.at(q2))), sum[0], sum[1]};
  }

  /** F2 and F_L. */
  private static double[] unpolarized(Convolved pdf, double x, Expansion expansion, Charm charm) {
    StructureFunctions found = StructureFunctions.inclusive(pdf, x, expansion, charm);
    return new double[] {2 * x * found.f1() + found.fl(), found.fl()};
  }

  private static double[] charmAndBottomSwapped(double[] xf) {
    double[] swapped = xf.clone();
    for (int sign : new int[] {1, -1}) {
      swapped[index(sign * Flavours.CHARM)] = xf[index(sign * Flavours.BOTTOM)];
      swapped[index(sign * Flavours.BOTTOM)] = xf[index(sign * Flavours.CHARM)];
    }
    return swapped;
  }
}
