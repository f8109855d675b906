package org.helifit.model;

/** A measurable number as a function of the parameters. */
public sealed interface Prediction permits LinearForm, QuadraticForm {
  double at(double[] parameters);

  double[] gradient(double[] parameters);

  Prediction times(double factor);

  /** The same in a larger space, in which its own parameters begin at {@code start}. */
  Prediction within(int size, int start);
}
