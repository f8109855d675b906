package org.helifit.model;

/** A measurable number as a function of the parameters. */
public sealed interface Prediction permits LinearForm, QuadraticForm, ShiftedQuadratic {
  double at(double[] parameters);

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
