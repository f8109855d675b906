package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.helifit.statistics.Band;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.DglapComparison;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.StudyResult;

/** Fits with a collider's pseudodata: arXiv:2308.07461, section 3.4. */
final class ColliderSection {
  private static final double QUOTED_X = 1e-4;

  /** The errors of g1p in several fits. */
  private static final class Uncertainties {
    private final List<Layer> relative = new ArrayList<>();
    private final List<Layer> absolute = new ArrayList<>();

    void add(StudyResult fit, Pen pen) {
      relative.addAll(extrapolated(fit, pen, Curves.relative(g1(fit))));
      absolute.addAll(extrapolated(fit, pen, g1(fit).std()));
    }

    Panel[] panels(Axis x) {
      return new Panel[] {
        Panel.of(x, Axis.log("δ{} / |{}|", Symbols.G1, Symbols.G1), relative),
        Panel.of(x, Axis.log("δ{}", Symbols.G1), absolute)
      };
    }
  }

  private ColliderSection() {}

  static Section of(Scope scope) {
    Section section = Section.of("collider", "Impact of collider data");
    List<StudyResult> studies =
        scope.studies().stream()
            .filter(
                study -> study.find(Analyses.TRUTH) != null || study.find(Analyses.TRUE_G1) != null)
            .limit(Pen.CYCLE.size())
            .toList();
    if (studies.isEmpty()) {
      return section;
    }
    StudyResult first = studies.get(0);
    StudyResult base = scope.reference(first);
    List<Layer> bands = new ArrayList<>();
    Uncertainties errors = new Uncertainties();
    List<Layer> pulls = new ArrayList<>(List.of(Layer.level(Text.EMPTY, Pen.GREY, -1, 1)));
    if (base != null) {
      bands.add(Curves.band(Text.literal(base.name()), Pen.GREEN, base, Quantity.G1_PROTON, false));
      errors.add(base, Pen.GREEN);
    }
    for (int i = 0; i < studies.size(); i++) {
      StudyResult study = studies.get(i);
      bands.add(
          Curves.band(Text.literal(study.name()), Pen.nth(i), study, Quantity.G1_PROTON, false));
      pulls.add(pull(study, Pen.nth(i)));
      errors.add(study, Pen.nth(i));
    }
    for (StudyResult study : studies) {
      Text name = Text.of("generating truth");
      bands.add(Layer.line(name, Pen.BLACK.dotted(), study.bands().x(), truth(study)));
    }
    DglapComparison dglap = first.find(Analyses.REFERENCE);
    if (dglap != null) {
      Text name = Text.of("{}, without pseudodata", dglap.set());
      Band band = Curves.get(dglap.curves(), Quantity.G1_PROTON);
      errors.absolute.add(Layer.line(name, Pen.GREY, dglap.x(), band.std()));
      errors.relative.add(Layer.line(name, Pen.GREY, dglap.x(), Curves.relative(band)));
    }
    Axis x = Curves.nearX(first);
    Axis pull = Axis.linear("pull");
    section.figure(
        "collider",
        "*g*_{1}^{p} with pseudodata",
        Text.of(
            "The 1σ bands after adding each scenario's pseudodata to the real data, with the curves"
                + " that generated them and, underneath, each mean's distance from its truth in units of σ."),
        Panel.of(Curves.g1X(first), Axis.linear(Symbols.G1), bands)
            .titled("Linear")
            .withStrip(pull, pulls),
        Panel.of(x, Axis.asinh(Symbols.G1), bands)
            .titled("Logarithmic beyond ±1")
            .withStrip(pull, pulls));
    section.figure(
        "collider-uncertainty",
        "The uncertainty of *g*_{1}^{p}",
        Text.of(
            "Relative and absolute 1σ errors, dotted below the smallest *x* of each fit's data; the"
                + " relative error peaks where the mean crosses zero."),
        errors.panels(x));
    models(section, studies);
    return section.add(table(scope, studies));
  }

