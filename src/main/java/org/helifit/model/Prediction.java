package org.helifit.model;

import java.util.List;
import org.helifit.numerics.Vectors;

/** A measurable number as a function of the parameters. */
public sealed interface Prediction permits LinearForm, QuadraticForm, ShiftedQuadratic {
  double at(double[] parameters);

  /**
   * The value of each prediction at each point, as [prediction][point] and to the same bits as one
   * by one. Each quadratic form is read only once.
   */
  static double[][] atEach(List<Prediction> predictions, List<double[]> points) {
    double[][] columns = Vectors.transposed(points.toArray(double[][]::new));
    return predictions.stream().map(one -> atEach(one, points, columns)).toArray(double[][]::new);
  }

  private static double[] atEach(Prediction prediction, List<double[]> points, double[][] columns) {
    if (prediction instanceof ShiftedQuadratic sum) {
      double[] values = sum.quadratic().atEach(columns);
      Vectors.addScaled(values, 1, Vectors.combination(sum.linear().coefficients(), columns));
      return values;
    }
    return prediction instanceof QuadraticForm form
        ? form.atEach(columns)
        : Vectors.of(points, prediction::at);
  }

  double[] gradient(double[] parameters);

  /** The same as {@link #at}, but quick, from the gradient there. */
  double fromGradient(double[] gradient, double[] parameters);

  Prediction times(double factor);

  /** The same in a larger space, in which its own parameters begin at {@code start}. */
  Prediction within(int size, int start);

  /**
   * This prediction plus a linear term in further parameters, which follow its {@code size} own.
   */
  Prediction shifted(int size, double[] shifts);
}
