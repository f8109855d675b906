package org.helifit.model;

/**
 * The two parts of a joined model, where each holds alone. Their forms are in all its parameters.
 */
public interface JoinedParts {
  /** The x at which the model passes from one part to the other. */
  double handover();

  /** An hPDF of small-x evolution, whose quarks hold their coefficient functions. */
  LinearForm smallX(Parton parton, double x, double q2);

  /** What that is held against: the MSbar hPDF, and for quarks with their coefficient functions. */
  LinearForm partner(Parton parton, double x, double q2);
}
