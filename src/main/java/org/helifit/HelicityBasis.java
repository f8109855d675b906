package org.helifit;

import java.util.List;
import org.helifit.app.Theory;
import org.helifit.error.InputException;
import org.helifit.numerics.Vectors;

/**
 * The helicity PDFs and g1 as linear functions of the parameters, within the range that was asked
 * for. Immutable and thread-safe. Values are not multiplied by x, and Q2 is in GeV^2.
 */
public final class HelicityBasis {
  private final Theory theory;

  HelicityBasis(Theory theory) {
    this.theory = theory;
  }

  /** The names of all quantities: u+, u-, u, ubar, ..., g, Sigma, g1p, g1n, g1d, g1He3. */
  public static List<String> quantities() {
    return Theory.QUANTITIES;
  }

  /** The names of the parameters, from "Qu.a" on. */
  public List<String> parameters() {
    return theory.parameters();
  }

  /** A quantity's coefficient for each parameter. */
  public double[] row(String quantity, double x, double q2) {
    return theory.at(quantity, x, q2).coefficients();
  }

  /**
   * A quantity for these parameters, in the order of {@link #parameters()}. They may end before the
   * quadratic terms, which then are 0.
   */
  public double value(String quantity, double x, double q2, double[] parameters) {
    if (parameters.length != parameters().size()
        && parameters.length != theory.linearParameters()) {
      throw new InputException(
          "the basis has " + parameters().size() + " parameters, not " + parameters.length);
    }
    return Vectors.dot(parameters, row(quantity, x, q2));
  }
}
