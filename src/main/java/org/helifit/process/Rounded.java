package org.helifit.process;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages about kinematics give them, to five digits. */
public final class Rounded {
  private Rounded() {}

  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal digits = new BigDecimal(value, new MathContext(5)).stripTrailingZeros();
    return value >= 1 && value < 1e9 ? digits.toPlainString() : digits.toString();
  }
}
