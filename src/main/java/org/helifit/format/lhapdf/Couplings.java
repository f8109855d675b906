package org.helifit.format.lhapdf;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.helifit.error.InputException;

/** A set's alpha_s as a function of Q2. */
final class Couplings {
  /** From this value on LHAPDF takes the coupling to have diverged. */
  static final double DIVERGED = 2;

  private Couplings() {}

  /** Faulty entries are reported on use, since nobody asks an FF set for its coupling. */
  static DoubleUnaryOperator of(Metadata metadata) {
    try {
      return switch (metadata.word("AlphaS_Type", "")) {
        case "ipol" -> tabulated(metadata);
        case "ode" -> new Running(metadata).solved();
        case "analytic" -> new Running(metadata).expanded();
        default -> throw metadata.unsupported("AlphaS_Type", "ipol, ode or analytic");
      };
    } catch (InputException e) {
      return q2 -> {
        throw new InputException(String.valueOf(e.getMessage()), e);
      };
    }
  }

  /** Cubic in ln Q2; a power law below the table and constant above it. */
  private static DoubleUnaryOperator tabulated(Metadata metadata) {
    KnotAxis axis = KnotAxis.ofQ(metadata.numbers("AlphaS_Qs"));
    double[] values = metadata.numbers("AlphaS_Vals");
    if (!axis.isValid(true)) {
      throw metadata.error("AlphaS_Qs", "must be two or more positive, rising values");
    }
    if (values.length != axis.size() || Arrays.stream(values).anyMatch(value -> value <= 0)) {
      throw metadata.error(
          "AlphaS_Vals", "must be " + axis.size() + " positive values, one for each of AlphaS_Qs");
    }
    double first = axis.knot(0);
    int next = axis.interval(first) + 1;
    double power = StrictMath.log(values[next] / values[0]) / (axis.knot(next) - first);
    return q2 -> {
      double logQ2 = StrictMath.log(q2);
      if (logQ2 < first) {
        return values[0] * StrictMath.exp(power * (logQ2 - first));
      }
      return logQ2 > axis.last()
          ? values[values.length - 1]
          : axis.stencil(logQ2, false).apply(values);
    };
  }
}
