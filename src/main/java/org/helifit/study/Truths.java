package org.helifit.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.AllXGrid;

/**
 * Replicas of another study, as the truths of a closure test.
 *
 * @param values for each, its prediction for every point of this study, set after set
 * @param moments for each, its values of {@link #moments}
 */
public record Truths(double[][] values, double[][] moments) {
  private static final List<Quantity> RANKED =
      List.of(Quantity.SIGMA, Quantity.GLUON, Quantity.SPIN);
  private static final List<Double> LOWER_ENDS = List.of(0.05, 0.01);

  /**
   * @param predictions of the other study's model, at this study's points
   * @param grid of that model, at this study's scale
   */
  static Truths of(List<double[]> replicas, List<Prediction> predictions, AllXGrid grid) {
    double[][] rows = LinearForm.matrix(moments(grid).values());
    return new Truths(
        replicas.stream()
            .map(replica -> Vectors.of(predictions, point -> point.at(replica)))
            .toArray(double[][]::new),
        replicas.stream().map(replica -> Vectors.times(rows, replica)).toArray(double[][]::new));
  }

  /**
   * The moments that are ranked, by label. They end where the data do, so that no prior decides
   * them.
   */
  public static Map<String, LinearForm> moments(AllXGrid grid) {
    Map<String, LinearForm> forms = new LinkedHashMap<>();
    for (double from : LOWER_ENDS) {
      RANKED.forEach(quantity -> forms.put(label(quantity, from), grid.moment(quantity, from)));
    }
    return forms;
  }

  /** The label of a moment from some x up to 1. */
  public static String label(Quantity quantity, double from) {
    return quantity.label() + "[" + from + ",1]";
  }
}
