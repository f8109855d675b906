package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.study.card.Constraint;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** Fits with bounds on their distributions: arXiv:2308.07461, section 3.5. */
final class ConstraintSection {
  private static final int MOST_ROWS = 8;

  private ConstraintSection() {}

  static Section of(Scope scope) {
    Section section = Section.of("constraints", "Constraints");
    List<Panel> panels = new ArrayList<>();
    Table table =
        Table.of(
            Text.of("The constraints, and the fits that obey them."),
            2,
            "fit",
            "constraint",
            Overlay.header(scope.leading()));
    for (StudyResult study :
        scope.carriers(
            MOST_ROWS, fit -> !fit.setup().constraints().isEmpty(), "fit.constraints.")) {
      for (Constraint constraint : study.setup().constraints()) {
        table.row(
            Text.clipped(study.name(), 80),
            describe(constraint),
            Overlay.cells(study, scope.leading()));
        if (panels.size() < MOST_ROWS) {
          panels.add(panel(scope, study, constraint));
        }
      }
    }
    return panels.isEmpty()
        ? section
        : section
            .figure(
                "constraints",
                "Constrained fits",
                Text.of(
                    "The 1σ band of each bounded quantity, with the box or bar that every replica must"
                        + " stay within; for positivity, the range of *x* where it holds is shaded, and the unpolarized PDF is dashed."),
                2,
                panels)
            .add(table);
  }

  private static Text describe(Constraint constraint) {
    Text quantity = Symbols.of(constraint.quantity());
    List<Text> bounds = new ArrayList<>();
    if (constraint.positivity()) {
      bounds.add(Text.of("|{}| ≤ the unpolarized PDF", quantity));
    }
    if (isBounded(constraint)) {
      bounds.add(
          Text.of(
              "{}{}{}",
              Double.isFinite(constraint.lower())
                  ? Text.of("{} ≤ ", Digits.brief(constraint.lower()))
                  : "",
              constraint.timesX() ? Symbols.timesX(constraint.quantity()) : quantity,
              Double.isFinite(constraint.upper())
                  ? Text.of(" ≤ {}", Digits.brief(constraint.upper()))
                  : ""));
    }
    return Text.of(
        "{}: {} at {}, *Q*^{2} = {} GeV^{2}",
        Text.clipped(constraint.name(), 80),
        Text.join(" and ", bounds),
        constraint.x().lower() == constraint.x().upper()
            ? Text.of("*x* = {}", Digits.brief(constraint.x().lower()))
            : Symbols.range(constraint.x().lower(), constraint.x().upper()),
        Digits.brief(constraint.q2()));
  }

  private static boolean isBounded(Constraint constraint) {
    return Double.isFinite(constraint.lower()) || Double.isFinite(constraint.upper());
  }

  /** Follows the constrained band, since the free one would dwarf a narrow window. */
  private static Axis around(
      Axis y, Layer band, Axis x, Constraint constraint, double @Nullable [][] bound) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    DoubleStream.of(constraint.lower(), constraint.upper()).filter(Double::isFinite).forEach(range);
    for (int i = 0; i < band.x().length && band.x()[i] >= x.min(); i++) {
      range.accept(band.y()[i] - band.error()[i]);
      range.accept(band.y()[i] + band.error()[i]);
    }
    if (bound != null) {
      double least =
          Arrays.stream(
                  constraint.timesX() || !isBounded(constraint)
                      ? Curves.timesX(bound[0], bound[1])
                      : bound[1])
              .min()
              .orElseThrow();
      range.accept(least);
      range.accept(-least);
    }
    double margin = (range.getMax() - range.getMin()) / 2;
    return margin > 0 ? y.between(range.getMin() - margin, range.getMax() + margin) : y;
  }

  private static Axis covering(StudyResult study, Constraint constraint, boolean timesX) {
    double lowest = constraint.x().lower() / 2;
    Axis x = Curves.xFrom(study, timesX ? Math.min(Curves.nearX(study).min(), lowest) : lowest);
    return x.between(x.min(), Math.max(x.max(), constraint.x().upper()));
  }

  private static Panel panel(Scope scope, StudyResult study, Constraint constraint) {
    boolean shown = hasBand(study, constraint);
    Quantity quantity = shown ? constraint.quantity() : Quantity.G1_PROTON;
    boolean timesX = shown && (constraint.timesX() || !isBounded(constraint));
    List<Layer> layers = new ArrayList<>();
    StudyResult base = scope.reference(study);
    if (base != null) {
      layers.add(Curves.band(Text.literal(base.name()), Pen.GREEN, base, quantity, timesX));
    }
    Layer constrained = Curves.band(Text.of("constrained"), Pen.BLUE, study, quantity, timesX);
    layers.add(constrained);
    double left = constraint.x().lower();
    double right = constraint.x().upper();
    if (shown && isBounded(constraint)) {
      layers.add(
          Layer.box(
              Text.of("allowed"), Pen.RED, left, right, constraint.lower(), constraint.upper()));
    } else if (shown) {
      layers.add(Layer.stripe(Text.of("positivity imposed"), Pen.ORANGE, left, right));
    }
    double[][] bound =
        Objects.requireNonNullElse(study.find(Analyses.UNPOLARIZED), Map.<String, double[][]>of())
            .get(constraint.name());
    if (shown && bound != null) {
      layers.addAll(unpolarized(bound, timesX));
    }
    Axis x = shown ? covering(study, constraint, timesX) : Curves.g1X(study);
    Axis y = Axis.linear(timesX ? Symbols.timesX(quantity) : Symbols.of(quantity));
    return Panel.of(
            x, shown && left < right ? around(y, constrained, x, constraint, bound) : y, layers)
        .titled(Text.literal(study.name()))
        .noted("{}{}", constraint.name(), shown ? "" : " (bound not drawn)");
  }

  private static List<Layer> unpolarized(double[][] bound, boolean timesX) {
    double[] values = timesX ? Curves.timesX(bound[0], bound[1]) : bound[1];
    return Stream.of(-1, 1)
        .map(
            sign ->
                Layer.line(
                    Text.of("± unpolarized"),
                    Pen.RED.dashed(),
                    bound[0],
                    Vectors.scaled(sign, values)))
        .toList();
  }

  /**
   * Bands exist for some distributions, at one Q2; for other bounds we show what they do to g1p.
   */
  private static boolean hasBand(StudyResult study, Constraint constraint) {
    return study.bands().curves().containsKey(constraint.quantity())
        && constraint.q2() == study.setup().analysis().q2();
  }
}
