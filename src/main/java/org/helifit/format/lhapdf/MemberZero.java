package org.helifit.format.lhapdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.PartonSet;
import org.helifit.numerics.Vectors;

/** Tells whether a member 0 that is labelled a replica is in truth the mean, as in JAMpol25. */
final class MemberZero {
  private static final int SAMPLE = 10;

  /**
   * The mean of a set lies about 1/n variances from that of n replicas, and hardly this many times
   * as far.
   */
  private static final double FAR = 10;

  private static final double EQUAL = 1e-4;
  private static final Pattern SAYS_MEAN =
      Pattern.compile("(?i)(mem|member|replica)\\W{0,3}0\\b[^;.,]{0,20}(average|mean|central)");

  private MemberZero() {}

  /**
   * Whether it equals the mean of the others. If some are missing the description has to tell,
   * since a replica may lie as near to the mean of a few as the true mean does.
   */
  static boolean isMean(
      IntFunction<PartonSet> member, List<Integer> others, boolean complete, String description) {
    if (!complete && SAYS_MEAN.matcher(description).find()) {
      return true;
    }
    if (others.size() < 2) {
      return false;
    }
    double[] zero = values(member.apply(0));
    List<double[]> read = new ArrayList<>();
    for (int other : others) {
      read.add(values(member.apply(other)));
      if (read.size() % SAMPLE == 0 && distance(zero, read) > FAR / read.size()) {
        return false;
      }
    }
    return distance(zero, read) < EQUAL;
  }

  /** The light partons at one scale. */
  private static double[] values(PartonSet set) {
    Coverage range = set.coverage();
    PartonSet.Slice slice = set.at(Math.max(range.q2Min(), Math.min(10, range.q2Max())));
    double high = Math.min(0.7, range.xMax());
    return Arrays.stream(Vectors.logSpaced(high, Math.max(high / 100, range.xMin()), 12))
        .flatMap(
            x ->
                Arrays.stream(
                    slice.xf(StrictMath.log(x)),
                    Flavours.index(-Flavours.STRANGE),
                    Flavours.index(Flavours.STRANGE) + 1))
        .toArray();
  }

  /** The squared distance from the mean, in variances; NaN if the others do not vary. */
  private static double distance(double[] zero, List<double[]> others) {
    return IntStream.range(0, zero.length)
        .mapToDouble(
            i -> {
              double[] column = Vectors.of(others, other -> other[i]);
              double offset = zero[i] - StatUtils.mean(column);
              return offset * offset / StatUtils.variance(column);
            })
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
