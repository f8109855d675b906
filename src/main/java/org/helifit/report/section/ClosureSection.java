package org.helifit.report.section;

import java.util.List;
import java.util.Objects;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.statistics.Histogram;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Closure;
import org.helifit.study.result.StudyResult;

/** Whether the fit's intervals hold a known truth as often as they claim. */
final class ClosureSection {
  private ClosureSection() {}

  static Section of(Scope scope) {
    Section section = Section.of("closure", "Closure tests");
    List<StudyResult> studies =
        scope.carriers(study -> study.find(Analyses.CLOSURE) != null, "closure.");
    for (int i = 0; i < studies.size(); i++) {
      Closure closure = studies.get(i).get(Analyses.CLOSURE);
      if (closure.truth() != null) {
        against(section, studies.get(i), closure, i);
        continue;
      }
      section.say(
          "In {}, {} each drew a truth from the prior and fitted pseudodata at the real points. {} {}",
          Text.literal(studies.get(i).name()).bold(),
          Digits.count(closure.fits(), "test"),
          Text.of(closure.passed() ? "Passed:" : "Failed:").bold(),
          Text.of(
              "{} {} is further from its claim than chance allows, at the 1% level for all of them together.",
              closure.passed() ? "no" : "some",
              closure.pValue() == null ? "coverage" : "coverage or histogram of ranks"));
      if (closure.fits() > 0 && !closure.quantities().isEmpty()) {
        section.figure(
            Scope.id("closure-coverage", i),
            "Coverage",
            Text.of(
                "How often the central 68% and 95% intervals held the truth, with binomial 1σ"
                    + " errors, so that about a third of the points should miss the line."),
            coverage(closure, 0.68),
            coverage(closure, 0.95));
        section.figure(
            Scope.id("closure-ranks", i),
            "Ranks of the truth",
            Text.of(
                "The number of tests against the truth's rank among the replicas: flat for a right"
                    + " fit, U-shaped if its errors are too small, and sloping if it is biased."),
            6,
            closure.quantities().stream().map(one -> ranks(one, closure.fits())).toList());
      }
    }
    return section;
  }

  /** The test whose truths are another study's replicas. */
  private static void against(Section section, StudyResult study, Closure closure, int index) {
    section.say(
        "In {}, {} each took a replica of {} as the truth, measured it at the real points with that study’s model, and fitted the result. {} {}",
        Text.literal(study.name()).bold(),
        Digits.count(closure.fits(), "test"),
        Text.literal(String.valueOf(closure.truth())).bold(),
        Text.of(closure.cannotFail() ? "Undecided:" : closure.passed() ? "Passed:" : "Failed:")
            .bold(),
        closure.cannotFail()
            ? "so few tests cannot fail."
            : (closure.passed() ? "no" : "some")
                + " 68% interval holds the truth less than half the time, at the 1% level.");
    Table table =
        Table.of(
            Text.of("The bias is the mean of fit − truth."),
            1,
            "moment",
            "bias",
            "error of one fit",
            "in the 68% interval",
            "in the 95% interval");
    for (Closure.Ranks moment : closure.quantities()) {
      table.row(
          Symbols.labelled(moment.name()),
          Digits.fixed(Objects.requireNonNull(moment.bias()), 3),
          Digits.fixed(Objects.requireNonNull(moment.error()), 3),
          Digits.percent(moment.coverage68()),
          Digits.percent(moment.coverage95()));
    }
    section
        .add(table)
        .figure(
            Scope.id("closure-coverage", index),
            "Coverage",
            Text.of(
                "How often the central 68% and 95% intervals held the truth, with binomial 1σ errors. These truths are not draws from the fit’s own prior, so the coverage may differ from its claim."),
            coverage(closure, 0.68),
            coverage(closure, 0.95));
  }

  private static Panel coverage(Closure closure, double claimed) {
    List<Text> names =
        closure.quantities().stream().map(one -> Symbols.labelled(one.name())).toList();
    double[] found =
        Vectors.of(
            closure.quantities(),
            one -> 100 * (claimed < 0.9 ? one.coverage68() : one.coverage95()));
    double[] errors =
        Vectors.of(found.length, i -> 100 * Math.sqrt(claimed * (1 - claimed) / closure.fits()));
    return Panel.of(
            Axis.linear("coverage (%)"),
            Axis.categories(names),
            Layer.stripe(Text.of("claimed"), Pen.GREEN, 100 * claimed, 100 * claimed),
            Layer.rows(Layer.Kind.ROWS, Text.of("found"), Pen.BLACK, found, errors))
        .titled("{} interval", Digits.percent(claimed));
  }

  private static Panel ranks(Closure.Ranks quantity, long fits) {
    double share = 1.0 / quantity.ranks().length;
    double expected = fits * share;
    double error = Math.sqrt(expected * (1 - share));
    return Panel.of(
            Axis.linear("rank").between(0, 1),
            Axis.linear(Text.EMPTY).fromZero(),
            Layer.level(Text.of("expected ± 1σ"), Pen.BLACK, expected - error, expected + error),
            Curves.steps(
                Text.of("tests"), Pen.SKY, new Histogram(0, share, quantity.ranks()), 1, 1))
        .titled(Symbols.labelled(quantity.name()));
  }
}
