package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.helifit.numerics.Vectors;
import org.helifit.process.Probe;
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
    for (Goodness.Group group : Goodness.Group.values()) {
      if (group.of(fit.sets()).points() > 0) {
        String name = group == Goodness.Group.KAONS ? "SIDIS, kaons only" : group.label();
        totals.row(name, cells(group.of(fit.sets())));
      }
    }
    totals.row(Text.of("total").bold(), cells(fit.goodness()));
    section.add(totals);
    List<SetFit> inclusive = new ArrayList<>();
    List<SetFit> tagged = new ArrayList<>();
    List<SetFit> simulated = new ArrayList<>();
    List<SetFit> jets = new ArrayList<>();
    for (SetFit set : fit.sets()) {
      (set.pseudodata()
              ? simulated
              : probe(set).jet() != null ? jets : probe(set).tagging() == null ? inclusive : tagged)
          .add(set);
    }
    add(section, "data-dis", "Polarized DIS", inclusive);
    add(section, "data-sidis", "Polarized SIDIS", tagged);
    if (!jets.isEmpty()) {
      section.say(
          "The asymmetry of jets is computed at LO and multiplied by a K factor for each energy, whose error all jets share.");
    }
    add(section, "data-jets", "Inclusive jets", jets);
    add(section, "data-simulated", "Pseudodata", simulated);
    return section;
  }

  private static Probe probe(SetFit set) {
    return set.points().get(0).probe();
  }

  private static List<Object> cells(Goodness goodness) {
    return List.of(
        goodness.points(),
        Digits.fixed(goodness.chi2PerPoint(), 2),
        Digits.fixed(goodness.fullChi2PerPoint(), 2));
  }

  private static void add(Section section, String id, String title, List<SetFit> sets) {
    if (sets.isEmpty()) {
      return;
    }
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
      panels.add(panel(set));
      table.row(
          set.id(),
          set.experiment(),
          Symbols.target(probe(set).target()),
          Symbols.observable(probe(set)),
          set.reference().isEmpty() ? "–" : Text.clipped(set.reference(), 300),
          cells(Goodness.of(List.of(set))));
    }
    section.figure(
        id,
        title,
        Text.of(
            "Each set with its uncorrelated errors, against the 1σ prediction at each point's own"
                + " *Q*^{2} after the correlated shifts, with the pulls (data − theory)/error"
                + " underneath{}.",
            ranked ? "; the sets that fit worst come first" : ""),
        4,
        panels);
    section.add(table);
  }

  private static Panel panel(SetFit set) {
    List<SetFit.Point> points = new ArrayList<>(set.points());
    points.sort(Comparator.comparingDouble(point -> point.probe().x()));
    int size = points.size();
    Probe probe = probe(set);
    double[] x =
        Vectors.of(
            points,
            point -> point.probe().jet() == null ? point.probe().x() : point.probe().jet().pT());
    double[] q2 =
        Vectors.of(
            points,
            point ->
                point.probe().jet() == null ? point.probe().q2() : point.probe().jet().maxEta());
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
    return Panel.of(
            probe.jet() == null
                ? Axis.log(Symbols.X).between(x[0] / 1.5, x[size - 1] * 1.5)
                : Axis.linear("*p*_{T} (GeV)").between(0, x[size - 1] * 1.1),
            Axis.linear(Symbols.observable(probe)),
            Layer.of(
                    Layer.Kind.MARKS,
                    Text.of(probe.jet() == null ? "theory" : "LO × K"),
                    Pen.BLACK,
                    x,
                    theory,
                    spreads)
                .withZ(q2),
            Layer.of(Layer.Kind.POINTS, data, pen, x, values, errors).withZ(q2))
        .titled(Text.literal(set.id()))
        .noted(
            "{}{} = {}",
            set.experiment().isEmpty() ? "" : Text.of("{}, ", Text.clipped(set.experiment(), 16)),
            Symbols.CHI2,
            Digits.fixed(set.chi2() / size, 2))
        .withZ(probe.jet() == null ? Axis.log(Symbols.Q2) : Axis.linear("largest *η*"))
        .withStrip(
            Axis.linear("pull").between(-reach, reach),
            List.of(
                Layer.level(Text.EMPTY, Pen.GREY, -1, 1),
                Layer.of(Layer.Kind.POINTS, data, pen, x, pulls)));
  }
}
