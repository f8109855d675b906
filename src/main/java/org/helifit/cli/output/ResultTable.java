package org.helifit.cli.output;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.statistics.Ambiguity;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.store.Layout;
import org.helifit.study.card.Settings;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.CampaignResult;
import org.helifit.study.result.Closure;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.DglapComparison;
import org.helifit.study.result.Goodness;
import org.helifit.study.result.OrbitalMotion;
import org.helifit.study.result.SpinBudget;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.WholeMoment;
import org.jspecify.annotations.Nullable;

/** The few lines that end a run. */
public record ResultTable(PrintWriter out) {
  private static final int MOST_INFLUENTIAL = 3;

  public void print(CampaignResult result, Path directory) {
    result.base().ifPresent(base -> printFit(base, Comparisons.theory(result)));
    List<StudyResult> studies =
        result.studies().stream()
            .filter(
                study -> !study.name().equals(StudyPlan.BASE) && study.setup().leftOut().isEmpty())
            .toList();
    if (!studies.isEmpty()) {
      printStudies(studies, result.base().orElse(studies.get(0)).leading());
    }
    Comparisons.influence(result).stream()
        .limit(MOST_INFLUENTIAL)
        .forEach(
            influence ->
                line(
                    "Without %s: %sthe largest shift is %.1f sigma",
                    influence.leftOut(),
                    influence.positiveFraction() == null
                        ? ""
                        : String.format(
                            Locale.ROOT, "%.0f%% positive; ", 100 * influence.positiveFraction()),
                    influence.score()));
    result.studies().stream()
        .filter(study -> study.analyses().containsKey(Analyses.CLOSURE.id()))
        .forEach(this::printClosure);
    if (!result.failures().isEmpty()) {
      line("%nFailures: %d, listed in %s", result.failures().size(), Layout.SUMMARY);
    }
    line("%nReport: %s", directory.resolve(Layout.REPORT));
  }

  private void printClosure(StudyResult study) {
    Closure closure = study.get(Analyses.CLOSURE);
    if (closure.truth() != null && !closure.cannotFail()) {
      Range coverage =
          Range.of(closure.quantities().stream().mapToDouble(Closure.Ranks::coverage68));
      line(
          "With the replicas of '%2$s' as truths, '%1$s' %3$s closure: its 68%% intervals hold %4$.0f%% to %5$.0f%% of them.",
          study.name(),
          closure.truth(),
          closure.passed() ? "passes" : "fails",
          100 * coverage.lower(),
          100 * coverage.upper());
    }
  }

  private void printFit(StudyResult fit, Map<Headline, Comparisons.TheorySpread> theory) {
    Goodness goodness = fit.goodness();
    AnalysisSettings analysis = fit.setup().analysis();
    line(
        "%d points in %d data sets, %d replicas",
        goodness.points(), fit.sets().size(), fit.replicas());
    line(
        "  %-27s%6.3f  (full covariance: %.3f)",
        "chi2/N", goodness.chi2PerPoint(), goodness.fullChi2PerPoint());
    AllX allX = fit.find(Analyses.ALL_X);
    if (allX != null) {
      printBudget(fit, allX, theory);
      return;
    }
    line(
        "Moments over %s < x < %s at Q2 = %s GeV^2",
        Settings.spell(analysis.momentMinX()),
        Settings.spell(analysis.momentMaxX()),
        Settings.spell(analysis.q2()));
    printMoment(fit, Headline.SPIN, "Delta Sigma/2 + Delta G", theory);
    printMoment(fit, Headline.G_A, "g_A", theory);
    printMoment(fit, Headline.A8, "a8", theory);
    DglapComparison dglap = fit.find(Analyses.REFERENCE);
    if (dglap != null) {
      WholeMoment spin =
          Objects.requireNonNull(
              WholeMoment.of(fit.get(Analyses.MOMENTS), dglap).get(Quantity.SPIN));
      line("  %-27s%s  (with %s)", "spin up to x = 1", estimate(spin.total()), dglap.set());
    }
    Ambiguity ambiguity = fit.get(Analyses.AMBIGUITY);
    line("Sign of g1p at small x");
    line("  %-27s%5.1f%%", "positive replicas", 100 * fit.positiveFraction());
    line(
        "  %-27sx = %s, %s, %s",
        "known to 10%, 5%, 1% below",
        resolved(ambiguity, 0.1),
        resolved(ambiguity, 0.05),
        resolved(ambiguity, 0.01));
    line(
        "  %-31s%s, %s, %s",
        "  95% Monte Carlo intervals",
        interval(ambiguity, 0.1),
        interval(ambiguity, 0.05),
        interval(ambiguity, 0.01));
  }

