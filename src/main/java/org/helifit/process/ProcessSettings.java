package org.helifit.process;

import org.helifit.collinear.Order;

/**
 * What the card says of how the processes are computed.
 *
 * @param order of the coefficient functions of DIS and SIDIS, and of the built-in PDF
 */
public record ProcessSettings(JetCorrection jets, Scales scales, LeptonErrors errors, Order order) {
  public ProcessSettings with(Scales others) {
    return new ProcessSettings(jets, others, errors, order);
  }
}
