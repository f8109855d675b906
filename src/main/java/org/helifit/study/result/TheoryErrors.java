package org.helifit.study.result;

import java.util.List;

/**
 * What the data make of the nuisances, each of which is standard normal without them.
 *
 * @param shifts what their means add to the prediction of each point, set after set
 * @param penalties the square of each mean, spread evenly over the points that it moves
 */
public record TheoryErrors(List<Pull> pulls, double[] shifts, double[] penalties) {

  /** The mean and standard deviation of one nuisance parameter over the replicas. */
  public record Pull(String name, double mean, double std) {}
}
