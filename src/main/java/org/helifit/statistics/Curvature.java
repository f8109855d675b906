package org.helifit.statistics;

import java.util.List;

/** The effective intercept d ln g1p / d ln(1/x) of arXiv:2308.07461, Eqs. (38) and (39). */
public record Curvature(List<Intercept> intercepts) {

  /**
   * The intercept at one x.
   *
   * @param signed times the sign of g1p
   */
  public record Intercept(double x, Trimmed plain, Trimmed signed) {}

  /**
   * A distribution without its values beyond five standard deviations, which come from replicas
   * that cross zero close by.
   *
   * @param histogram of the values between -4 and 4
   */
  public record Trimmed(Estimate estimate, long kept, long omitted, Histogram histogram) {}
}
