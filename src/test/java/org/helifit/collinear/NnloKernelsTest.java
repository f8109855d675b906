package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.helifit.Reference;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each NNLO kernel against independent values and against its sum rules. All are coefficients of
 * powers of alpha_s / 4 pi, and a name that starts with d is that of a polarized kernel.
 */
class NnloKernelsTest {
  private static final Map<String, Channel> CHANNELS =
      Map.of(
          "nsp",
          Channel.PLUS,
          "qq",
          Channel.PLUS,
          "nsm",
          Channel.MINUS,
          "nss",
          Channel.VALENCE_TO_QUARK,
          "ps",
          Channel.SINGLET_TO_QUARK,
          "hq",
          Channel.SINGLET_TO_QUARK,
          "qg",
          Channel.GLUON_TO_QUARK,
          "hg",
          Channel.GLUON_TO_QUARK,
          "gq",
          Channel.SINGLET_TO_GLUON,
          "gg",
          Channel.GLUON_TO_GLUON);

  /**
   * A distribution: its ordinary part, the part that the plus prescription acts on, and its delta
   * term.
   */
  private record Kernel(
      ToDoubleFunction<Fraction> regular, ToDoubleFunction<Fraction> singular, double local) {
    static Kernel withPole(ToDoubleFunction<Fraction> whole, double soft, double local) {
      return new Kernel(z -> whole.applyAsDouble(z) - soft / z.rest(), z -> soft / z.rest(), local);
    }

    static Kernel of(ShapeSum sum) {
      return new Kernel(
          z -> sum.of(shape -> shape.regular(z)),
          z -> sum.of(shape -> shape.singular(z)),
          sum.weights()[Shape.DELTA.ordinal()]);
    }

    /** The trapezoid rule in ln ln(1/z), in which the integrand falls off fast at both ends. */
    double moment(int n) {
      double step = 0.1;
      double sum = local;
      for (double depth = 1e-18; depth < 60; depth *= Math.exp(step)) {
        Fraction z = Fraction.atDepth(depth);
        double lessOne = Math.expm1((n - 1) * z.log());
        double integrand =
            regular.applyAsDouble(z) * Math.pow(z.x(), n - 1) + singular.applyAsDouble(z) * lessOne;
        sum += step * depth * z.x() * integrand;
      }
      return sum;
    }
  }

  private static Kernel kernel(String name, int nf) {
    Splitting.Kind kind =
        name.startsWith("d") ? Splitting.Kind.POLARIZED : Splitting.Kind.SPACE_LIKE;
    if (name.contains("P2")) {
      Channel channel = CHANNELS.get(name.split("P2")[1]);
      return Kernel.withPole(
          z -> 8 * new Splitting(kind, z).value(channel, Order.NNLO, nf),
          8 * Splitting.soft(channel, Order.NNLO, nf),
          8 * Splitting.local(kind, channel, Order.NNLO, nf));
    }
    if (name.contains("A")) {
      Channel channel = CHANNELS.get(name.split("A")[1]);
      return Kernel.withPole(
          z -> new Splitting(kind, z).matching(channel),
          NnloMatching.soft(channel),
          NnloMatching.local(kind, channel));
    }
    String[] parts = name.split("c2");
    NnloCoefficients.Terms terms =
        Map.of(
                "d",
                NnloHelicityCoefficients.g1(nf),
                "F2",
                NnloCoefficients.f2(nf),
                "FL",
                NnloCoefficients.fl(nf))
            .get(parts[0]);
    return Kernel.of(
        Map.of("ns", terms.nonSinglet(), "ps", terms.pureSinglet(), "g", terms.gluon())
            .get(parts[1]));
  }

  private static double moment(String name, int nf, int n) {
    return kernel(name, nf).moment(n);
  }

  @Test
  void kernelsHaveTheReferenceValuesAndMoments() {
    List<String[]> rows = Reference.rows(Reference.path("nnlo-kernels.csv"));
    assertThat(rows).hasSize(31);
    double[] x = {0.001, 0.1, 0.7};
    for (String[] row : rows.subList(1, rows.size())) {
      Kernel kernel = kernel(row[0], 4);
      for (int column = 0; column < 5; column++) {
        double found =
            column < x.length
                ? kernel.regular().applyAsDouble(Fraction.atDepth(-Math.log(x[column])))
                : kernel.moment(column - 1);
        assertThat(found)
            .as("%s at %s", row[0], rows.get(0)[column + 1])
            .isCloseTo(Double.parseDouble(row[column + 1]), withinPercentage(2e-4));
      }
    }
  }

