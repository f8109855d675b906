package org.helifit.statistics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;

/** A model of all x, tabulated from x = 1 down, with its integrals from each point up to 1. */
public final class AllXGrid {
  /** The lower ends of the truncated moments that results quote. */
  public static final List<Double> LOWER_ENDS = List.of(0.05, 0.01, 1e-3, 1e-5, 1e-7);

  /** The distributions that have bands. */
  public static final List<Quantity> CURVES =
      List.of(
          Quantity.U_PLUS,
          Quantity.D_PLUS,
          Quantity.S_PLUS,
          Quantity.U_MINUS,
          Quantity.D_MINUS,
          Quantity.S_MINUS,
          Quantity.U_BAR,
          Quantity.D_BAR,
          Quantity.GLUON,
          Quantity.SIGMA,
          Quantity.G1_PROTON,
          Quantity.G1_NEUTRON);

  private static final int POINTS_PER_DECADE = 8;

  private final double[] x;
  private final Map<Quantity, double[][]> curves = new EnumMap<>(Quantity.class);
  private final Map<Quantity, double[][]> integrals = new EnumMap<>(Quantity.class);

  /** A joined model steps at x0, which is then among the points from both sides. */
  AllXGrid(Model model, double x0, double q2) {
    DoubleStream above = IntStream.rangeClosed(4, 40).mapToDouble(i -> i / 40.0);
    DoubleStream below =
        IntStream.range(POINTS_PER_DECADE + 1, 7 * POINTS_PER_DECADE)
            .filter(i -> i % POINTS_PER_DECADE != 0)
            .mapToDouble(i -> StrictMath.pow(10, -i / (double) POINTS_PER_DECADE));
    DoubleStream marks =
        DoubleStream.of(0.05, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, x0, Math.min(1, x0 * (1 + 1e-9)));
    x =
        Stream.of(above, below, marks)
            .flatMapToDouble(points -> points)
            .filter(at -> at >= 1e-7)
            .map(at -> -at)
            .sorted()
            .distinct()
            .map(at -> -at)
            .toArray();
    int size = model.parameters().size();
    double[][][] partons =
        Arrays.stream(x)
            .mapToObj(at -> LinearForm.matrix(model.partons(at, q2)))
            .toArray(double[][][]::new);
    for (Quantity quantity : CURVES) {
      curves.put(
          quantity,
          IntStream.range(0, x.length)
              .mapToObj(
                  i ->
                      quantity.isG1()
                          ? model.at(quantity, x[i], q2).coefficients()
                          : Vectors.combination(quantity.weights(), partons[i]))
              .toArray(double[][]::new));
    }
    // All partons are integrated at once, end to end in one form.
    double[][][] sums = new double[x.length][Parton.values().length][size];
    double[] sum = new double[Parton.values().length * size];
    for (int i = 1; i < x.length; i++) {
      Vectors.addScaled(
          sum,
          1,
          Integrals.of(
                  at ->
                      new LinearForm(
                          Vectors.joined(
                              model.partons(at, q2).stream().map(LinearForm::coefficients))),
                  x[i],
                  x[i - 1])
              .coefficients());
      Arrays.setAll(sums[i], parton -> Arrays.copyOfRange(sum, parton * size, (parton + 1) * size));
    }
    AnalysisGrid.MOMENTS.forEach(
        quantity ->
            integrals.put(
                quantity,
                Arrays.stream(sums)
                    .map(rows -> Vectors.combination(quantity.weights(), rows))
                    .toArray(double[][]::new)));
  }

  public double[] x() {
    return x;
  }

  /** One of {@link #CURVES} as [point][parameter], not times x. */
  public double[][] curve(Quantity quantity) {
    return Objects.requireNonNull(curves.get(quantity));
  }

  /** One of {@link AnalysisGrid#MOMENTS}, from each point up to x = 1. */
  public double[][] integrals(Quantity quantity) {
    return Objects.requireNonNull(integrals.get(quantity));
  }

  /** From one of {@link #LOWER_ENDS} up to x = 1. */
  public LinearForm moment(Quantity quantity, double from) {
    return new LinearForm(
        integrals(quantity)[
            IntStream.range(0, x.length).filter(i -> x[i] == from).findFirst().orElseThrow()]);
  }
}
