package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.inference.Prior;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Text;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.ErrorSources;
import org.helifit.study.result.PriorInfluence;
import org.helifit.study.result.StudyResult;

/** What the data fix, and what only the prior does. */
final class PriorSection {
  /** A combination that the data do not see at all has a strength of rounding noise. */
  private static final double LEAST_STRENGTH = 1e-4;

  private PriorSection() {}

  /** With the studies that change nothing but the prior's width or shape. */
  static Section of(StudyResult fit, List<StudyResult> scan) {
    Section section = Section.of("prior", "Prior dependence");
    PriorInfluence influence = fit.get(Analyses.PRIOR);
    if (!fit.setup().fitted()) {
      return section;
    }
    if (influence.shares().isEmpty()) {
      return section.say("The error budget is withheld, since its iteration did not converge.");
    }
    long fixed = Arrays.stream(influence.strengths()).filter(strength -> strength > 1).count();
    section.say(
        "{}{}",
        influence.strengths().length == 0
            ? Text.EMPTY
            : Text.of(
                "The data fix {} of the {} independent combinations of parameters, and the prior fixes the others. ",
                fixed,
                influence.strengths().length),
        influence.dominated().isEmpty()
            ? Text.of(
                fit.find(Analyses.OVERLAP) == null
                    ? "The prior dominates no headline number."
                    : "The priors of the parameters dominate no headline number. The overlap is counted apart, but its share of an error is assumed as well, wherever the data do not fix its tolerance.")
            : Text.of(
                "Quote these only together with the prior, which gives over half of their variance: {}.",
                Text.join("; ", Symbols.of(influence.dominated())).bold()));
    shares(section, influence);
    if (influence.strengths().length > 0) {
      combinations(section, fit, influence);
    }
    if (influence.ranked(fit.leading().get(0)).size() > 2) {
      budget(section, fit, influence);
    }
    if (!scan.isEmpty()) {
      scan(section, Overlay.of(fit, scan));
    }
    return section;
  }

  private static void shares(Section section, PriorInfluence influence) {
    List<Headline> labels = new ArrayList<>(influence.shares().keySet());
    double[] shares =
        Vectors.of(labels.size(), i -> 100 * Curves.get(influence.shares(), labels.get(i)));
    section.figure(
        "prior-share",
        "The prior’s share of each error",
        Text.of(
            "The part of each headline number's variance that comes from the prior{}.",
            influence.budgets() == null ? "" : ", given all bounds and constraints"),
        Panel.of(
            Axis.linear("share of the variance (%)").between(0, 100),
            Axis.categories(Symbols.of(labels)),
            Layer.stripe(Text.of("prior-dominated"), Pen.ORANGE, 50, Double.POSITIVE_INFINITY),
            Layer.rows(Layer.Kind.BARS, Text.of("prior’s share"), Pen.BLUE, shares)));
  }

  private static void budget(Section section, StudyResult fit, PriorInfluence influence) {
    List<Headline> leading =
        fit.leading().stream().filter(influence.shares()::containsKey).toList();
    List<String> sources =
        influence.ranked(leading.get(0)).stream().map(Map.Entry::getKey).toList();
    List<Panel> panels = new ArrayList<>();
    for (Headline headline : leading) {
      Map<String, Double> budget =
          Curves.get(Objects.requireNonNull(influence.budgets()), headline);
      double[] errors =
          Vectors.of(
              sources,
              source ->
                  fit.headline(headline).std()
                      * Math.sqrt(Math.max(0, Curves.get(budget, source))));
      panels.add(
          Panel.of(
                  Axis.linear("error").fromZero(),
                  Axis.categories(
                      sources.stream()
                          .map(source -> Text.literal(ErrorSources.description(source)))
                          .toList()),
                  Layer.rows(Layer.Kind.BARS, Text.EMPTY, Pen.BLUE, errors))
              .titled(Symbols.of(leading).get(panels.size())));
    }
    section.figure(
        "error-budget",
        "The error budget by source",
        Text.of("The part of each 1σ error that is owed to each source; they add in quadrature."),
        4,
        panels);
  }

  private static void combinations(Section section, StudyResult fit, PriorInfluence influence) {
    List<Prior> priors = fit.setup().priors();
    int count = influence.strengths().length;
    int size = priors.size();
    double[] numbers = new double[count];
    double[] columns = new double[count * size];
    double[] rows = new double[columns.length];
    double[] weights = new double[columns.length];
    List<Text> names = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      numbers[row] = row + 1;
      double strength = influence.strengths()[row];
      names.add(
          Text.of("{} ({})", row + 1, Digits.brief(strength < LEAST_STRENGTH ? 0 : strength)));
      double largest = 0;
      for (int i = 0; i < size; i++) {
        int cell = row * size + i;
        columns[cell] = i;
        rows[cell] = row;
        weights[cell] =
            priors.get(i).fixed() ? 0 : influence.directions()[row][i] / priors.get(i).sigma();
        largest = Math.abs(weights[cell]) > Math.abs(largest) ? weights[cell] : largest;
      }
      // The sign of a direction means nothing, so its largest weight is made positive.
      for (int i = 0; i < size; i++) {
        weights[row * size + i] *= Math.signum(largest);
      }
    }
    double weakest =
        Math.min(0.1, Math.max(LEAST_STRENGTH, Curves.last(influence.strengths()) / 3));
    section.figure(
        "prior-strengths",
        "Data against prior",
        Text.of(
            "For each independent combination of parameters, the prior's width over the data's"
                + " error, whatever the constraints; ratios under 10^{−4} are off the scale."),
        Panel.of(
            Axis.linear("combination").between(0.5, count + 0.5),
            Axis.log("prior width / data error").between(weakest, Double.NaN),
            Layer.level(Text.of("fixed by the prior"), Pen.ORANGE, Double.NEGATIVE_INFINITY, 1),
            Layer.of(Layer.Kind.POINTS, Text.EMPTY, Pen.BLUE, numbers, influence.strengths())));
    section.figure(
        "prior-combinations",
        "The combinations",
        Text.of(
            "The weight of each parameter, in units of its prior's width, in each combination"
                + " (rows, with the ratio of the previous figure in brackets)."),
        Panel.of(
                Axis.categories(
                    fit.setup().parameters().labels().stream().map(Text::literal).toList()),
                Axis.categories(names),
                Layer.cells(columns, rows, weights))
            .withZ(Axis.linear("weight").between(-1, 1)));
  }

  private static void scan(Section section, Overlay overlay) {
    section.figure(
        "prior-scan",
        "Other priors",
        overlay.numbersCaption("under other priors"),
        4,
        overlay.numbers());
    section.figure(
        "prior-bands",
        "Bands under other priors",
        Text.of(
            "The 1σ bands under each prior; a band that grows with the prior's width is not fixed by the data{}",
            overlay.closing()),
        2,
        overlay.bands(Quantity.G1_PROTON, Quantity.GLUON));
  }
}
