package org.helifit.inference;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A Markov chain on the posterior that is long enough to forget its start, as a pilot run measured.
 */
public sealed interface Chain permits GibbsChain, HamiltonianChain {
  /**
   * At a longer autocorrelation time, in sweeps, even the longest pilot has hardly left its start.
   */
  double STUCK_TIME = 2500;

  /** The length of the chain behind each replica. */
  int sweeps();

  /** The length that the pilot asks for. */
  int neededSweeps();

  /** The longest integrated autocorrelation time, 1 + 2 sum of rho, in sweeps. */
  double autocorrelation();

  /** Whether the pilot was long and regular enough to be trusted. */
  boolean converged();

  Chain withSweeps(int count);

  /**
   * The free parameters where the chain of this stream ends.
   *
   * @param optimizer gives the start of a chain that needs one
   */
  Draw draw(Posterior posterior, @Nullable Optimizer optimizer, UniformRandomProvider random);
}
