package org.helifit.model;

/**
 * One Monte Carlo replica.
 *
 * @param index its number in the study, from 0
 * @param variant which choice of PDF and FF members it was fitted with
 * @param parameters those of the model
 * @param extras what the fit drew besides them: its nuisances, which shift only the predictions of
 *     data, and then the widths of its node
 */
public record Replica(int index, int variant, double[] parameters, double[] extras) {

  /** A replica of a fit that draws only the parameters of its model. */
  public Replica(int index, int variant, double[] parameters) {
    this(index, variant, parameters, new double[0]);
  }
}
