package org.helifit.study.result;

import java.util.List;
import java.util.Map;
import org.helifit.statistics.Headline;
import org.jspecify.annotations.Nullable;

/**
 * What the data fix and what the prior fixes.
 *
 * @param strengths for each independent combination of small-x parameters, the prior's width over
 *     the data's error, largest first; the data fix those above 1. None for the other models
 * @param directions [combination][parameter]: one standard deviation of the prior along it
 * @param shares for each headline number and for the asymptotic sign, the part of its variance that
 *     comes from the priors
 * @param budgets its whole variance by source; null in a result of format 1
 * @param unconverged whether the iteration behind both failed; then they are empty
 */
public record PriorInfluence(
    double[] strengths,
    double[][] directions,
    Map<Headline, Double> shares,
    @Nullable Map<Headline, Map<String, Double>> budgets,
    boolean unconverged) {
  /** The headline numbers that owe more than half of their variance to the prior. */
  public List<Headline> dominated() {
    return shares.entrySet().stream()
        .filter(share -> share.getValue() > 0.5)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The sources of a number's variance, the largest first. */
  public List<Map.Entry<String, Double>> ranked(Headline headline) {
    return (budgets == null ? Map.<String, Double>of() : budgets.getOrDefault(headline, Map.of()))
        .entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList();
  }
}
