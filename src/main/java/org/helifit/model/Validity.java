package org.helifit.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helifit.numerics.Range;
import org.jspecify.annotations.Nullable;

/**
 * Where a theory is trusted. It gives numbers beyond, but never without a warning.
 *
 * @param theory what messages call it
 * @param q2 in GeV^2
 * @param above the range of the theory that takes over at larger x, if one does
 */
public record Validity(String theory, Range x, Range q2, @Nullable Validity above) {
  /** Says so if something reaches outside. */
  public Optional<String> warning(String subject, Range xs, Range q2s) {
    if (above != null && xs.upper() > x.upper()) {
      return above
          .warning(subject, new Range(Math.max(xs.lower(), x.upper()), xs.upper()), q2s)
          .or(
              () ->
                  xs.lower() > x.upper()
                      ? Optional.empty()
                      : warning(subject, new Range(xs.lower(), x.upper()), q2s));
    }
    List<String> beyond = new ArrayList<>();
    add(beyond, "x", xs, x);
    add(beyond, "Q2", q2s, q2);
    return beyond.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s: %s is outside the range of %s, %s"
                .formatted(subject, String.join(" and ", beyond), theory, this));
  }

  @Override
  public String toString() {
    return (x.lower() > 0 ? digits(x.lower()) + " <= " : "")
        + "x <= "
        + digits(x.upper())
        + " and "
        + digits(q2.lower())
        + " <= Q2 <= "
        + digits(q2.upper())
        + " GeV^2";
  }

  private static void add(List<String> beyond, String name, Range used, Range valid) {
    if (used.lower() < valid.lower() || used.upper() > valid.upper()) {
      beyond.add(name + " = " + digits(used.upper() > valid.upper() ? used.upper() : used.lower()));
    }
  }

  private static String digits(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
    return value >= 1e-4 && value < 1e6 ? rounded.toPlainString() : rounded.toString();
  }
}
