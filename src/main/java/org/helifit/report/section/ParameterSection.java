package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.helifit.inference.Prior;
import org.helifit.model.LinearForm;
import org.helifit.model.ParameterSpace;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.statistics.Band;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Histogram;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.result.StudyResult;

/** The initial conditions: their posteriors, and their primed form by the sign of g1p. */
final class ParameterSection {
  private static final int GAUSSIAN_POINTS = 41;
  private static final int MOST_BINS = 24;

  private ParameterSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("parameters", "Parameters");
    ParameterSpace space = fit.setup().parameters();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < space.size() && space.all().get(i).block().equals(Coefficient.BLOCK); i++) {
      panels.add(posterior(fit, i));
    }
    section.figure(
        "parameters",
        fit.setup().fitted() ? "Posteriors and priors" : "The parameters of the replicas",
        Text.of(
            "The probability density of each coefficient of the initial conditions *aη* +"
                + " *bs*_{10} + *c*{}.",
            fit.setup().fitted()
                ? "; where it follows the prior, the data say nothing of that coefficient alone"
                : ""),
        6,
        panels);
    primed(section, space, fit.bands());
    return section;
  }

  private static Panel posterior(StudyResult fit, int index) {
    Histogram histogram = fit.bands().parameterHistograms().get(index);
    Estimate estimate = fit.bands().all().parameter(index);
    Prior prior = fit.setup().priors().get(index);
    Axis x = Axis.linear(Text.EMPTY);
    List<Layer> layers = new ArrayList<>();
    if (estimate.std() > 0) {
      int merged = histogram.counts().length > MOST_BINS ? 2 : 1;
      double weight = 1 / (fit.replicas() * merged * histogram.width());
      layers.add(Curves.steps(Symbols.REPLICAS, Pen.GREEN, histogram, merged, weight));
    } else {
      layers.add(Layer.stripe(Text.of("single value"), Pen.BLUE, estimate.mean(), estimate.mean()));
    }
    // Replicas from a file were made with a prior that we do not know.
    if (fit.setup().fitted() && !prior.fixed()) {
      layers.add(density(prior));
    }
    return Panel.of(x, Axis.linear(Text.EMPTY).fromZero(), layers)
        .titled(Text.literal(fit.setup().parameters().labels().get(index)))
        .noted("{}", Symbols.estimate(estimate));
  }

  private static Layer density(Prior prior) {
    double[] x = {prior.lower(), prior.lower(), prior.upper(), prior.upper()};
    double height = 1 / (prior.upper() - prior.lower());
    double[] y = {0, height, height, 0};
    if (!prior.bounded()) {
      x = new double[GAUSSIAN_POINTS];
      y = new double[GAUSSIAN_POINTS];
      for (int i = 0; i < GAUSSIAN_POINTS; i++) {
        double sigmas = 6.0 * i / (GAUSSIAN_POINTS - 1) - 3;
        x[i] = prior.mean() + sigmas * prior.sigma();
        y[i] = StrictMath.exp(-sigmas * sigmas / 2) / (prior.sigma() * Math.sqrt(2 * Math.PI));
      }
    }
    return Layer.line(Text.of("prior"), Pen.GREY.dashed(), x, y);
  }

  private static void primed(Section section, ParameterSpace space, Bands bands) {
    List<MeanAndCovariance> clouds = List.of(bands.all(), bands.positive(), bands.negative());
    Set<String> groups = space.groups(Coefficient.BLOCK).keySet();
    List<Text> amplitudes = groups.stream().map(Symbols::amplitude).toList();
    Table table =
        Table.of(
            Text.of("The primed coefficients, for all replicas and by the sign of {}.", Symbols.G1),
            1,
            "amplitude",
            headings("*a*′", clouds),
            headings("*b*′", clouds));
    for (String group : groups) {
      table.row(
          Symbols.amplitude(group),
          cells(clouds, Coefficient.A.primed(space, group)),
          cells(clouds, Coefficient.B.primed(space, group)));
    }
    List<Panel> panels = new ArrayList<>();
    for (Coefficient coefficient : Coefficient.LINEAR) {
      double[][] forms =
          LinearForm.matrix(
              groups.stream().map(group -> coefficient.primed(space, group)).toList());
      List<Layer> layers = new ArrayList<>();
      for (MeanAndCovariance cloud : List.of(bands.positive(), bands.negative())) {
        if (cloud.count() > 0) {
          boolean positive = cloud == bands.positive();
          Band band = cloud.band(forms);
          layers.add(
              Layer.rows(
                  Layer.Kind.ROWS,
                  positive ? Curves.POSITIVE : Curves.NEGATIVE,
                  positive ? Pen.RED : Pen.BLUE,
                  band.mean(),
                  band.std()));
        }
      }
      Text label = Text.of("*{}*{}", coefficient.label(), coefficient == Coefficient.C ? "" : "′");
      panels.add(Panel.of(Axis.linear(label), Axis.categories(amplitudes), layers));
    }
    section.figure(
        "primed-parameters",
        "Primed parameters by sign",
        Text.of(
            "Mean and 1σ spread of the coefficients in *a*′(*η* + *s*_{10}) + *b*′(*η* − *s*_{10})"
                + " + *c*, among the replicas of each asymptotic sign."),
        3,
        panels);
    section.add(table);
  }

  private static List<Text> headings(String coefficient, List<MeanAndCovariance> clouds) {
    double share = clouds.get(1).count() / (double) clouds.get(0).count();
    return List.of(
        Text.of(coefficient + ", all"),
        Text.of(coefficient + ", positive ({})", Digits.percent(share)),
        Text.of(coefficient + ", negative"));
  }

  private static List<Text> cells(List<MeanAndCovariance> clouds, LinearForm form) {
    return clouds.stream()
        .map(cloud -> cloud.count() == 0 ? Text.of("–") : Symbols.estimate(cloud.estimate(form)))
        .toList();
  }
}
