package org.helifit.report.section;

import java.util.List;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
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
