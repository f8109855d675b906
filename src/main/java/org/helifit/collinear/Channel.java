package org.helifit.collinear;

/**
 * The terms of the DGLAP equation. With q+ and q- for q + qbar and q - qbar of one flavour, Sigma
 * for the sum of all q+, and V for the sum of all q-, it reads:
 *
 * <pre>
 * d q+ / d ln mu^2 = PLUS * q+  +  SINGLET_TO_QUARK * Sigma  +  GLUON_TO_QUARK * g
 * d q- / d ln mu^2 = MINUS * q-  +  VALENCE_TO_QUARK * V
 * d g  / d ln mu^2 = SINGLET_TO_GLUON * Sigma  +  GLUON_TO_GLUON * g
 * </pre>
 *
 * <p>The terms that feed q+ and q- are for one flavour, whereas the papers sum them over all
 * flavours.
 */
enum Channel {
  PLUS,
  MINUS,
  SINGLET_TO_QUARK,
  GLUON_TO_QUARK,
  SINGLET_TO_GLUON,
  GLUON_TO_GLUON,

  /** This starts at three loops. */
  VALENCE_TO_QUARK
}
