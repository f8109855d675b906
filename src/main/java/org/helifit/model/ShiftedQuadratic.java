package org.helifit.model;

import org.helifit.numerics.Vectors;

/** A quadratic form plus a linear one, as for a quadratic prediction that nuisances shift. */
public record ShiftedQuadratic(QuadraticForm quadratic, LinearForm linear) implements Prediction {

  @Override
  public double at(double[] parameters) {
    return quadratic.at(parameters) + linear.at(parameters);
  }

  @Override
  public double[] gradient(double[] parameters) {
    double[] gradient = quadratic.gradient(parameters);
    Vectors.addScaled(gradient, 1, linear.coefficients());
    return gradient;
  }

  /** The gradient times the parameters is twice the quadratic part, plus the linear part. */
  @Override
  public double fromGradient(double[] gradient, double[] parameters) {
    return (Vectors.dot(gradient, parameters) + linear.at(parameters)) / 2;
  }

  @Override
  public Prediction times(double factor) {
    return new ShiftedQuadratic(quadratic.times(factor), linear.times(factor));
  }

  @Override
  public Prediction within(int size, int start) {
    return new ShiftedQuadratic(quadratic.within(size, start), linear.within(size, start));
  }

  @Override
  public Prediction shifted(int size, double[] shifts) {
    return new ShiftedQuadratic(quadratic, linear.shifted(size, shifts));
  }
}
