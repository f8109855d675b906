package org.helifit.process;

import java.util.function.ToDoubleFunction;
import org.helifit.model.Prediction;

/**
 * What a process predicts for one point.
 *
 * @param unpolarized the numbers behind the denominator, in an order that only the process knows.
 *     Their mean over several PDFs must make sense
 * @param integrationError gives the Monte Carlo error of the prediction at the model's parameters.
 *     It takes milliseconds
 */
public record Predicted(
    Probe probe,
    Prediction prediction,
    double[] unpolarized,
    ToDoubleFunction<double[]> integrationError) {
  /** A prediction that owes nothing to Monte Carlo integration. */
  public Predicted(Probe probe, Prediction prediction, double[] unpolarized) {
    this(probe, prediction, unpolarized, parameters -> 0);
  }
}
