package org.helifit.statistics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helifit.model.JoinedParts;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The basis functions tabulated where the statistics need them, from large x to small. */
public final class AnalysisGrid {
  /** The distributions that have bands. */
  public static final List<Quantity> CURVES =
      List.of(
          Quantity.G1_PROTON,
          Quantity.G1_NEUTRON,
          Quantity.U_PLUS,
          Quantity.D_PLUS,
          Quantity.S_PLUS,
          Quantity.U_MINUS,
          Quantity.D_MINUS,
          Quantity.S_MINUS,
          Quantity.GLUON,
          Quantity.SIGMA);

  /** The distributions that have truncated moments. */
  public static final List<Quantity> MOMENTS =
      Headline.MOMENTS.stream().map(Headline::quantity).toList();

  private static final int POINTS_PER_DECADE = 20;

  /** An interval of this many steps of a lattice is taken as it is, as the paper takes its own. */
  private static final double STEPS_TO_RESOLVE = 3.9;

  private final Model model;
  private final AnalysisSettings settings;
  private final double[] x;
  private final double[] momentX;
  private final Map<Quantity, double[][]> curves;
  private final Map<Quantity, double[][]> integrals;
  private final double[][] evolvedG1;
  private final double[][] g1Before;
  private final double[] lastDifference;
  private final @Nullable AllXGrid allX;

  public AnalysisGrid(Model model, double x0, AnalysisSettings settings) {
    this.model = model;
    this.settings = settings;
    x = points(x0, settings.minX());
    curves = Tabulation.curves(model, x, settings.q2(), CURVES);
    allX = model.collinear().isPresent() ? new AllXGrid(model, x0, settings.q2()) : null;
    // The hPDFs have a kink at x0 and a step at the handover, which the quadrature must not
    // straddle.
    double[] ends =
        DoubleStream.of(1, x0, model.sides().map(JoinedParts::handover).orElse(x0), 0)
            .map(end -> Math.max(settings.momentMinX(), Math.min(settings.momentMaxX(), end)))
            .toArray();
    momentX =
        IntStream.range(1, ends.length)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(points(ends[i - 1], ends[i])))
            .distinct()
            .toArray();
    integrals = Tabulation.integrals(model, momentX, settings.q2());
    evolvedG1 =
        model.sides().isEmpty() ? curve(Quantity.G1_PROTON) : LinearForm.matrix(x, this::evolvedG1);
    g1Before = evolvedG1.clone();
    for (int i = 1; i < x.length; i++) {
      double width = StrictMath.log(x[i - 1] / x[i]);
      g1Before[i] =
          model.resolution() <= width / STEPS_TO_RESOLVE
              ? evolvedG1[i - 1]
              : evolvedG1(Math.min(1, x[i] * StrictMath.exp(wholeSteps(width)))).coefficients();
    }
    lastDifference = Vectors.difference(evolvedG1[x.length - 1], g1Before[x.length - 1]);
  }

  /** Twenty points a decade, with both ends. */
  public static double[] points(double first, double last) {
    long intervals = Math.round(POINTS_PER_DECADE * Math.abs(StrictMath.log10(first / last)));
    return Vectors.logSpaced(first, last, (int) Math.max(1, intervals) + 1);
  }

  /** Only small-x evolution says where g1p is heading. */
  public boolean hasSign() {
    return model.hasAsymptoticSign();
  }

  /** Null unless the model holds up to x = 1. */
  public @Nullable AllXGrid allX() {
    return allX;
  }

  public ParameterSpace parameters() {
    return model.parameters();
  }

  public Model model() {
    return model;
  }

  /** The moments, and g1p at a few x. */
  public Map<Headline, LinearForm> headlines() {
    Map<Headline, LinearForm> forms = new EnumMap<>(Headline.class);
    for (Headline headline : Headline.values()) {
      Double at = headline.x();
      if (Headline.MOMENTS.contains(headline)) {
        forms.put(headline, moment(headline.quantity()));
      } else if (allX != null && headline.from() > 0) {
        forms.put(headline, allX.moment(headline.quantity(), headline.from()));
      } else if (at != null && within(at).length > 0) {
        forms.put(headline, at(headline.quantity(), at));
      }
    }
    return forms;
  }

  /**
   * The nearest whole number of the model's steps to a width in ln x, and at least one. Over any
   * other width the difference of a step function depends on where its steps happen to lie.
   */
  double wholeSteps(double width) {
    double step = model.resolution();
    return step == 0 ? width : step * Math.max(1, Math.round(width / step));
  }

  /**
   * The g1p whose sign and slope are analyzed, as [point][parameter]. In a joined model it is that
   * of small-x evolution all the way up to x0, since a slope across the handover would mean
   * nothing.
   */
  double[][] evolvedG1() {
    return evolvedG1;
  }

  /** The same at any x. */
  LinearForm evolvedG1(double at) {
    Model part = model.partAt(0);
    return model.widened(part, part.at(Quantity.G1_PROTON, at, settings.q2()));
  }

  /** For each point but the first, g1p at the upper end of the interval that ends there. */
  public double[][] g1Before() {
    return g1Before;
  }

  /** The change of g1p over the last interval. */
  public LinearForm lastDifference() {
    return new LinearForm(lastDifference);
  }

  public AnalysisSettings settings() {
    return settings;
  }

  public double[] x() {
    return x;
  }

  public double[] momentX() {
    return momentX;
  }

  /** One of {@link #CURVES} as [point][parameter], not times x. */
  public double[][] curve(Quantity quantity) {
    return Objects.requireNonNull(curves.get(quantity));
  }

  /** One of {@link #MOMENTS}, integrated from each point of momentX up to the first. */
  public double[][] integrals(Quantity quantity) {
    return Objects.requireNonNull(integrals.get(quantity));
  }

  /** One of {@link #MOMENTS} over its whole range. */
  public LinearForm moment(Quantity quantity) {
    return new LinearForm(integrals(quantity)[momentX.length - 1]);
  }

  public LinearForm at(Quantity quantity, double at) {
    return model.at(quantity, at, settings.q2());
  }

  /** Those of the given values of x that lie within the grid. */
  public double[] within(double... candidates) {
    return Arrays.stream(candidates)
        .filter(at -> at <= x[0] && at >= settings.minX())
        .distinct()
        .toArray();
  }

  /** The x one point before the end, where a slope is still known on both sides. */
  public double nearlyAsymptoticX() {
    return x[x.length - 2];
  }

  /** The asymptotic sign: that of the last difference of g1p. */
  public boolean isPositive(double[] parameters) {
    return Vectors.dot(lastDifference, parameters) > 0;
  }
}
