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
import org.helifit.statistics.Estimate;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.DglapComparison;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.WholeMoment;

/** Our results beside those of a DGLAP fit, and joined to them. */
final class DglapSection {
  private DglapSection() {}

  static Section of(Scope scope) {
    Section section = Section.of("dglap", "DGLAP and the whole spin");
    List<StudyResult> studies =
        scope.carriers(4, study -> study.find(Analyses.REFERENCE) != null, "dglap.");
    int plain = 0;
    int matched = 0;
    for (StudyResult study : studies) {
      DglapComparison dglap = study.get(Analyses.REFERENCE);
      if (dglap.matched().isEmpty() || plain == 0) {
        overlay(section, study, dglap, plain++);
      }
      if (!dglap.matched().isEmpty()) {
        matching(section, scope, study, dglap, matched++);
      }
      section.add(whole(study, dglap));
    }
    return studies.isEmpty()
        ? section
        : section.say(
            "What ½ΔΣ + Δ*G* lacks of ½ is orbital angular momentum, or lies below the range of the"
                + " moments. The known charges come from neutron and hyperon β decays.");
  }

  private static Layer theirs(DglapComparison dglap, Quantity quantity) {
    return Curves.band(
        Text.literal(dglap.set()),
        Pen.PURPLE,
        dglap.x(),
        Curves.get(dglap.curves(), quantity),
        true);
  }

  private static void overlay(Section section, StudyResult fit, DglapComparison dglap, int index) {
    Text ours = Text.literal(fit.name());
    Axis x = Curves.nearX(fit);
    List<Panel> bands = new ArrayList<>();
    for (Quantity quantity :
        List.of(
            Quantity.U_PLUS,
            Quantity.D_PLUS,
            Quantity.S_PLUS,
            Quantity.GLUON,
            Quantity.SIGMA,
            Quantity.G1_PROTON)) {
      Layer own = Curves.band(ours, Pen.GREEN, fit, quantity, true);
      bands.add(Panel.of(x, Axis.linear(Symbols.timesX(quantity)), own, theirs(dglap, quantity)));
    }
    section.figure(
        Scope.id("dglap", index),
        "Beside a DGLAP fit",
        Text.of(
            "Our 1σ bands and those of the {} replicas of {} at {}, with its {} taken at leading order.",
            dglap.replicas(),
            dglap.set(),
            Symbols.scale(fit),
            Symbols.G1),
        3,
        bands);
    List<Panel> errors = new ArrayList<>();
    for (Quantity quantity : List.of(Quantity.G1_PROTON, Quantity.SIGMA, Quantity.GLUON)) {
      double[] own = Curves.relative(fit.bands().curve(quantity));
      double[] other = Curves.relative(Curves.get(dglap.curves(), quantity));
      errors.add(
          Panel.of(
                  x,
                  Axis.log("σ / |mean|"),
                  Layer.line(ours, Pen.GREEN, fit.bands().x(), own),
                  Layer.line(Text.literal(dglap.set()), Pen.PURPLE, dglap.x(), other))
              .titled(Symbols.of(quantity)));
    }
    section.figure(
        Scope.id("dglap-uncertainty", index),
        "Relative uncertainties",
        Text.of("The relative 1σ errors of both fits, which peak where a mean crosses zero."),
        3,
        errors);
  }

  private static void matching(
      Section section, Scope scope, StudyResult fit, DglapComparison dglap, int index) {
    StudyResult base = scope.reference(fit);
    Layer window =
        Layer.stripe(
            Text.of("matching window"), Pen.ORANGE, dglap.window().lower(), dglap.window().upper());
    List<Panel> panels = new ArrayList<>();
    for (Quantity quantity : dglap.matched()) {
      if (dglap.curves().containsKey(quantity)) {
        Axis y = Axis.linear(Symbols.timesX(quantity));
        Layer own = Curves.band(Text.literal(fit.name()), Pen.BLUE, fit, quantity, true);
        List<Layer> layers = new ArrayList<>(List.of(window, theirs(dglap, quantity), own));
        if (base != null) {
          layers.add(1, Curves.band(Text.literal(base.name()), Pen.GREEN, base, quantity, true));
        }
        panels.add(Panel.of(Curves.nearX(fit), y, layers).titled("Whole range"));
        panels.add(
            Panel.of(
                    Curves.xFrom(fit, dglap.window().lower() / 3),
                    y,
                    window,
                    theirs(dglap, quantity),
                    own)
                .titled("Near the window"));
      }
    }
    section.figure(
        Scope.id("dglap-matched", index),
        "Matched to a DGLAP fit",
        Text.of(
            "The fit that takes the mean and covariance of {} from {} as data for {}.",
            Text.join(", ", dglap.matched().stream().map(Symbols::of).toList()),
            dglap.set(),
            Symbols.range(dglap.window().lower(), dglap.window().upper())),
        2,
        panels);
  }

  private static Table whole(StudyResult fit, DglapComparison dglap) {
    Table table =
        Table.of(
            Text.of(
                "The moments of {} joined to those of {} at {}, with their errors taken as independent.",
                Text.literal(fit.name()).bold(),
                dglap.set(),
                Symbols.scale(fit)),
            1,
            List.of(
                "moment",
                Symbols.momentRange(fit),
                Symbols.range(fit.setup().analysis().momentMaxX(), 1)),
            List.of("whole", "known", "difference"));
    WholeMoment.of(fit.get(Analyses.MOMENTS), dglap)
        .forEach(
            (quantity, moment) -> {
              Estimate known = moment.known();
              Estimate total = moment.total();
              table.row(
                  Symbols.of(quantity),
                  Symbols.estimate(moment.smallX()),
                  Symbols.estimate(moment.largeX()),
                  Symbols.estimate(total).bold(),
                  known == null ? List.of("", "") : against(total, known));
            });
    return table;
  }

  private static List<Object> against(Estimate total, Estimate known) {
    double sigmas = (total.mean() - known.mean()) / StrictMath.hypot(total.std(), known.std());
    return List.of(
        Text.of("{} ± {}", Digits.fixed(known.mean(), 3), Digits.fixed(known.std(), 3)),
        Digits.fixed(sigmas, 1) + "σ");
  }
}