  private void printBudget(
      StudyResult fit, AllX allX, Map<Headline, Comparisons.TheorySpread> theory) {
    line(
        "The proton's spin at Q2 = %s GeV^2 (model %s)",
        Settings.spell(fit.setup().analysis().q2()), fit.setup().model());
    line(
        "  %-9s %-16s %-16s %-16s %s",
        "above x", " Delta Sigma/2", " Delta G", " sum", " left of 1/2");
    for (SpinBudget row : SpinBudget.of(allX)) {
      budgetRow(row.from(), row.quarks(), row.gluons(), row.sum(), row.rest());
    }
    line(
        "The data fix the sum above x = 0.01: %s",
        estimate(fit.headline(Headline.SPIN_MEASURED)).strip());
    SpinBudget.spinIntervals(fit, Headline.TOTAL_FROM)
        .ifPresent(
            sum ->
                line(
                    "Extrapolated to x = 1e-5, it lies in [%.2f, %.2f] with 68%% and in [%.2f, %.2f] with 95%%.",
                    sum.central68().lower(),
                    sum.central68().upper(),
                    sum.central95().lower(),
                    sum.central95().upper()));
    SpinBudget.dependence(fit).forEach(text -> line("%s", text));
    Comparisons.TheorySpread spread = theory.get(Headline.SPIN_TOTAL);
    if (spread != null) {
      line("Over the theory's variations, the sum above x = 1e-5 has %s.", spread.describe());
    }
    SpinBudget.caveats(fit).forEach(text -> line("%s", text));
    Optional.ofNullable(fit.find(Analyses.ORBITAL)).ifPresent(this::printOrbital);
  }

  private void budgetRow(double from, Estimate... columns) {
    line(
        "  %-9s %s",
        Settings.spell(from),
        String.join("  ", Arrays.stream(columns).map(one -> estimate(one)).toList()));
  }

  private void printOrbital(OrbitalMotion motion) {
    if (!motion.budget().isEmpty()) {
      line("%nWith orbital motion L, and charm and bottom in the helicity S");
      line("  %-9s %-16s %-16s %-16s %s", "above x", " S", " Lq", " Lg", " J = S + L");
    }
    for (OrbitalMotion.Row row : motion.budget()) {
      budgetRow(row.from(), row.helicity(), row.quarks(), row.gluons(), row.total());
    }
    motion.caveats().forEach(text -> line("%s", text));
  }

  private void printMoment(
      StudyResult fit,
      Headline label,
      String name,
      Map<Headline, Comparisons.TheorySpread> theory) {
    Comparisons.TheorySpread spread = theory.get(label);
    line(
        "  %-27s%s%s%s",
        name,
        estimate(fit.headline(label)),
        spread == null ? "" : "  (theory: " + spread.describe() + ")",
        fit.setup().fitted() && fit.get(Analyses.PRIOR).dominated().contains(label)
            ? "  (error set by the prior)"
            : "");
  }

  private void printStudies(List<StudyResult> studies, List<Headline> leading) {
    int width =
        Math.max(5, studies.stream().mapToInt(study -> study.name().length()).max().orElseThrow());
    String name = "%-" + width + "s";
    line(
        "%n" + name + "  points  chi2/N%s",
        "study",
        cells(
            leading,
            headline ->
                headline == Headline.POSITIVE_FRACTION
                    ? "positive"
                    : " " + name(headline, leading)));
    for (StudyResult study : studies) {
      line(
          name + "  %6d  %6.3f%s",
          study.name(),
          study.goodness().points(),
          study.goodness().chi2PerPoint(),
          cells(leading, headline -> cell(study, headline)));
    }
  }

  private static String cells(List<Headline> leading, Function<Headline, String> cell) {
    return leading.stream()
        .map(headline -> String.format(Locale.ROOT, "  %-15s", cell.apply(headline)))
        .collect(Collectors.joining())
        .stripTrailing();
  }

  private static String name(Headline headline, List<Headline> leading) {
    return headline == Headline.G_A
        ? "g_A"
        : headline == Headline.SPIN && leading.contains(Headline.SPIN_TOTAL)
            ? "spin, small x"
            : headline.label();
  }

  /** A dash where the study's model has no such number. */
  public static String cell(StudyResult study, Headline headline) {
    Estimate value = Comparisons.headlines(study).get(headline);
    return value == null
        ? " -"
        : headline == Headline.POSITIVE_FRACTION
            ? String.format(Locale.ROOT, "%7.1f%%", 100 * value.mean())
            : estimate(value);
  }

  private static String estimate(Estimate estimate) {
    return String.format(Locale.ROOT, "%6.3f +- %.3f", estimate.mean(), estimate.std());
  }

  private static String resolved(Ambiguity ambiguity, double fraction) {
    return x(ambiguity.resolvedAt(fraction), "beyond the grid");
  }

  private static String interval(Ambiguity ambiguity, double fraction) {
    Ambiguity.Interval interval = ambiguity.resolvedWithin(fraction);
    return "[" + x(interval.lower(), "0") + ", " + x(interval.upper(), "beyond the grid") + "]";
  }

  private static String x(@Nullable Double x, String otherwise) {
    return x == null ? otherwise : String.format(Locale.ROOT, "%.1e", x);
  }

  private void line(String format, Object... values) {
    out.println(Terminal.printable(String.format(Locale.ROOT, format, values)));
  }
}
