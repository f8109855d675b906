package org.helifit.collinear;

import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helifit.collinear.Flavours.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.Reference;

/** The set-up of the Les Houches benchmarks of DGLAP evolution, whose tables are at Q2 = 1e4. */
public final class LesHouches {
  static final List<String> COLUMNS = List.of("u_v", "d_v", "L_m", "L_p", "s_p", "c_p", "b_p", "g");

  private LesHouches() {}

  /** The input of hep-ph/0204316. */
  public static double[] unpolarized(double x) {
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

  /** The input of hep-ph/0511119. */
  public static double[] polarized(double x) {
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

  /** The polarized input in pieces, which {@link #total} adds up again. */
  static HelicityInputs polarizedPieces() {
    var families = new ArrayList<HelicityInputs.Family>();
    families.add(new HelicityInputs.Family(21, 1, 0, x -> new double[] {polarized(x)[index(21)]}));
    for (int quark : new int[] {1, 2, 3}) {
      families.add(
          new HelicityInputs.Family(quark, 2, 0, x -> new double[] {polarized(x)[index(-quark)]}));
      families.add(
          new HelicityInputs.Family(
              quark,
              1,
              1,
              x -> new double[] {polarized(x)[index(quark)] - polarized(x)[index(-quark)]}));
    }
    return new HelicityInputs(families);
  }

  static double[] total(EvolvedInputs pieces, double x) {
    return Arrays.stream(pieces.partons(x))
        .mapToDouble(each -> Arrays.stream(each).sum())
        .toArray();
  }

  /** Four flavours from Q2 = m_c^2 = 2, and a further one from each of the given masses. */
  static List<Stage> stages(Order order, double kappa, Stage.Input input, double... masses) {
    List<Stage> stages = new ArrayList<>();
    stages.add(new Stage(new RunningCoupling(order, 4, 2, 0.35), kappa, input));
    for (double mass : masses) {
      stages.add(stages.get(stages.size() - 1).next(mass));
    }
    return stages;
  }

  static PartonSet unpolarizedSet(double... masses) {
    return new EvolvedSet(
        "Les Houches",
        BuiltinSets.SPACE_LIKE,
        stages(Order.NLO, 1, LesHouches::unpolarized, masses));
  }

  static PartonSet polarizedSet(Order order, double... masses) {
    return new EvolvedSet(
        "Les Houches", HelicityEvolution.KERNELS, stages(order, 1, LesHouches::polarized, masses));
  }

  /** The combinations of partons that the tables hold, in the order of {@link #COLUMNS}. */
  static double[] columns(double[] f) {
    return new double[] {
      f[index(2)] - f[index(-2)],
      f[index(1)] - f[index(-1)],
      f[index(-1)] - f[index(-2)],
      2 * (f[index(-1)] + f[index(-2)]),
      f[index(3)] + f[index(-3)],
      f[index(4)] + f[index(-4)],
      f[index(5)] + f[index(-5)],
      f[index(21)]
    };
  }

  /** The NLO reference values with variable flavours; each row is x and then the columns. */
  static List<double[]> reference(boolean polarized) {
    return Reference.rows(Reference.path("les-houches-nlo.csv")).stream()
        .filter(row -> row[0].equals(polarized ? "yes" : "no"))
        .map(row -> Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** Holds a set to 0.1% of a table whose rows are x and then the columns. */
  static void assertMeets(PartonSet set, List<double[]> rows) {
    PartonSet.Slice slice = set.at(1e4);
    for (double[] row : rows) {
      double[] found = columns(slice.xf(StrictMath.log(row[0])));
      for (int column = 0; column < found.length; column++) {
        assertThat(found[column])
            .as("%s at x = %s", COLUMNS.get(column), row[0])
            .isCloseTo(row[column + 1], within(1e-3 * Math.abs(row[column + 1])));
      }
    }
  }
}
