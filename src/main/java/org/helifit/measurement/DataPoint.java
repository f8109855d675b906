package org.helifit.measurement;

import java.util.regex.Pattern;
import org.helifit.process.Probe;

/**
 * One measured value.
 *
 * @param origin its file and line, for messages
 */
public record DataPoint(Probe probe, double value, Errors errors, String origin) {
  private static final Pattern BUILT_IN = Pattern.compile("builtin(-\\w+)?/points\\.csv:\\d+");

  public DataPoint with(Errors others) {
    return new DataPoint(probe, value, others, origin);
  }

  /** The origin without its line. */
  public String file() {
    return origin.substring(0, Math.max(0, origin.lastIndexOf(':')));
  }

  /**
   * Whether the point is one of helifit's own, whose origins begin with the name of their source.
   */
  public boolean isBuiltIn() {
    return BUILT_IN.matcher(origin).matches();
  }
}
