/**
 * The small-x model of arXiv:2308.07461, whose equations are cited here by their numbers alone. All
 * is linear in the initial conditions, so each basis function is evolved once.
 */
package org.helifit.smallx;
