package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Block;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Band;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Intervals;
import org.helifit.statistics.Moments;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.SpinBudget;
import org.helifit.study.result.StudyResult;

/** The spin budget of a fit of all x, and what it rests on. */
final class SpinSection {
  private static final Text RUNNING = Text.of("½ΔΣ + Δ*G* above *x*_{min}");
  static final Axis LOWER_END = Axis.log("*x*_{min}").between(1e-7, 1);

  private SpinSection() {}

  static void budget(Section section, StudyResult fit) {
    Table table =
        Table.of(
            Text.of(
                "The spin above some *x* at {}, with the central intervals of the sum, and what it leaves of ½ for orbital motion and smaller *x*. The data fix the first row; the others are extrapolated.",
                Symbols.scale(fit)),
            1,
            List.of(
                Text.of("above *x*"),
                Text.of("½ΔΣ"),
                Symbols.of(Quantity.GLUON),
                "sum",
                "68% interval",
                "95% interval",
                "left of ½"));
    for (SpinBudget row : SpinBudget.of(fit.get(Analyses.ALL_X))) {
      table.row(
          Digits.brief(row.from()),
          Symbols.estimate(row.quarks()),
          Symbols.estimate(row.gluons()),
          Symbols.estimate(row.sum()).bold(),
          interval(fit, row.from(), Intervals::central68),
          interval(fit, row.from(), Intervals::central95),
          Symbols.estimate(row.rest()));
    }
    section
        .add(table)
        .add(
            new Block.Notice(
                Block.Level.NOTE,
                Text.of("What these numbers rest on"),
                Stream.concat(SpinBudget.dependence(fit).stream(), SpinBudget.caveats(fit).stream())
                    .map(Text::literal)
                    .toList()));
  }

  /** The card's own fit, and for each other model the first study that changes only the model. */
  static Section of(CampaignResult campaign) {
    Section section = Section.of("spin", "The running spin");
    StudyResult base = campaign.base().orElse(null);
    AllX own = base == null ? null : base.find(Analyses.ALL_X);
    if (base == null || own == null) {
      return section;
    }
    Map<String, StudyResult> models = new TreeMap<>(Comparator.reverseOrder());
    Comparisons.varying(campaign, key -> key.equals("model") || key.equals("fit.prior.default"))
        .forEach(study -> models.putIfAbsent(study.setup().model(), study));
    models.remove(base.setup().model());
    List<Layer> layers = new ArrayList<>();
    models.values().forEach(study -> layers.add(running(study, own)));
    layers.add(running(base, own));
    layers.add(
        Layer.line(
            Text.of("½"), Pen.BLACK.dotted(), new double[] {1e-7, 1}, new double[] {0.5, 0.5}));
    Axis y = Axis.linear(RUNNING);
    boolean smallX = models.values().stream().anyMatch(study -> !study.reachesAllX());
    return section.figure(
        "running-spin",
        "The spin as its lower limit falls",
        Text.of(
            "The integral from *x*_{min} to 1 at {}, with its 1σ band.{}",
            Symbols.scale(base),
            smallX
                ? Text.of(
                    " Small-*x* evolution alone continues the integral of this fit from where its own moments begin.")
                : Text.EMPTY),
        Panel.of(LOWER_END, smallX ? y.between(-1.5, 2) : y, layers));
  }

  private static Layer running(StudyResult fit, AllX above) {
    AllX allX = fit.find(Analyses.ALL_X);
    if (allX != null) {
      boolean joint = fit.hasOverlap();
      return Curves.band(
          Text.of(joint ? "joint" : "DGLAP alone"),
          joint ? Pen.BLUE : Pen.RED.dashed(),
          allX.x(),
          Curves.get(allX.integrals(), Quantity.SPIN),
          false);
    }
    Moments moments = fit.get(Analyses.MOMENTS);
    Band own = Curves.get(moments.againstMinX(), Quantity.SPIN);
    Estimate start =
        Curves.get(above.integrals(), Quantity.SPIN).at(Curves.nearest(above.x(), moments.x()[0]));
    return Curves.band(
        Text.of("small *x* alone"),
        Pen.GREY.dashed(),
        moments.x(),
        new Band(
            Arrays.stream(own.mean()).map(mean -> mean + start.mean()).toArray(),
            Arrays.stream(own.std()).map(std -> StrictMath.hypot(std, start.std())).toArray()),
        false);
  }

  private static Text interval(StudyResult fit, double from, Function<Intervals, Range> which) {
    return SpinBudget.spinIntervals(fit, from)
        .map(which)
        .map(
            range ->
                Text.of("{} to {}", Digits.fixed(range.lower(), 2), Digits.fixed(range.upper(), 2)))
        .orElse(Text.of("–"));
  }
}
