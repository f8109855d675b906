package org.helifit.collinear;

import org.helifit.model.LinearForm;
import org.helifit.model.Model;

/** A model of MSbar helicity PDFs, whose observables take coefficient functions. */
public interface CollinearModel extends Model {
  Charm charm();

  double alphaS(double q2);

  /** At one scale. Its inputs are the model's parameters. */
  EvolvedInputs at(double q2);

  default LinearForm convolved(HelicityCoefficients coefficients, double x, double q2) {
    return new LinearForm(at(q2).convolved(coefficients, x));
  }
}
