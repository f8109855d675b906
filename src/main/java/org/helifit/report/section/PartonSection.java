package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Block;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.Band;
import org.helifit.statistics.Moments;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;

/** The hPDFs and their truncated moments: arXiv:2308.07461, section 3.3. */
final class PartonSection {
  private static final List<Pen> PENS = List.of(Pen.RED, Pen.BLUE, Pen.ORANGE);

  private PartonSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("partons", "Helicity PDFs and moments");
    section.figure(
        "hpdfs",
        "Helicity PDFs",
        Text.of("The 1σ bands of Δ*q*^{±} = Δ*q* ± Δ*q̄*, times *x*, at {}.", Symbols.scale(fit)),
        bands(fit, Quantity.U_PLUS, Quantity.D_PLUS, Quantity.S_PLUS).titled("*C*-even"),
        bands(fit, Quantity.U_MINUS, Quantity.D_MINUS, Quantity.S_MINUS).titled("*C*-odd"));
    section.figure(
        "singlet",
        "Quark singlet and gluon",
        Text.of(
            "The 1σ bands of ΔΣ = Δ*u*^{+} + Δ*d*^{+} + Δ*s*^{+} and of Δ*G*, times *x*, at {}.",
            Symbols.scale(fit)),
        alone(fit, Quantity.SIGMA),
        alone(fit, Quantity.GLUON));
    Moments moments = fit.get(Analyses.MOMENTS);
    section.figure(
        "moments",
        "Truncated moments",
        Text.of(
            "The parton spin and the axial charges within {}, as the upper end of the integral is"
                + " raised (left) and as its lower end is lowered (right).",
            Symbols.momentRange(fit)),
        2,
        List.of(
            moments(moments.x(), moments.againstMaxX(), "max", Quantity.SPIN),
            moments(moments.x(), moments.againstMinX(), "min", Quantity.SPIN),
            moments(moments.x(), moments.againstMaxX(), "max", Quantity.TRIPLET, Quantity.OCTET),
            moments(moments.x(), moments.againstMinX(), "min", Quantity.TRIPLET, Quantity.OCTET)));
    Table table =
        Table.of(
            Text.of(
                "Moments over {}, and values of {}, at {}.",
                Symbols.momentRange(fit),
                Symbols.G1,
                Symbols.scale(fit)),
            1,
            "quantity",
            Curves.MEAN);
    for (var headline : fit.get(Analyses.HEADLINES).entrySet()) {
      table.row(Symbols.of(headline.getKey()), Symbols.estimate(headline.getValue()));
    }
    return section.add(table).add(printedMoments());
  }

  private static Block printedMoments() {
    return new Block.Notice(
        Block.Level.NOTE,
        Text.of("These moments are the true integrals over *x*; the paper prints smaller ones"),
        List.of(
            Text.of(
                "For 10^{−5} < *x* < 0.1, arXiv:2308.07461 quotes *g*_{A} = 0.23 ± 0.04, *a*_{8} ="
                    + " 0.26 ± 0.19 and ½ΔΣ + Δ*G* = −0.64 ± 0.60. Integrating its published"
                    + " replicas gives 0.54 ± 0.10, 0.57 ± 0.41 and −2.0 ± 2.0."),
            Text.of(
                "The two charges differ by nearly a factor ln 10, and the spin by somewhat more."
                    + " DGLAP fits put *g*_{A} on this range at 0.57 to 0.60.")));
  }

  private static Panel alone(StudyResult fit, Quantity quantity) {
    return Panel.of(
        Curves.nearX(fit),
        Axis.linear(Symbols.timesX(quantity)),
        Curves.band(Curves.MEAN, Pen.GREEN, fit, quantity, true));
  }

  private static Panel bands(StudyResult fit, Quantity... quantities) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < quantities.length; i++) {
      Text name = Text.of("Δ*{}*^{±}", quantities[i].label().charAt(0));
      layers.add(Curves.band(name, PENS.get(i), fit, quantities[i], true));
    }
    return Panel.of(
        Curves.nearX(fit),
        Axis.linear("*x* Δ*q*^{{}}", quantities[0] == Quantity.U_PLUS ? "+" : "−"),
        layers);
  }

  private static Panel moments(
      double[] x, Map<Quantity, Band> bands, String end, Quantity... quantities) {
    List<Pen> pens = List.of(Pen.GREEN, Pen.RED, Pen.BLUE);
    List<Layer> layers = new ArrayList<>();
    for (Quantity quantity : quantities) {
      layers.add(
          Curves.band(
              Symbols.of(quantity),
              pens.get(AnalysisGrid.MOMENTS.indexOf(quantity)),
              x,
              Curves.get(bands, quantity),
              false));
    }
    return Panel.of(
        Axis.log("*x*_{{}}", end).between(Curves.last(x), x[0]),
        Axis.linear("truncated moment"),
        layers);
  }
}
