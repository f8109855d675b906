package org.helifit.model;

import java.util.Collections;
import java.util.List;

/** The values that a prior's width may have. A fit sums over them, if there are several. */
public record Widths(List<Double> values) {

  public boolean areSeveral() {
    return values.size() > 1;
  }

  /**
   * The width at which the best fit is found: 1, or the value nearest to it if all lie on one side.
   */
  public double reference() {
    return Math.max(Collections.min(values), Math.min(Collections.max(values), 1));
  }
}
