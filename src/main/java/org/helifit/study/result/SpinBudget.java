package org.helifit.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.helifit.model.Quantity;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;

/**
 * What quarks and gluons above some x carry of the proton's spin.
 *
 * @param quarks Delta Sigma / 2
 * @param rest what the sum leaves of 1/2, for orbital motion and smaller x
 */
public record SpinBudget(
    double from, Estimate quarks, Estimate gluons, Estimate sum, Estimate rest) {
  public static List<SpinBudget> of(AllX allX) {
    return Stream.of(1e-2, 1e-3, 1e-5, 1e-7)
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

  /** What the error depends on most; nothing for replicas whose prior is unknown. */
  public static List<String> dependence(StudyResult fit) {
    List<Map.Entry<String, Double>> ranked = fit.get(Analyses.PRIOR).ranked(Headline.SPIN_TOTAL);
    return !fit.setup().fitted()
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "The error above x = 1e-5 depends most on %s (%.0f%% of its variance), then on %s (%.0f%%).",
                ErrorSources.description(ranked.get(0).getKey()),
                100 * ranked.get(0).getValue(),
                ErrorSources.description(ranked.get(1).getKey()),
                100 * ranked.get(1).getValue()));
  }

  /** What these numbers do not show. */
  public static List<String> caveats(StudyResult fit) {
    List<String> caveats =
        new ArrayList<>(
            List.of("These are truncated moments: nothing is known below their lower end."));
    if (fit.hasOverlap()) {
      caveats.add(
          "They assume that both models hold in the overlap, and that their two gluons are in one scheme.");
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
    fit.sets().stream()
        .map(SetFit::process)
        .distinct()
        .forEach(process -> caveats.addAll(process.presentation().caveats()));
    return caveats;
  }
}
