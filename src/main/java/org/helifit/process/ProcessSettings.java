package org.helifit.process;

import java.util.Optional;
import org.helifit.collinear.Order;

/**
 * What the card says of how the processes are computed.
 *
 * @param leadingOrderJets empty unless inclusive jets are taken at LO, times a K factor
 * @param order of the coefficient functions of DIS and SIDIS, and of the built-in PDF
 */
public record ProcessSettings(
    Optional<JetCorrection> leadingOrderJets, Scales scales, LeptonErrors errors, Order order) {
  public ProcessSettings with(Scales others) {
    return new ProcessSettings(leadingOrderJets, others, errors, order);
  }
}
