package org.helifit.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.numerics.Vectors;

/** A number that is linear in the parameters: one coefficient for each. */
public record LinearForm(double[] coefficients) implements Prediction {
  @Override
  public double at(double[] parameters) {
    return Vectors.dot(coefficients, parameters);
  }

  @Override
  public double[] gradient(double[] parameters) {
    return coefficients;
  }

  @Override
  public LinearForm within(int size, int start) {
    double[] padded = new double[size];
    System.arraycopy(coefficients, 0, padded, start, coefficients.length);
    return new LinearForm(padded);
  }

  @Override
  public LinearForm times(double factor) {
    return new LinearForm(Vectors.scaled(factor, coefficients));
  }

  /** This form plus a multiple of another. */
  public LinearForm plus(double factor, LinearForm other) {
    double[] sum = coefficients.clone();
    Vectors.addScaled(sum, factor, other.coefficients);
    return new LinearForm(sum);
  }

  /** A row for each form. */
  public static double[][] matrix(Collection<LinearForm> forms) {
    return forms.stream().map(LinearForm::coefficients).toArray(double[][]::new);
  }

  /** A row for each point. */
  public static double[][] matrix(double[] points, DoubleFunction<LinearForm> form) {
    return matrix(Arrays.stream(points).mapToObj(form).toList());
  }

  @Override
  public double fromGradient(double[] gradient, double[] parameters) {
    return at(parameters);
  }

  @Override
  public LinearForm shifted(int size, double[] shifts) {
    return new LinearForm(Vectors.joined(Stream.of(coefficients, shifts)));
  }
}
