package org.helifit.process;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.helifit.error.InputException;
import org.helifit.numerics.Job;

/**
 * The unpolarized side of a group of points: a row of numbers for each. It reads the PDF's files,
 * and so stays on this machine.
 */
record UnpolarizedJob(String key, Supplier<double[][]> work) implements Job {

  /**
   * @param scale the factor on the square of the scale, which the rows depend on
   * @param rows from the opened sets, gives the function that computes a point's row
   */
  static <K extends Probe> UnpolarizedJob of(
      List<K> group,
      ProcessInputs inputs,
      double scale,
      Function<CollinearInputs, Function<K, double[]>> rows) {
    return new UnpolarizedJob(
        DigestUtils.sha256Hex(group.toString()) + " " + scale + " " + inputs.setsKey(),
        () -> group.stream().map(rows.apply(inputs.opened())).toArray(double[][]::new));
  }

  @Override
  public String description() {
    return "denominators";
  }

  @Override
  public double[][] compute() {
    return work.get();
  }

  /** Refuses a denominator that is not positive and finite. */
  static void requirePositive(double value, String name, String sets, Probe probe) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          "the unpolarized %s from %s is %s at %s, but must be positive and finite; cut this point or choose another set or member"
              .formatted(name, sets, Rounded.of(value), probe.describe()));
    }
  }
}
