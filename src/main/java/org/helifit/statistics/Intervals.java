package org.helifit.statistics;

import org.helifit.model.Quantity;
import org.helifit.numerics.Range;

/**
 * The median and the central intervals of a moment over the replicas. Where the tails are long,
 * these say more than a standard deviation.
 *
 * @param from the moment's lower end; it reaches up to x = 1
 */
public record Intervals(
    Quantity quantity, double from, double median, Range central68, Range central95) {}
