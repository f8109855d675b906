package org.helifit.study.result;

import java.util.List;

/**
 * What proposed measurements would gain.
 *
 * @param x where the error of g1p is followed
 * @param all of all candidates together
 */
public record Forecast(double x, Gain all, List<Candidate> candidates, boolean unconverged) {

  /** The errors of g1p and of the spin moment with these points, over their errors without. */
  public record Gain(int points, double g1pErrorRatio, double spinErrorRatio) {}

  /** One beam of the collider, or one experiment or set from a file. */
  public record Candidate(String name, Gain gain, List<Cell> cells) {}

  /** A candidate's points at one x and Q2, taken alone. */
  public record Cell(double x, double q2, Gain gain) {}
}
