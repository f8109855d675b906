package org.helifit.model;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.helifit.collinear.Charm;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.HelicityCoefficients;

/** A model of MSbar helicity PDFs up to x = 1, whose observables take coefficient functions. */
public interface CollinearModel extends Model {
  /** Equal for models whose partons and coupling are equal, in any run. */
  String key();

  Charm charm();

  double alphaS(double q2);

  /** The expansion of coefficient functions at the model's order, with the coupling at kappa Q2. */
  Expansion expansion(double q2, double kappa);

  /** The model's input shapes, evolved to this scale. There is one for each parameter. */
  EvolvedInputs at(double q2);

  /** The partons of each parameter at this scale: x Delta f at any x, as [parton][parameter]. */
  default DoubleFunction<double[][]> partonsAt(double q2) {
    return at(q2)::partons;
  }

  /** The structure function that these coefficient functions make of the helicity PDFs. */
  default LinearForm convolved(HelicityCoefficients coefficients, double x, double q2) {
    return new LinearForm(at(q2).convolved(coefficients, x));
  }

  @Override
  default Optional<CollinearModel> collinear() {
    return Optional.of(this);
  }

  @Override
  default boolean hasAsymptoticSign() {
    return false;
  }
}
