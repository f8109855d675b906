package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.StudyResult;

/** Several fits side by side. The first is the one that the others are compared with. */
record Overlay(List<Text> names, List<StudyResult> fits) {
  private static final List<Pen> PENS =
      List.of(Pen.BLUE, Pen.RED, Pen.PURPLE, Pen.ORANGE, Pen.BLACK, Pen.SKY);
  private static final int MOST_BANDS = 1 + PENS.size();
  private static final int MOST_ROWS = 60;

  static Overlay of(StudyResult first, List<StudyResult> others) {
    List<StudyResult> fits = new ArrayList<>(List.of(first));
    fits.addAll(others);
    return new Overlay(fits.stream().map(fit -> Text.clipped(fit.name(), 80)).toList(), fits);
  }

  /** Dashes keep a band visible that lies on top of the first. */
  private static Pen pen(int index) {
    return index == 0 ? Pen.GREEN : PENS.get(index - 1).dashed();
  }

  private Panel bands(Quantity label) {
    List<Layer> layers = new ArrayList<>();
    boolean allX = fits.stream().allMatch(fit -> fit.reachesAllX());
    for (int i = 0; i < Math.min(MOST_BANDS, fits.size()); i++) {
      layers.add(
          allX
              ? Curves.allX(names.get(i), pen(i), fits.get(i), label)
              : Curves.band(names.get(i), pen(i), fits.get(i), label, true));
    }
    return Panel.of(
        allX ? Curves.ALL_X : Curves.nearX(fits.get(0)),
        Axis.linear(Symbols.timesX(label)),
        layers);
  }

  /** A panel for each distribution, times x. */
  List<Panel> bands(Quantity... labels) {
    return List.of(labels).stream().map(this::bands).toList();
  }

  /** Ends a caption, with a word on the fits that have no band. */
  Text closing() {
    return fits.size() > MOST_BANDS
        ? Text.of(" (the first {} of {} fits).", MOST_BANDS, fits.size())
        : Text.of(".");
  }

  /** A row for each fit and a panel for each headline number, over the band of the first fit. */
  List<Panel> numbers() {
    int count = Math.min(MOST_ROWS, fits.size());
    Axis rows = Axis.categories(names.subList(0, count));
    List<Panel> panels = new ArrayList<>();
    for (Headline label : leading()) {
      Estimate missing = new Estimate(Double.NaN, Double.NaN);
      List<Estimate> values =
          fits.stream()
              .limit(count)
              .map(fit -> Comparisons.headlines(fit).getOrDefault(label, missing))
              .toList();
      double[] means = Vectors.of(values, Estimate::mean);
      double[] errors = Vectors.of(values, Estimate::std);
      panels.add(
          Panel.of(
              Axis.linear(Symbols.of(leading()).get(panels.size())),
              rows,
              Layer.stripe(names.get(0), Pen.GREEN, means[0] - errors[0], means[0] + errors[0]),
              Layer.rows(Layer.Kind.ROWS, Curves.MEAN, Pen.BLACK, means, errors)));
    }
    return panels;
  }

  /** Those of the first fit. */
  List<Headline> leading() {
    return fits.get(0).leading();
  }

  Text numbersCaption(String what) {
    if (!leading().contains(Headline.POSITIVE_FRACTION)) {
      return Text.of(
          "The truncated moments {}{}.",
          Text.of(what),
          fits.size() > MOST_ROWS ? ", for the first " + MOST_ROWS : "");
    }
    return Text.of(
        "The truncated moments and the share of asymptotically positive replicas {}{}; the share"
            + " has its Monte Carlo error.",
        Text.of(what),
        fits.size() > MOST_ROWS ? ", for the first " + MOST_ROWS : "");
  }

  Table table(Text caption) {
    Table table = Table.of(caption, 1, "fit", header(leading()));
    for (int i = 0; i < fits.size(); i++) {
      table.row(names.get(i), cells(fits.get(i), leading()));
    }
    return table;
  }

  static List<Object> header(List<Headline> leading) {
    return List.of(Text.of("*N*"), Symbols.CHI2, Symbols.of(leading));
  }

  static List<Object> cells(StudyResult fit, List<Headline> leading) {
    return List.of(
        fit.goodness().points(),
        Digits.fixed(fit.goodness().chi2PerPoint(), 2),
        leading.stream().map(headline -> cell(fit, headline)).toList());
  }

  /** A dash where the fit's model has no such number. */
  static Text cell(StudyResult fit, Headline headline) {
    Estimate value = Comparisons.headlines(fit).get(headline);
    return value == null
        ? Text.of("–")
        : headline == Headline.POSITIVE_FRACTION
            ? Text.literal(Digits.percent(value.mean()))
            : Symbols.estimate(value);
  }
}
