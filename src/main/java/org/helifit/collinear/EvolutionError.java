package org.helifit.collinear;

import org.helifit.numerics.Vectors;

/**
 * Estimates the numerical error of a helicity evolution by repeating it with longer steps in x and
 * Q2. The methods are of fourth and sixth order, so steps that are a third longer have three to six
 * times the error, and the difference of the two results exceeds the error of the better one. It
 * does so by much more for an input that falls as slowly as sqrt(1 - x), whose edge the longer
 * steps follow badly.
 */
final class EvolutionError {
  /** Among them are 0.056 and 0.48, where a grid has just taken over from a finer one. */
  static final double[] X = {1e-7, 1e-5, 1e-4, 1e-3, 0.01, 0.03, 0.056, 0.1, 0.3, 0.48, 0.7, 0.8};

  static final double[] Q2 = {2, 10, 1e4};

  private static final GridKernels COARSER =
      new GridKernels(Splitting.Kind.POLARIZED, HelicityEvolution.KERNELS.grid().scaled(4.0 / 3));

  private EvolutionError() {}

  static double estimate(HelicityEvolution evolution, HelicityInputs inputs) {
    return difference(evolution, inputs, COARSER);
  }

  /** The largest relative change of a light parton at any X and Q2, if another grid is used. */
  static double difference(HelicityEvolution evolution, HelicityInputs inputs, GridKernels other) {
    HelicityEvolution otherEvolution = evolution.on(other);
    HelicityInputs otherInputs = new HelicityInputs(inputs.families, other.grid());
    double largest = 0;
    for (double q2 : Q2) {
      EvolvedInputs usual = evolution.at(q2, inputs);
      EvolvedInputs changed = otherEvolution.at(q2, otherInputs);
      for (double x : X) {
        largest = Math.max(largest, relativeChange(usual.partons(x), changed.partons(x)));
      }
    }
    return largest;
  }

  /**
   * A single input may pass through zero, so sizes are summed in quadrature over the inputs. If
   * their coefficients are standard normal, that sum is the standard deviation of the parton.
   */
  private static double relativeChange(double[][] usual, double[][] changed) {
    double largest = 0;
    for (int parton = -Flavours.STRANGE; parton <= Flavours.STRANGE; parton++) {
      double[] values = usual[Flavours.index(parton)];
      double[] change = Vectors.difference(changed[Flavours.index(parton)], values);
      double size = Vectors.dot(values, values);
      if (size > 0) {
        largest = Math.max(largest, Math.sqrt(Vectors.dot(change, change) / size));
      }
    }
    return largest;
  }
}
