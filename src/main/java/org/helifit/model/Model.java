package org.helifit.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A theory's helicity PDFs, not times x, with Q2 in GeV^2. Immutable and thread-safe. */
public interface Model {
  ParameterSpace parameters();

  LinearForm at(Parton parton, double x, double q2);

  /** An upper estimate of the relative numerical error. */
  double numericalError();

  /** The width in ln x of the steps of a model that is a step function; 0 for a smooth one. */
  default double resolution() {
    return 0;
  }

  /** Says so where the model misses its usual accuracy, as it may near the Landau pole. */
  default Optional<String> warning() {
    return numericalError() <= 1e-4
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the continuum basis may be off by up to %.1e, not 1e-4",
                numericalError()));
  }

  /** The part of the model that has MSbar partons up to x = 1; empty if it has none. */
  default Optional<CollinearModel> collinear() {
    return Optional.empty();
  }

  /** Whether the model says which sign g1p takes as x goes to 0. Small-x evolution does. */
  default boolean hasAsymptoticSign() {
    return true;
  }

  /** The axial charges g_A and a8 over all x, for the sum rules; none if it ends below x = 1. */
  default Map<Quantity, LinearForm> charges() {
    return Map.of();
  }

  /** The two parts of a joined model; empty for any other. */
  default Optional<JoinedParts> sides() {
    return Optional.empty();
  }

  /** The part of a joined model that predicts data at this x. It has its own parameters. */
  default Model partAt(double x) {
    return this;
  }

  /** Rewrites a form in the parameters of one of the model's parts as one in all parameters. */
  default LinearForm widened(Model part, LinearForm form) {
    return form;
  }

  /** All seven partons, in the order of {@link Parton}. */
  default List<LinearForm> partons(double x, double q2) {
    return Arrays.stream(Parton.values()).map(parton -> at(parton, x, q2)).toList();
  }

  default LinearForm at(Quantity quantity, double x, double q2) {
    return sum(quantity.weights(), x, q2);
  }

  /** A quantity at each x, as [point][parameter]. */
  default double[][] curve(Quantity quantity, double[] x, double q2) {
    return LinearForm.matrix(x, at -> at(quantity, at, q2));
  }

  /** A weighted sum of the partons, with the weights in the order of {@link Parton}. */
  default LinearForm sum(double[] weights, double x, double q2) {
    LinearForm sum = parameters().zero();
    for (Parton parton : Parton.values()) {
      if (weights[parton.ordinal()] != 0) {
        sum = sum.plus(weights[parton.ordinal()], at(parton, x, q2));
      }
    }
    return sum;
  }
}
