package org.helifit.inference;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fit assumes besides its data.
 *
 * @param tie a further Gaussian prior that ties parameters to each other, if there is one
 * @param sweeps the length of each chain, or null to measure what is needed
 */
public record FitSettings(
    List<Prior> priors,
    @Nullable GaussianTerm tie,
    List<LinearConstraint> constraints,
    Method method,
    Sampler sampler,
    @Nullable Integer sweeps) {
  /** Which Markov chain is run. */
  public enum Sampler {
    /** For few parameters, flat priors and linear data. */
    GIBBS,
    HAMILTONIAN
  }

  /** The same assumptions, sampled exactly by a chain of the measured length. */
  public FitSettings sampled() {
    return new FitSettings(priors, tie, constraints, Method.POSTERIOR, sampler, null);
  }
}