  /** The paper's comparison of the two theories, where both were given the same pseudodata. */
  private static void models(Section section, List<StudyResult> studies) {
    for (StudyResult dglap : studies) {
      for (StudyResult smallX : studies) {
        if (!dglap.hasSign()
            && !smallX.reachesAllX()
            && Comparisons.changes(dglap, smallX).equals(List.of("model"))) {
          Uncertainties errors = new Uncertainties();
          errors.add(smallX, Pen.BLUE);
          errors.add(dglap, Pen.RED);
          section.figure(
              "collider-models",
              "Small-*x* evolution against DGLAP",
              Text.of(
                  "The errors of {} when both models fit the same pseudodata, dotted below the smallest *x* of those. There small-*x* evolution ({}) predicts, and the DGLAP fit ({}) has only its prior; its *χ*^{2}/*N* on the pseudodata is {}.",
                  Symbols.G1,
                  smallX.name(),
                  dglap.name(),
                  Digits.fixed(
                      Goodness.Group.labelled("pseudodata").of(dglap.sets()).chi2PerPoint(), 2)),
              errors.panels(Curves.wholeX(dglap)));
          return;
        }
      }
    }
  }

  private static Band g1(StudyResult fit) {
    return fit.bands().curve(Quantity.G1_PROTON);
  }

  private static double[] truth(StudyResult study) {
    double[] curve = study.find(Analyses.TRUE_G1);
    return curve != null
        ? curve
        : Vectors.times(
            Curves.get(study.get(Analyses.BASIS_CURVES), Quantity.G1_PROTON),
            study.get(Analyses.TRUTH));
  }

  private static Layer pull(StudyResult study, Pen pen) {
    double[] pulls = Vectors.difference(g1(study).mean(), truth(study));
    Arrays.setAll(pulls, i -> pulls[i] / g1(study).std()[i]);
    return Layer.line(Text.literal(study.name()), pen, study.bands().x(), pulls);
  }

  private static List<Layer> extrapolated(StudyResult fit, Pen pen, double[] y) {
    double[] x = fit.bands().x();
    double lowest =
        fit.sets().stream()
            .flatMap(set -> set.points().stream())
            .filter(point -> !point.probe().process().needsAllX())
            .mapToDouble(point -> point.probe().x())
            .min()
            .orElse(x[0]);
    int end = Curves.nearest(x, lowest);
    Text name = Text.literal(fit.name());
    return List.of(
        Layer.line(name, pen, Arrays.copyOf(x, end + 1), Arrays.copyOf(y, end + 1)),
        Layer.line(
            name,
            pen.dotted(),
            Arrays.copyOfRange(x, end, x.length),
            Arrays.copyOfRange(y, end, x.length)));
  }

  private static Table table(Scope scope, List<StudyResult> studies) {
    Table table =
        Table.of(
            Text.of(
                "{} in each scenario, and how many times narrower its band is than the base fit's.",
                Symbols.G1),
            1,
            List.of(
                "fit",
                "simulated points",
                Symbols.X,
                "truth",
                "fitted",
                "narrower by",
                Text.of("{}, small *x*", Symbols.of(Quantity.SPIN))));
    for (StudyResult study : studies) {
      double[] x = study.bands().x();
      int at = Curves.nearest(x, QUOTED_X);
      StudyResult base = scope.reference(study);
      boolean sameGrid = base != null && Arrays.equals(x, base.bands().x());
      table.row(
          Text.clipped(study.name(), 80),
          Goodness.Group.labelled("pseudodata").of(study.sets()).points(),
          Digits.brief(x[at]),
          Digits.brief(truth(study)[at], 4),
          Symbols.estimate(g1(study).at(at)),
          Digits.brief(
              base != null && sameGrid ? g1(base).std()[at] / g1(study).std()[at] : Double.NaN, 2),
          Symbols.estimate(study.headline(Headline.SPIN)));
    }
    return table;
  }
}
