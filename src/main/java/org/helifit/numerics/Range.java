package org.helifit.numerics;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A closed interval. */
public record Range(double lower, double upper) {
  public static Range at(double value) {
    return new Range(value, value);
  }

  /** From the least of some values to the largest. */
  public static Range of(DoubleStream values) {
    DoubleSummaryStatistics ends = values.summaryStatistics();
    return new Range(ends.getMin(), ends.getMax());
  }
}
