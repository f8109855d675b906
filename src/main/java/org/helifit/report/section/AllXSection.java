package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helifit.allx.Positivity;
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
import org.helifit.statistics.AllXGrid;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Band;
import org.helifit.statistics.Headline;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.OverlapFit;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** The hPDFs and moments of the DGLAP and joint models. */
final class AllXSection {
  private AllXSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("partons", "Helicity PDFs and moments");
    AllX allX = fit.get(Analyses.ALL_X);
    OverlapFit overlap = fit.find(Analyses.OVERLAP);
    section.figure(
        "hpdfs-all-x",
        "Helicity PDFs at all *x*",
        Text.of(
            "The 1σ bands, times *x*, at {}.{}",
            Symbols.scale(fit),
            overlap == null
                ? Text.EMPTY
                : Text.of(
                    " They follow small-*x* evolution below the handover and DGLAP above it, and step there. {} In the overlap the DGLAP side is drawn too, its quarks with their coefficient functions; the *χ*^{2} of the differences is {}.",
                    mixesSchemes(fit)
                        ? "The quarks below it hold their coefficient functions, and those above it are in MSbar."
                        : "The quarks are in MSbar throughout.",
                    Digits.fixed(overlap.chi2(), 1))),
        3,
        AllXGrid.CURVES.stream().map(curve -> curve(fit, overlap, curve)).toList());
    addSeaAsymmetry(section, fit);
    section.figure(
        "positivity",
        "The inputs and their positivity bounds",
        Text.of(
            "The 1σ bands at *Q*_{0}^{2} = 1.64 GeV^{2}, between plus and minus the unpolarized PDF with its slack. The bounds are {}imposed at the marked *x*.",
            "true".equals(fit.setup().settings().get("dglap.positivity")) ? "" : "not "),
        3,
        Positivity.PARTONS.stream().map(parton -> input(allX.inputs(), parton)).toList());
    section.figure(
        "moments-all-x",
        "Truncated moments",
        Text.of("Each integral from *x*_{min} to 1, at {}.", Symbols.scale(fit)),
        2,
        Stream.of(Quantity.SIGMA, Quantity.GLUON, Quantity.TRIPLET, Quantity.OCTET)
            .map(
                moment ->
                    Panel.of(
                        SpinSection.LOWER_END,
                        Axis.linear(Symbols.of(moment)),
                        Curves.band(
                            Curves.MEAN,
                            Pen.BLUE,
                            allX.x(),
                            Curves.get(allX.integrals(), moment),
                            false)))
            .toList());
    return section
        .add(moments(fit, allX))
        .say(
            "The sum rules, which are {}imposed, come out as {} = {} and {} = {}.{}",
            "true".equals(fit.setup().settings().get("dglap.sum-rules")) ? "" : "not ",
            Symbols.of(Quantity.TRIPLET),
            Symbols.estimate(Curves.get(allX.charges(), Quantity.TRIPLET)),
            Symbols.of(Quantity.OCTET),
            Symbols.estimate(Curves.get(allX.charges(), Quantity.OCTET)),
            overlap == null || !mixesSchemes(fit)
                ? Text.EMPTY
                : Text.of(
                    " They exceed the moments above, whose small-*x* part holds the coefficient function, nearly a factor 1 − *α*_{s}/π."));
  }

  private static void addSeaAsymmetry(Section section, StudyResult fit) {
    Band band = fit.find(Analyses.SEA_ASYMMETRY);
    if (band == null) {
      return;
    }
    // Further down the band is far wider, and would flatten the part that data fix.
    double[] x = Arrays.stream(fit.get(Analyses.ALL_X).x()).filter(at -> at >= 1e-3).toArray();
    Band shown =
        new Band(Arrays.copyOf(band.mean(), x.length), Arrays.copyOf(band.std(), x.length));
    Text difference = Text.of("{} − {}", Symbols.of(Quantity.U_BAR), Symbols.of(Quantity.D_BAR));
    section.figure(
        "sea-asymmetry",
        "The asymmetry of the light sea",
        Text.of("The 1σ band of {}, times *x*, at {}.", difference, Symbols.scale(fit)),
        Panel.of(
            Axis.log(Symbols.X).between(1e-3, 1),
            Axis.linear(Text.of("*x* ({})", difference)),
            Curves.band(Curves.MEAN, Pen.BLUE, x, shown, true)));
  }

  private static boolean mixesSchemes(StudyResult fit) {
    return "g1".equals(fit.setup().settings().get("analysis.small-x-quarks"));
  }

  private static Panel curve(StudyResult fit, @Nullable OverlapFit overlap, Quantity quantity) {
    List<Layer> layers = new ArrayList<>();
    if (overlap != null) {
      layers.add(
          Layer.stripe(Text.of("overlap"), Pen.GREY, Curves.last(overlap.x()), overlap.x()[0]));
    }
    layers.add(
        Curves.allX(overlap == null ? Curves.MEAN : Text.of("joint fit"), Pen.BLUE, fit, quantity));
    if (overlap != null && overlap.dglap().containsKey(quantity)) {
      layers.add(
          Curves.band(
              Text.of("DGLAP side, with coefficient functions"),
              Pen.RED.dashed(),
              overlap.x(),
              Curves.get(overlap.dglap(), quantity),
              true));
    }
    return Panel.of(Curves.ALL_X, Axis.linear(Symbols.timesX(quantity)), layers);
  }

  private static Panel input(AllX.Inputs inputs, Quantity parton) {
    Band band = Curves.get(inputs.curves(), parton);
    List<Layer> layers =
        new ArrayList<>(List.of(Curves.band(Curves.MEAN, Pen.BLUE, inputs.x(), band, false)));
    double[] bounds = Curves.get(inputs.bounds(), parton);
    for (int sign = -1; sign <= 1 && bounds.length > 0; sign += 2) {
      layers.add(
          Layer.line(
              Text.of("bound"), Pen.RED.dotted(), Positivity.NODES, Vectors.scaled(sign, bounds)));
      layers.add(
          Layer.of(
              Layer.Kind.POINTS,
              Text.of("bound"),
              Pen.RED,
              Positivity.NODES,
              Vectors.scaled(sign, bounds)));
    }
    // At small x the bounds would dwarf the band.
    double reach =
        2
            * IntStream.range(0, band.mean().length)
                .mapToDouble(i -> Math.abs(band.mean()[i]) + band.std()[i])
                .max()
                .orElseThrow();
    Axis y = Axis.linear(Symbols.timesX(parton));
    return Panel.of(
        Axis.log(Symbols.X).between(0.005, 1), reach > 0 ? y.between(-reach, reach) : y, layers);
  }

  private static Table moments(StudyResult fit, AllX allX) {
    Table table =
        Table.of(
            Text.of("The truncated moments at {}.", Symbols.scale(fit)),
            1,
            "range",
            AnalysisGrid.MOMENTS.stream().map(Symbols::of).toList());
    AllXGrid.LOWER_ENDS.forEach(
        from ->
            table.row(
                Symbols.range(from, 1),
                AnalysisGrid.MOMENTS.stream()
                    .map(moment -> Symbols.estimate(allX.moment(moment, from)))
                    .toList()));
    table.row(
        Symbols.momentRange(fit),
        Headline.MOMENTS.stream().map(moment -> Symbols.estimate(fit.headline(moment))).toList());
    return table;
  }
}
