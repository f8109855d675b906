package org.helifit.inference;

/**
 * Where a Hamiltonian chain is.
 *
 * @param point in the proposal's coordinates
 * @param logWeight ln of the chain's {@link Weight} there
 * @param accepted whether the last trajectory was accepted
 */
public record ChainState(double[] point, double logWeight, int node, boolean accepted) {
  /** The same place in a chain with another weight. */
  ChainState with(double otherLogWeight) {
    return new ChainState(point, otherLogWeight, node, accepted);
  }
}
