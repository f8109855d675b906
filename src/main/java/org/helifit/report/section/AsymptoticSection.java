package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import org.helifit.model.Quantity;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Curvature;
import org.helifit.statistics.Histogram;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;

/** The approach to the power law: arXiv:2308.07461, sections 3.2.2 and 3.2.3. */
final class AsymptoticSection {
  private static final Text PLAIN = Text.of("*α*_{h}");
  private static final Text SIGNED = Text.of("sign({}) {}", Symbols.G1, PLAIN);
  private static final int DRAWN = 40;

  private AsymptoticSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("asymptotics", "Asymptotic behaviour");
    List<Panel> panels = new ArrayList<>();
    for (Bands.HistogramAt at : fit.bands().g1Histograms()) {
      Histogram counts = at.histogram();
      // Long tick labels would run into each other.
      double unit =
          StrictMath.pow(
              10, Math.floor(StrictMath.log10(counts.width() * counts.counts().length / 4)));
      unit = unit < 1000 ? 1 : unit;
      panels.add(
          Panel.of(
                  Axis.linear(
                      unit == 1 ? Symbols.G1 : Text.of("{} / {}", Symbols.G1, Digits.brief(unit))),
                  Axis.linear(Symbols.REPLICAS).fromZero(),
                  Curves.steps(
                      Text.EMPTY,
                      Pen.GREEN,
                      new Histogram(counts.lower() / unit, counts.width() / unit, counts.counts()),
                      1,
                      1))
              .titled(at(at.x())));
    }
    section.figure(
        "g1p-histograms",
        "The distribution of *g*_{1}^{p}",
        Text.of("The values of {} over all replicas, at {}.", Symbols.G1, Symbols.scale(fit)),
        2,
        panels);
    intercepts(section, fit.get(Analyses.CURVATURE).intercepts());
    correlation(section, fit);
    return section;
  }

  private static Text at(double x) {
    return Text.of("*x* = {}", Digits.brief(x));
  }

  private static void intercepts(Section section, List<Curvature.Intercept> intercepts) {
    if (intercepts.isEmpty()) {
      return;
    }
    List<Pen> pens = List.of(Pen.SKY, Pen.ORANGE, Pen.GREEN, Pen.PURPLE);
    List<Layer> plain = new ArrayList<>();
    List<Layer> signed = new ArrayList<>();
    Table table =
        Table.of(
            Text.of("The intercept, without the replicas that lie beyond 5σ as they cross zero."),
            1,
            List.of(Symbols.X, PLAIN, "omitted", SIGNED, "omitted"));
    for (Curvature.Intercept intercept : intercepts) {
      Pen pen = pens.get(plain.size() % pens.size());
      plain.add(Curves.steps(at(intercept.x()), pen, intercept.plain().histogram(), 2, 1));
      signed.add(Curves.steps(at(intercept.x()), pen, intercept.signed().histogram(), 2, 1));
      table.row(
          Digits.brief(intercept.x()),
          Symbols.estimate(intercept.plain().estimate()),
          intercept.plain().omitted(),
          Symbols.estimate(intercept.signed().estimate()),
          intercept.signed().omitted());
    }
    Axis count = Axis.linear(Symbols.REPLICAS).fromZero();
    section.figure(
        "intercept",
        "The effective intercept",
        Text.of(
            "The local power {} = d ln|{}| / d ln(1/*x*) of each replica, and the same times the"
                + " sign of {}, which separates the rising solutions from the falling ones.",
            PLAIN,
            Symbols.G1,
            Symbols.G1),
        Panel.of(Axis.linear(PLAIN).between(-1, 2.5), count, plain),
        Panel.of(Axis.linear(SIGNED).between(-2.5, 2.5), count, signed));
    section.add(table);
  }

  private static void correlation(Section section, StudyResult fit) {
    Axis x = Curves.wholeX(fit);
    List<Panel> panels = new ArrayList<>();
    for (Quantity quantity : List.of(Quantity.G1_PROTON, Quantity.U_PLUS, Quantity.GLUON)) {
      List<Layer> replicas = Curves.replicas(fit, quantity, x, DRAWN).subList(0, 2);
      panels.add(Panel.of(x, Axis.asinh(Symbols.of(quantity)), replicas));
    }
    Bands.SignAgreement agreement = fit.bands().signAgreement();
    List<Layer> fractions = new ArrayList<>();
    List<Pen> pens = List.of(Pen.BLACK, Pen.PURPLE.dashed(), Pen.ORANGE.dashed(), Pen.GREEN);
    for (var entry : agreement.fractions().entrySet()) {
      Pen pen = pens.get(fractions.size() % pens.size());
      fractions.add(Layer.line(Symbols.of(entry.getKey()), pen, agreement.x(), entry.getValue()));
    }
    Text share = Text.of("share with the sign of {}", Symbols.G1);
    panels.add(Panel.of(x, Axis.linear(share).between(-0.03, 1.03), fractions));
    section.figure(
        "sign-correlation",
        "The signs of *g*_{1}^{p}, Δ*u*^{+} and Δ*G*",
        Text.of(
            "The same replicas of three distributions, coloured by the asymptotic sign of {}, and"
                + " the share of all replicas in which an hPDF and {} agree in sign at that *x*.",
            Symbols.G1,
            Symbols.G1),
        2,
        panels);
  }
}
