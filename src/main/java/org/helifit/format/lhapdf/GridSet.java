package org.helifit.format.lhapdf;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.numerics.Vectors;

/** A member of a set, interpolated and extrapolated by LHAPDF's rules. */
final class GridSet implements PartonSet {
  private enum Extrapolator {
    CONTINUATION,
    NEAREST,
    ERROR
  }

  private final String name;
  private final List<Subgrid> subgrids;
  private final DoubleUnaryOperator coupling;
  private final boolean linear;
  private final Extrapolator extrapolator;
  private final double floor;
  private final Coverage coverage;
  private final Metadata metadata;

  GridSet(String name, MemberFile member, DoubleUnaryOperator coupling) {
    this.name = name;
    this.coupling = coupling;
    subgrids = member.subgrids();
    metadata = member.metadata();
    linear =
        switch (metadata.word("Interpolator", "logcubic")) {
          case "logcubic", "logbicubic" -> false;
          case "log", "logbilinear" -> true;
          default -> throw metadata.unsupported("Interpolator", "logcubic or log");
        };
    extrapolator =
        switch (metadata.word("Extrapolator", "continuation")) {
          case "continuation" -> Extrapolator.CONTINUATION;
          case "nearest" -> Extrapolator.NEAREST;
          case "error" -> Extrapolator.ERROR;
          default -> throw metadata.unsupported("Extrapolator", "continuation, nearest or error");
        };
    floor =
        switch (metadata.word("ForcePositive", "0")) {
          case "0", "false" -> Double.NEGATIVE_INFINITY;
          case "1", "true" -> 0;
          case "2" -> 1e-10;
          default -> throw metadata.unsupported("ForcePositive", "0, 1 or 2");
        };
    double low = Double.NEGATIVE_INFINITY;
    double high = 0;
    for (Subgrid subgrid : subgrids) {
      low = Math.max(low, subgrid.x().knot(0));
      high = Math.min(high, subgrid.x().last());
    }
    coverage = new Coverage(exp(low), exp(high), exp(firstScale()), exp(lastScales().last()));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Coverage coverage() {
    return coverage;
  }

  @Override
  public double charmMass() {
    return metadata.positive("MCharm");
  }

  @Override
  public int flavours(double q2) {
    int most = Math.min(Flavours.BOTTOM, metadata.integer("NumFlavors", 5, 3, 6));
    if (metadata.word("FlavorScheme", "variable").equals("fixed")) {
      return most;
    }
    int flavours = Flavours.STRANGE;
    for (String quark : List.of("Charm", "Bottom").subList(0, most - Flavours.STRANGE)) {
      double mass =
          metadata.positive((metadata.has("Threshold" + quark) ? "Threshold" : "M") + quark);
      flavours += q2 >= mass * mass ? 1 : 0;
    }
    return flavours;
  }

  @Override
  public boolean extrapolates() {
    return extrapolator != Extrapolator.ERROR;
  }

  @Override
  public double alphaS(double q2) {
    double value = coupling.applyAsDouble(q2);
    if (!(value > 0 && value < Couplings.DIVERGED)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s has no usable alpha_s at Q2 = %.4g; check its AlphaS entries or raise the Q2 cut",
              name,
              q2));
    }
    return value;
  }

  @Override
  public Slice at(double q2) {
    double logQ2 = log(q2);
    Subgrid subgrid = subgridAt(logQ2);
    Slice raw = anywhere(logQ2, subgrid);
    return logX -> {
      requireKnown(logX, q2, subgrid.x());
      double[] xf = raw.xf(logX);
      for (int place : subgrid.places()) {
        if (place >= 0 && xf[place] < floor) {
          xf[place] = floor;
        }
      }
      return xf;
    };
  }

  private void requireKnown(double logX, double q2, KnotAxis x) {
    boolean tooHigh = logX > x.last() + 1e-9 && coverage.xMax() < Coverage.NEARLY_ONE;
    if (tooHigh || !extrapolates() && !coverage.contains(exp(logX), q2)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s covers %s and has no value at x = %.4g, Q2 = %.4g",
              name,
              coverage.describe("x"),
              exp(logX),
              q2));
    }
  }

  private Slice anywhere(double logQ2, Subgrid subgrid) {
    double first = firstScale();
    KnotAxis scales = lastScales();
    double nearest = Math.max(first, Math.min(scales.last(), logQ2));
    Slice edge = subgrid.at(nearest, linear);
    if (nearest == logQ2 || extrapolator != Extrapolator.CONTINUATION) {
      return beyondX(edge, subgrid.x());
    }
    if (logQ2 > nearest) {
      double before = scales.knot(scales.interval(nearest));
      Slice inner = subgrid.at(before, linear);
      double t = (logQ2 - nearest) / (before - nearest);
      return beyondX(logX -> continued(edge.xf(logX), inner.xf(logX), t), subgrid.x());
    }
    double probe = first + log(1.01);
    Slice atEdge = beyondX(edge, subgrid.x());
    Slice inside = beyondX(subgridAt(probe).at(probe, linear), subgridAt(probe).x());
    return logX -> belowScales(atEdge.xf(logX), inside.xf(logX), exp(logQ2 - first));
  }

  private Slice beyondX(Slice inside, KnotAxis x) {
    return logX -> {
      if (logX < x.knot(0)) {
        double[] edge = inside.xf(x.knot(0));
        double t = (logX - x.knot(0)) / (x.knot(1) - x.knot(0));
        return extrapolator == Extrapolator.CONTINUATION
            ? continued(edge, inside.xf(x.knot(1)), t)
            : edge;
      }
      if (logX <= x.last()) {
        return inside.xf(logX);
      }
      double[] xf = inside.xf(x.last());
      double share = logX >= 0 ? 0 : StrictMath.expm1(logX) / StrictMath.expm1(x.last());
      Arrays.setAll(xf, i -> share * xf[i]);
      return xf;
    };
  }

  /** The line through two values at t = 0 and 1; in their logarithms if both are well above 0. */
  private static double[] continued(double[] edge, double[] inner, double t) {
    return Vectors.of(
        Flavours.COUNT,
        i ->
            edge[i] > 1e-3 && inner[i] > 1e-3
                ? edge[i] * exp(t * log(inner[i] / edge[i]))
                : edge[i] + t * (inner[i] - edge[i]));
  }

  /** A power of Q2 / Q2min whose exponent moves from the slope at the edge to 1 at Q2 = 0. */
  private static double[] belowScales(double[] edge, double[] onePercentAbove, double ratio) {
    double[] xf = new double[Flavours.COUNT];
    for (int i = 0; i < xf.length; i++) {
      double slope =
          Math.abs(edge[i]) < 1e-5 ? 1 : Math.max(-2.5, (onePercentAbove[i] / edge[i] - 1) * 100);
      xf[i] = edge[i] * StrictMath.pow(ratio, 1 + (slope - 1) * ratio);
    }
    return xf;
  }

  /** At a boundary the upper subgrid holds. */
  private Subgrid subgridAt(double logQ2) {
    int index = subgrids.size() - 1;
    while (index > 0 && logQ2 < subgrids.get(index).q2().knot(0)) {
      index--;
    }
    return subgrids.get(index);
  }

  private double firstScale() {
    return subgrids.get(0).q2().knot(0);
  }

  private KnotAxis lastScales() {
    return subgrids.get(subgrids.size() - 1).q2();
  }
}
