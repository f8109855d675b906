package org.helifit.report.page;

import java.util.List;

/**
 * An axis. An end that is NaN follows the layers.
 *
 * @param categories the names of the positions 0, 1, ... of an axis of categories
 */
public record Axis(Text label, Scale scale, double min, double max, List<Text> categories) {
  /** How values become distances. */
  public enum Scale {
    LINEAR,
    LOG,
    /** Linear within about 1 of zero, and logarithmic to both sides beyond. */
    ASINH,
    CATEGORY
  }

  public static Axis linear(Text label) {
    return of(label, Scale.LINEAR, List.of());
  }

  /** Labelled by a template of {@link Text#of}. */
  public static Axis linear(String template, Object... values) {
    return linear(Text.of(template, values));
  }

  public static Axis log(Text label) {
    return of(label, Scale.LOG, List.of());
  }

  public static Axis log(String template, Object... values) {
    return log(Text.of(template, values));
  }

  public static Axis asinh(Text label) {
    return of(label, Scale.ASINH, List.of());
  }

  public static Axis categories(List<Text> names) {
    return of(Text.EMPTY, Scale.CATEGORY, names);
  }

  private static Axis of(Text label, Scale scale, List<Text> names) {
    return new Axis(label, scale, Double.NaN, Double.NaN, names);
  }

  public Axis between(double lower, double upper) {
    return new Axis(label, scale, lower, upper, categories);
  }

  public Axis fromZero() {
    return between(0, max);
  }
}
