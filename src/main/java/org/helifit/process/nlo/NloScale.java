package org.helifit.process.nlo;

/**
 * The scale at which a cross section is expanded, and how far. The PDFs and fragmentation functions
 * must be taken at the same scale.
 *
 * @param q2 the square of the renormalization and factorization scales, in GeV^2
 * @param alphaS the coupling at that scale
 * @param nlo false to stop at LO
 */
public record NloScale(double q2, double alphaS, boolean nlo) {}
