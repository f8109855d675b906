package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.helifit.numerics.Vectors;
import org.helifit.process.Presentation;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Figure;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.StudyResult;

/** Data against theory: arXiv:2308.07461, section 3.1. */
final class DataSection {
  private DataSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("data", "Data and theory");
    Table totals =
        Table.of(
            Text.of(
                "{} is that of the mean prediction after the correlated shifts, without their"
                    + " penalties; the last column uses the full covariance.",
                Symbols.CHI2),
            1,
            "data",
            Text.of("*N*"),
            Symbols.CHI2,
            Text.of("full {}", Symbols.CHI2));
    for (Goodness.Group group : Goodness.Group.ALL) {
      if (group.of(fit.sets()).points() > 0) {
        String name =
            group.within().isEmpty()
                ? group.label()
                : group.within() + ", " + group.label() + " only";
        totals.row(name, cells(group.of(fit.sets())));
      }
    }
    totals.row(Text.of("total").bold(), cells(fit.goodness()));
    section.add(totals);
    for (Process<?> process : Processes.ALL) {
      List<SetFit> sets =
          fit.sets().stream().filter(set -> !set.pseudodata() && set.process() == process).toList();
      if (!sets.isEmpty()) {
        process
            .presentation(fit.setup().settings())
            .caveats()
            .forEach(caveat -> section.say("{}", caveat));
      }
      add(
          section,
          fit,
          "data-" + process.label().toLowerCase(Locale.ROOT),
          process.presentation().title(),
          sets);
    }
    add(
        section,
        fit,
        "data-simulated",
        "Pseudodata",
        fit.sets().stream().filter(SetFit::pseudodata).toList());
    return section;
  }

  private static List<Object> cells(Goodness goodness) {
    return List.of(
        goodness.points(),
        Digits.fixed(goodness.chi2PerPoint(), 2),
        Digits.fixed(goodness.fullChi2PerPoint(), 2));
  }

  private static void add(
      Section section, StudyResult fit, String id, String title, List<SetFit> given) {
    if (given.isEmpty()) {
      return;
    }
    List<SetFit> sets = new ArrayList<>(given);
    Table table =
        Table.of(
            Text.of("{}: each set with its source.", title),
            5,
            List.of("data set", "experiment", "target", "observable", "reference"),
            List.of(Text.of("*N*"), Symbols.CHI2, Text.of("full {}", Symbols.CHI2)));
    // Where not all sets can be drawn, those that fit worst are.
    boolean ranked = sets.size() > Figure.MOST_PANELS;
    if (ranked) {
      sets.sort(Comparator.comparingDouble(set -> -set.chi2() / set.points().size()));
    }
    List<Panel> panels = new ArrayList<>();
    for (SetFit set : sets) {
      panels.add(panel(set.process(), set, fit));
      table.row(
          set.id(),
          set.experiment(),
          Symbols.target(set.firstProbe().target()),
          Symbols.observable(set.process(), set),
          set.reference().isEmpty() ? "–" : Text.clipped(set.reference(), 300),
          cells(Goodness.of(List.of(set))));
    }
    section.figure(
        id,
        title,
        Text.of(
            "{}: each set with its uncorrelated errors, against the 1σ prediction at each point's own"
                + " *Q*^{2} after the correlated shifts, with the pulls (data − theory)/error"
                + " underneath{}.",
            title, ranked ? "; the sets that fit worst come first" : ""),
        4,
        panels);
    section.add(table);
  }

  private static <K extends Probe> Panel panel(Process<K> process, SetFit set, StudyResult fit) {
    Presentation<K> shown = process.presentation(fit.setup().settings());
    ToDoubleFunction<SetFit.Point> abscissa =
        point -> shown.abscissa().value().applyAsDouble(process.own(point.probe()));
    // A table may mix processes in one set, which is then drawn with the points of its first.
    List<SetFit.Point> points =
        set.points().stream()
            .filter(point -> point.probe().process() == process)
            .sorted(Comparator.comparingDouble(abscissa))
            .toList();
    int size = points.size();
    Probe probe = set.firstProbe();
    double[] x = Vectors.of(points, abscissa);
    double[] detail =
        Vectors.of(
            points, point -> shown.detail().value().applyAsDouble(process.own(point.probe())));
    double[] values = Vectors.of(points, SetFit.Point::value);
    double[] errors = Vectors.of(points, SetFit.Point::error);
    double[] theory = Vectors.of(points, point -> point.prediction() + point.shift());
    double[] spreads = Vectors.of(points, SetFit.Point::spread);
    double[] pulls = Vectors.of(points, SetFit.Point::pull);
    double reach = Arrays.stream(pulls).map(pull -> 1.2 * Math.abs(pull)).reduce(3, Math::max);
    Pen pen =
        switch (probe.target()) {
          case PROTON -> Pen.RED;
          case DEUTERON -> Pen.BLUE;
          case HELIUM3 -> Pen.GREEN;
          case NEUTRON -> Pen.PURPLE;
        };
    Text data = Text.of("data on {}", Symbols.target(probe.target()));
    // Around a lone place, a narrow axis would have no round numbers for its ticks.
    double margin = x[0] == x[size - 1] ? 10 : 1.5;
    return Panel.of(
            shown.abscissa().logarithmic()
                ? axis(shown.abscissa()).between(x[0] / margin, x[size - 1] * margin)
                : axis(shown.abscissa())
                    .between(Math.min(0, x[0] * 1.1), Math.max(0, x[size - 1] * 1.1)),
            Axis.linear(Symbols.observable(process, set)),
            Layer.of(Layer.Kind.MARKS, Text.of(shown.legend()), Pen.BLACK, x, theory, spreads)
                .withZ(detail),
            Layer.of(Layer.Kind.POINTS, data, pen, x, values, errors).withZ(detail))
        .titled(Text.literal(set.id()))
        .noted(
            "{}{} = {}",
            set.experiment().isEmpty() ? "" : Text.of("{}, ", Text.clipped(set.experiment(), 16)),
            Symbols.CHI2,
            Digits.fixed(set.chi2() / set.points().size(), 2))
        .withZ(axis(shown.detail()))
        .withStrip(
            Axis.linear("pull").between(-reach, reach),
            List.of(
                Layer.level(Text.EMPTY, Pen.GREY, -1, 1),
                Layer.of(Layer.Kind.POINTS, data, pen, x, pulls)));
  }

  private static Axis axis(Presentation.Coordinate<?> coordinate) {
    Text symbol = Text.of(coordinate.symbol());
    return coordinate.logarithmic() ? Axis.log(symbol) : Axis.linear(symbol);
  }
}
