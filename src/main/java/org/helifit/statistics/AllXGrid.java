package org.helifit.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.allx.OrbitalForms;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Quantity;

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
  private final Map<Quantity, double[][]> curves;
  private final Map<Quantity, double[][]> integrals;
  private final OrbitalForms orbital;

  /** A joined model steps at its handover, which is then among the points from both sides. */
  public AllXGrid(Model model, double x0, double q2) {
    double step = model.sides().map(JoinedParts::handover).orElse(x0);
    DoubleStream above = IntStream.rangeClosed(4, 40).mapToDouble(i -> i / 40.0);
    DoubleStream below =
        IntStream.range(POINTS_PER_DECADE + 1, 7 * POINTS_PER_DECADE)
            .filter(i -> i % POINTS_PER_DECADE != 0)
            .mapToDouble(i -> StrictMath.pow(10, -i / (double) POINTS_PER_DECADE));
    DoubleStream marks =
        DoubleStream.of(
            0.05, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, x0, step, Math.min(1, step * (1 + 1e-9)));
    x =
        Stream.of(above, below, marks)
            .flatMapToDouble(points -> points)
            .filter(at -> at >= 1e-7)
            .map(at -> -at)
            .sorted()
            .distinct()
            .map(at -> -at)
            .toArray();
    curves = Tabulation.curves(model, x, q2, CURVES);
    // Both kinds of integral read the partons at the same x.
    Map<Double, List<LinearForm>> known = new HashMap<>();
    DoubleFunction<List<LinearForm>> partons =
        at -> known.computeIfAbsent(at, key -> model.partons(key, q2));
    integrals = Tabulation.integrals(model, partons, x);
    orbital = new OrbitalForms(model, partons, x, q2);
  }

  public double[] x() {
    return x;
  }

  /** The helicity terms of the orbital motion at these points. */
  public OrbitalForms orbital() {
    return orbital;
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
