package org.helifit.report.section;

import java.util.List;
import java.util.function.Function;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Block;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Estimate;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.OrbitalMotion;
import org.helifit.study.result.StudyResult;

/** Helicity, orbital motion and their sum, for a fit of all x. */
final class OrbitalSection {
  private static final Text QUARKS = Text.of("*L*_{q}");
  private static final Text GLUONS = Text.of("*L*_{G}");

  private OrbitalSection() {}

  static Section of(StudyResult fit) {
    Section section = Section.of("orbital", "Orbital motion");
    OrbitalMotion motion = fit.find(Analyses.ORBITAL);
    if (motion == null) {
      return section;
    }
    if (!motion.budget().isEmpty()) {
      section
          .figure(
              "orbital-motion",
              "Helicity, orbital motion and their sum",
              Text.of(
                  "Each integral from *x*_{min} to 1 at {}, with its 1σ band. Orbital motion cancels the unknown helicity at small *x*, so their sum tends to ½ by construction.",
                  Symbols.scale(fit)),
              Panel.of(
                  SpinSection.LOWER_END,
                  Axis.linear(Text.of("angular momentum above *x*_{min}")),
                  band(Text.of("helicity *S*"), Pen.BLUE, motion, OrbitalMotion.Row::helicity),
                  band(
                      Text.of("orbital motion *L*"),
                      Pen.RED.dashed(),
                      motion,
                      OrbitalMotion.Row::orbital),
                  band(Text.of("*J* = *S* + *L*"), Pen.BLACK, motion, OrbitalMotion.Row::total),
                  Layer.line(
                      Text.of("½"),
                      Pen.GREY.dotted(),
                      new double[] {1e-7, 1},
                      new double[] {0.5, 0.5})))
          .add(table(fit, motion));
    }
    return section.add(
        new Block.Notice(
            Block.Level.NOTE,
            Text.of("What orbital motion rests on"),
            motion.caveats().stream().map(Text::literal).toList()));
  }

  private static Layer band(
      Text name, Pen pen, OrbitalMotion motion, Function<OrbitalMotion.Row, Estimate> which) {
    List<Estimate> points = motion.rows().stream().map(which).toList();
    return Layer.of(
        Layer.Kind.BAND,
        name,
        pen,
        Vectors.of(motion.rows(), OrbitalMotion.Row::from),
        Vectors.of(points, Estimate::mean),
        Vectors.of(points, Estimate::std));
  }

  private static Table table(StudyResult fit, OrbitalMotion motion) {
    Table table =
        Table.of(
            Text.of(
                "The angular momentum above some *x* at {}. Here the helicity *S* = ½ΔΣ + Δ*G* includes charm and bottom.",
                Symbols.scale(fit)),
            1,
            List.of(
                Text.of("above *x*"),
                Text.of("*S*"),
                QUARKS,
                GLUONS,
                Text.of("*J* = *S* + {} + {}", QUARKS, GLUONS)));
    for (OrbitalMotion.Row row : motion.budget()) {
      table.row(
          Digits.brief(row.from()),
          Symbols.estimate(row.helicity()),
          Symbols.estimate(row.quarks()),
          Symbols.estimate(row.gluons()),
          Symbols.estimate(row.total()).bold());
    }
    return table;
  }
}