  /** These are the values of the parametrizations, which miss the exact ones in the last digits. */
  @ParameterizedTest
  @CsvSource({
    "dP2nsp, -0.0003",
    "dP2qg, -0.0005",
    "dP2gg, 406.3515",
    "dP2ps, -150.2222",
    "P2nss, 0.0003",
    "dc2ns, -52",
    "dc2ps, 13.2664",
    "dc2g, 0",
    "Aqq, 0",
    "dAhg, 0",
    "dAhq, 4"
  })
  void firstMoments(String name, double expected) {
    assertThat(moment(name, 4, 1)).isCloseTo(expected, within(2e-4));
  }

  @Test
  void secondMoments() {
    assertThat(quarkMomentumChange(4)).isCloseTo(-0.0144, within(2e-4));
    assertThat(gluonMomentumChange(4)).isCloseTo(0.0027, within(2e-4));
    assertThat(moment("Aqq", 4, 2) + moment("Ahq", 4, 2) + moment("Agq", 4, 2))
        .isCloseTo(0, within(2e-4));
    assertThat(moment("Ahg", 4, 2) + moment("Agg", 4, 2)).isCloseTo(0.0004, within(2e-4));
  }

  /** The terms that cancel in the splitting functions' rules are of the order of a thousand. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void exactSumRulesHoldForAnyNumberOfFlavours(int nf) {
    assertThat(quarkMomentumChange(nf)).isCloseTo(0, within(0.05));
    assertThat(gluonMomentumChange(nf)).isCloseTo(0, within(0.05));
    assertThat(moment("dP2nsp", nf, 1)).isCloseTo(0, within(0.005));
    assertThat(moment("dP2qg", nf, 1)).isCloseTo(0, within(0.005));
    assertThat(moment("dP2gg", nf, 1)).isCloseTo(Qcd.beta2(nf), within(0.005));
    double twoLoopGq =
        4 * DglapTest.moment(Splitting.Kind.POLARIZED, Channel.SINGLET_TO_GLUON, Order.NLO, nf, 1);
    assertThat(moment("dP2ps", nf, 1)).isCloseTo(-2 * twoLoopGq, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"NLO, 4, 1", "NNLO, 3, 1", "NNLO, 4, 1", "NNLO, 5, 4"})
  void theBjorkenFactorIsTheFirstMomentOfTheCoefficientFunction(Order order, int nf, double kappa) {
    Expansion expansion = new Expansion(order, 0.3, nf, kappa);
    double[][] weights = new HelicityCoefficients(expansion).addInclusive(Flavours.UP, 1).weights;
    double[] nonSinglet =
        Vectors.difference(
            weights[Flavours.index(Flavours.UP)], weights[Flavours.index(Flavours.DOWN)]);
    double moment =
        Vectors.dot(nonSinglet, Vectors.of(List.of(Shape.values()), shape -> moment(shape, 1)));
    assertThat(moment).isCloseTo(expansion.bjorkenFactor(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 107.2405", "2, 3, 358.4207", "5, 5, 1617.577"})
  void doubleMomentsOfSidis(int inX, int inZ, double expected) {
    ShapeSum w = NnloSemiInclusive.quarkToQuark(shape -> moment(shape, inZ), 4);
    assertThat(Kernel.of(w).moment(inX)).isCloseTo(expected, withinPercentage(1e-3));
  }

  /** A set with x f = x^(1 - n) has the convolution (C * f)(x) = C(n) f(x), as x goes to 0. */
  @Test
  void convolutionsOfAPowerGiveEachShapesMoment() {
    double x = 1e-7;
    Convolved.Parton convolved =
        Convolution.at(x, Order.NNLO)
            .apply(logX -> Vectors.of(Flavours.COUNT, any -> Math.exp(-2 * logX)))
            .parton(Flavours.UP);
    for (Shape shape : Shape.values()) {
      double expected = moment(shape, 3);
      assertThat(convolved.of(shape) * x * x * x)
          .as(shape.name())
          .isCloseTo(expected, within(1e-4 * (1 + Math.abs(expected))));
    }
  }

  private static double moment(Shape shape, int n) {
    return Kernel.of(new ShapeSum().plus(shape, 1)).moment(n);
  }

  private static double quarkMomentumChange(int nf) {
    return moment("P2nsp", nf, 2) + nf * moment("P2ps", nf, 2) + moment("P2gq", nf, 2);
  }

  private static double gluonMomentumChange(int nf) {
    return nf * moment("P2qg", nf, 2) + moment("P2gg", nf, 2);
  }
}
