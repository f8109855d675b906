package org.helifit.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.helifit.collinear.Order;
import org.helifit.model.Quantity;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.statistics.Intervals;

/**
 * What quarks and gluons above some x carry of the proton's spin.
 *
 * @param quarks Delta Sigma / 2
 * @param rest what the sum leaves of 1/2, for orbital motion and smaller x
 */
public record SpinBudget(
    double from, Estimate quarks, Estimate gluons, Estimate sum, Estimate rest) {

  public static List<SpinBudget> of(AllX allX) {
    return OrbitalMotion.BUDGET_ENDS.stream()
        .map(
            from -> {
              Estimate sigma = allX.moment(Quantity.SIGMA, from);
              Estimate sum = allX.moment(Quantity.SPIN, from);
              return new SpinBudget(
                  from,
                  new Estimate(sigma.mean() / 2, sigma.std() / 2),
                  allX.moment(Quantity.GLUON, from),
                  sum,
                  new Estimate(0.5 - sum.mean(), sum.std()));
            })
        .toList();
  }

  /**
   * The intervals of the moments above one lower end; none in a result that is older than they are.
   */
  public static List<Intervals> intervals(StudyResult fit, double from) {
    return Objects.requireNonNullElse(fit.find(Analyses.INTERVALS), List.<Intervals>of()).stream()
        .filter(one -> one.from() == from)
        .toList();
  }

  /** Those of the spin alone. */
  public static Optional<Intervals> spinIntervals(StudyResult fit, double from) {
    return intervals(fit, from).stream().filter(one -> one.quantity() == Quantity.SPIN).findFirst();
  }

  /** As {@link OrbitalMotion#moments}; none in a result that is older than they are. */
  public static Map<String, Estimate> orbital(StudyResult fit, double from) {
    OrbitalMotion motion = fit.find(Analyses.ORBITAL);
    return motion == null ? Map.of() : motion.moments(from);
  }

  /** Sentences on what the error depends on; none for replicas whose prior is unknown. */
  public static List<String> dependence(StudyResult fit) {
    List<String> sentences = new ArrayList<>();
    List<Map.Entry<String, Double>> ranked = fit.get(Analyses.PRIOR).ranked(Headline.SPIN_TOTAL);
    if (fit.setup().fitted() && ranked.size() > 1) {
      sentences.add(
          String.format(
              Locale.ROOT,
              "The error above x = 1e-5 depends most on %s (%.0f%% of its variance), then on %s (%.0f%%).",
              ErrorSources.description(ranked.get(0).getKey()),
              100 * ranked.get(0).getValue(),
              ErrorSources.description(ranked.get(1).getKey()),
              100 * ranked.get(1).getValue()));
    }
    NodeWeights nodes = fit.find(Analyses.NODES);
    if (nodes != null) {
      nodes.hyperParameters().forEach(width -> sentences.add(width.verdict()));
    }
    return sentences;
  }

  /** What the processes of a fit at NNLO keep at a lower order; nothing for a fit at NLO. */
  public static List<String> belowNnlo(StudyResult fit) {
    return fit.setup().order() == Order.NNLO
        ? fit.sets().stream().flatMap(set -> set.process().belowNnlo().stream()).distinct().toList()
        : List.of();
  }

  /** What these numbers do not show. */
  public static List<String> caveats(StudyResult fit) {
    List<String> caveats =
        new ArrayList<>(
            List.of("These are truncated moments: nothing is known below their lower end."));
    if (fit.hasOverlap()) {
      caveats.add(
          "Below x = 0.01 they are an extrapolation. It assumes that small-x evolution holds, which these data do not test, that both models agree in the overlap, and that their two gluons are in one scheme.");
      caveats.add(
          String.format(
              Locale.ROOT,
              "The sign of g1p at small x %s: %.0f%% of the replicas are positive.",
              Math.abs(fit.positiveFraction() - 0.5) < 0.475
                  ? "stays open"
                  : "is that of nearly all replicas",
              100 * fit.positiveFraction()));
    } else {
      caveats.add("Below the data, near x = 0.005, the prior decides the distributions.");
    }
    caveats.add(
        fit.analyses().containsKey(Analyses.THEORY_ERRORS.id())
            ? "No theory error covers the choice of the fragmentation functions or of the unpolarized PDF, unless the card names a variation of them."
            : "The errors include no theory errors.");
    caveats.addAll(belowNnlo(fit));
    fit.sets().stream()
        .map(SetFit::process)
        .distinct()
        .forEach(process -> caveats.addAll(process.presentation(fit.setup().settings()).caveats()));
    return caveats;
  }
}
