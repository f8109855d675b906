package org.helifit.process;

import org.helifit.model.Model;
import org.helifit.model.Prediction;

/**
 * One kind of measurement. Its two sides are apart, since the unpolarized one is no part of a fit.
 */
public interface ScatteringProcess {
  ScatteringProcess DIS = new Dis();
  ScatteringProcess SIDIS = new Sidis();
  ScatteringProcess JETS = new Jets();

  /** The name of its group of data. */
  String label();

  /** Whether the probe's kinematics can occur. */
  boolean allows(Probe probe);

  Denominator unpolarized(Probe probe, Convolutions convolutions);

  /** The probe's observable, in the parameters of a model that is not joined. */
  Prediction predict(Probe probe, Denominator denominator, Model model, NuclearModel nuclei);

  /** The least fraction at which it reads the PDF. */
  double leastX(Probe probe);
}
