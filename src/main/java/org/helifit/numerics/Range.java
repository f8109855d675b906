package org.helifit.numerics;

/** A closed interval. */
public record Range(double lower, double upper) {}
