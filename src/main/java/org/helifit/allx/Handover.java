package org.helifit.allx;

/**
 * How the joint model passes from small-x evolution to DGLAP.
 *
 * @param x small-x evolution predicts the data and gives the curves below it
 * @param msbarQuarks whether the curves of the small-x quarks are brought into MSbar, so that
 *     moments over all x are in one scheme
 */
public record Handover(double x, boolean msbarQuarks) {}
