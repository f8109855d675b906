package org.helifit.study.result;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * How often the fit's central intervals hold the truth.
 *
 * @param passed whether every coverage lies within its binomial error, at a level at which a right
 *     fit fails once in a hundred times
 */
public record Closure(long fits, boolean passed, List<Ranks> quantities) {
  private static final double FALSE_ALARMS = 0.01;

  /**
   * One headline number or parameter.
   *
   * @param ranks a histogram of the truth's rank among the replicas, flat for a right fit
   */
  public record Ranks(String name, double coverage68, double coverage95, long[] ranks) {}

  public static Closure of(long fits, List<Ranks> quantities) {
    // Two tails of two intervals of each quantity share the false alarms.
    double tail = FALSE_ALARMS / (4 * Math.max(1, quantities.size()));
    boolean passed =
        quantities.stream()
            .allMatch(
                it ->
                    plausible(fits, 0.68, it.coverage68(), tail)
                        && plausible(fits, 0.95, it.coverage95(), tail));
    return new Closure(fits, passed, quantities);
  }

  private static boolean plausible(long fits, double claimed, double found, double tail) {
    BinomialDistribution covered = new BinomialDistribution((int) fits, claimed);
    int count = (int) Math.round(found * fits);
    return covered.cumulativeProbability(count) > tail
        && 1 - covered.cumulativeProbability(count - 1) > tail;
  }
}
