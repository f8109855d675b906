package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Figure;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Forecast;
import org.helifit.study.result.Forecast.Candidate;
import org.helifit.study.result.Forecast.Gain;
import org.helifit.study.result.StudyResult;

/** Which measurement would help most. */
final class ForecastSection {
  private static final int MOST_MAPS = 6;
  private static final int MOST_ROWS = 20;
  private static final Text FACTOR = Text.of("error now / error after");

  private ForecastSection() {}

  static Section of(Scope scope) {
    Section section = Section.of("forecast", "What to measure next");
    List<StudyResult> studies =
        scope.carriers(
            study ->
                study.find(Analyses.FORECAST) != null
                    && !study.get(Analyses.FORECAST).unconverged(),
            "forecast.",
            "collider.");
    for (int i = 0; i < studies.size(); i++) {
      Forecast forecast = studies.get(i).get(Analyses.FORECAST);
      List<Candidate> ranked = new ArrayList<>(forecast.candidates());
      ranked.sort(Comparator.comparingDouble(candidate -> candidate.gain().g1pErrorRatio()));
      Text g1 = Text.of("{}({})", Symbols.G1, Digits.brief(forecast.x()));
      Text spin = Symbols.of(Quantity.SPIN);
      Table table =
          Table.of(
              Text.of(
                  "The factor by which each candidate would shrink the errors of the fit {}.",
                  Text.literal(studies.get(i).name()).bold()),
              1,
              List.of("candidate", "points", g1, spin));
      ranked.forEach(
          candidate -> table.row(Text.clipped(candidate.name(), 80), cells(candidate.gain())));
      table.row(Text.of("all together").bold(), cells(forecast.all()));
      section.add(table);
      if (!ranked.isEmpty()) {
        List<Candidate> top = ranked.subList(0, Math.min(MOST_ROWS, ranked.size()));
        section.figure(
            Scope.id("forecast-ranking", i),
            "Ranking of the candidates",
            Text.of(
                "The factor by which each candidate alone would shrink the two errors, the best for {} first.",
                g1),
            bars(top, Gain::g1pErrorRatio).titled(g1),
            bars(top, Gain::spinErrorRatio).titled(spin));
        maps(section, Scope.id("forecast-g1p", i), g1, ranked, Gain::g1pErrorRatio);
        maps(section, Scope.id("forecast-spin", i), spin, ranked, Gain::spinErrorRatio);
      }
    }
    return section;
  }

  private static List<Object> cells(Gain gain) {
    return List.of(
        gain.points(),
        Digits.brief(1 / gain.g1pErrorRatio()),
        Digits.brief(1 / gain.spinErrorRatio()));
  }

  private static Panel bars(List<Candidate> candidates, ToDoubleFunction<Gain> ratio) {
    double[] factors = Vectors.of(candidates, one -> 1 / ratio.applyAsDouble(one.gain()));
    return Panel.of(
        Axis.linear(FACTOR).fromZero(),
        Axis.categories(candidates.stream().map(one -> Text.clipped(one.name(), 80)).toList()),
        Layer.rows(Layer.Kind.BARS, Text.EMPTY, Pen.BLUE, factors));
  }

  private static void maps(
      Section section,
      String id,
      Text quantity,
      List<Candidate> ranked,
      ToDoubleFunction<Gain> ratio) {
    List<Candidate> top = ranked.subList(0, Math.min(MOST_MAPS, ranked.size()));
    List<Forecast.Cell> all = top.stream().flatMap(one -> one.cells().stream()).toList();
    Axis x = around(Symbols.X, all, Forecast.Cell::x);
    Axis q2 = around(Symbols.Q2, all, Forecast.Cell::q2);
    List<Panel> panels = new ArrayList<>();
    for (Candidate candidate : top) {
      List<Forecast.Cell> cells = candidate.cells();
      Layer layer =
          Layer.cells(
              Vectors.of(cells, Forecast.Cell::x),
              Vectors.of(cells, Forecast.Cell::q2),
              Vectors.of(cells, cell -> 1 / ratio.applyAsDouble(cell.gain())));
      panels.add(
          Panel.of(x, q2, layer)
              .titled(Text.literal(candidate.name()))
              .withZ(Axis.log(FACTOR).between(1, Double.NaN)));
    }
    section.add(
        new Figure(
            id,
            Text.of("Where to measure for {}", quantity),
            Text.of(
                "The factor by which the points at one *x* and *Q*^{2} alone would shrink the error of {}{}.",
                quantity,
                ranked.size() > MOST_MAPS ? ", for the best " + MOST_MAPS + " candidates" : ""),
            Math.min(3, panels.size()),
            panels));
  }

  /** All maps share their axes. */
  private static Axis around(
      Text label, List<Forecast.Cell> cells, ToDoubleFunction<Forecast.Cell> value) {
    var range = cells.stream().mapToDouble(value).summaryStatistics();
    return Axis.log(label).between(range.getMin() / 1.4, range.getMax() * 1.4);
  }
}
