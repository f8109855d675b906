package org.helifit.study.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.helifit.study.card.Settings;

/**
 * How often the replicas took each combination of the widths that the fit sums over.
 *
 * @param nodes the share of the replicas at each node
 */
public record NodeWeights(double[] nodes, List<Marginal> hyperParameters) {
  /** Fewer replicas than this would make even equal weights look uneven. */
  private static final int LEAST_REPLICAS = 100;

  /** The data fix a width if they leave it effectively fewer than this share of its values. */
  private static final double FIXED = 0.75;

  /** What decides a width. */
  public enum Decider {
    DATA,
    PRIOR,
    UNKNOWN;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The posterior of one width.
   *
   * @param name its key in the card
   */
  public record Marginal(String name, double[] values, double[] weights, Decider fixedBy) {

    /** The effective number of values is the exponential of the weights' entropy. */
    public static Marginal of(String name, double[] values, double[] weights, long replicas) {
      double entropy =
          -Arrays.stream(weights)
              .map(weight -> weight > 0 ? weight * StrictMath.log(weight) : 0)
              .sum();
      Decider decider =
          StrictMath.exp(entropy) < FIXED * values.length ? Decider.DATA : Decider.PRIOR;
      return new Marginal(
          name, values, weights, replicas < LEAST_REPLICAS ? Decider.UNKNOWN : decider);
    }

    /** A sentence on what decides it. */
    public String verdict() {
      int best =
          IntStream.range(0, weights.length)
              .reduce((a, b) -> weights[b] > weights[a] ? b : a)
              .orElseThrow();
      boolean atEnd = best == 0 || best == weights.length - 1;
      return switch (fixedBy) {
        case DATA ->
            String.format(
                Locale.ROOT,
                "The data prefer %s = %s (%.0f%% of the replicas)%s.",
                name,
                Settings.spell(values[best]),
                100 * weights[best],
                atEnd ? ", an end of its list, which still bounds it on that side" : "");
        case PRIOR -> "The data do not fix " + name + ", so its list is a prior.";
        case UNKNOWN -> "There are too few replicas to say whether the data fix " + name + ".";
      };
    }
  }
}
