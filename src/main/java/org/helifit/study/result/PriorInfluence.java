package org.helifit.study.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.helifit.inference.GaussianUpdate;
import org.helifit.statistics.Headline;
import org.helifit.study.FittedStudy;

/**
 * What the data fix and what the prior fixes, with the prior taken for a Gaussian of its variance.
 *
 * @param strengths for each independent combination of parameters, the prior's width over the
 *     data's error, largest first; the data fix those above 1
 * @param directions [combination][parameter]: one standard deviation of the prior along it
 * @param shares for each headline number and for the asymptotic sign, the part of its variance that
 *     comes from the prior
 */
public record PriorInfluence(
    double[] strengths, double[][] directions, Map<Headline, Double> shares) {
  public static PriorInfluence of(FittedStudy study) {
    GaussianUpdate update = GaussianUpdate.ofPrior(study.fits().get(0));
    Map<Headline, Double> shares = new EnumMap<>(Headline.class);
    study
        .grid()
        .headlines()
        .forEach((headline, form) -> shares.put(headline, update.priorShare(form)));
    shares.put(Headline.SIGN, update.priorShare(study.grid().lastDifference()));
    return new PriorInfluence(update.strengths(), update.directions(), shares);
  }

  /** The headline numbers that owe more than half of their variance to the prior. */
  public List<Headline> dominated() {
    return shares.entrySet().stream()
        .filter(share -> share.getValue() > 0.5)
        .map(Map.Entry::getKey)
        .toList();
  }
}
