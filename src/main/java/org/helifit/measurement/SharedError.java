package org.helifit.measurement;

/**
 * A source of error that moves the points of every set that names it.
 *
 * @param size the signed shift of this point for one standard deviation
 * @param relative whether that is a fraction of the prediction, as for a scale error
 */
public record SharedError(String name, double size, boolean relative) {}
