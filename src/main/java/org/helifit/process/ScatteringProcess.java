package org.helifit.process;

import org.helifit.model.LinearForm;
import org.helifit.model.Model;

/**
 * One kind of measurement. Its two sides are apart, since the unpolarized one is no part of a fit.
 */
public interface ScatteringProcess {
  ScatteringProcess DIS = new Dis();
  ScatteringProcess SIDIS = new Sidis();

  /** The name of its group of data. */
  String label();

  /** Whether the probe's kinematics can occur. */
  boolean allows(Probe probe);

  Denominator unpolarized(Probe probe, Convolutions convolutions);

  /** The probe's observable. */
  LinearForm predict(Probe probe, Denominator denominator, Model model, NuclearModel nuclei);

  /** The unpolarized d sigma / dx dQ2 in GeV^-4, from which a collider's yields follow. */
  double crossSection(Probe probe, Denominator denominator);
}
