package org.helifit.process;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/**
 * Something uncertain that is no part of a model, such as higher twist. It adds one or more
 * parameters to the fit, each standard normal, and each shifts the predictions in proportion.
 *
 * @param name its name in the error budget
 * @param concerns the points that it moves. A fit without such points goes without it
 * @param shifts one for each of its parameters
 */
public record Nuisance(String name, Predicate<Probe> concerns, List<Shift> shifts) {

  /**
   * One parameter of a nuisance.
   *
   * @param size gives what one standard deviation adds to a point's prediction, from the point and
   *     the model's parameters at the best fit without any nuisance
   */
  public record Shift(String name, ToDoubleBiFunction<Predicted, double[]> size) {}

  /** A nuisance with one parameter, which has its name. */
  public static Nuisance single(
      String name, Predicate<Probe> concerns, ToDoubleBiFunction<Predicted, double[]> size) {
    return new Nuisance(name, concerns, List.of(new Shift(name, size)));
  }
}
