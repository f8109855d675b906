package org.helifit.inference;

/**
 * Where a Hamiltonian chain is.
 *
 * @param point in the proposal's coordinates
 * @param logWeight the proposal's {@link Proposal#logWeight} there
 * @param accepted whether the last trajectory was accepted
 */
public record ChainState(double[] point, double logWeight, int node, boolean accepted) {}
