package org.helifit.study.card;

import org.helifit.model.Quantity;
import org.helifit.numerics.Range;

/**
 * A bound on a distribution over a range of x.
 *
 * @param x equal ends for a single point
 * @param positivity whether its size is also bounded by the unpolarized PDF
 * @param lower may be infinite, as may upper
 */
public record Constraint(
    String name,
    Quantity quantity,
    boolean timesX,
    Range x,
    double q2,
    boolean positivity,
    double lower,
    double upper) {}
