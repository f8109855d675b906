package org.helifit.process;

import org.helifit.model.LinearForm;
import org.helifit.model.Model;

/** A model's predictions for nucleons and nuclei. */
public record Observables(Model model, NuclearModel nuclei) {
  public LinearForm of(Probe probe, Denominator denominator) {
    return probe.process().predict(probe, denominator, model, nuclei);
  }

  /** Inclusive g1 per nucleon, which needs no denominator. */
  public LinearForm g1(Target target, double x, double q2) {
    return of(
        new Probe(Observable.G1, target, x, q2, null, null),
        new Denominator(Double.NaN, Double.NaN, new double[0]));
  }
}
