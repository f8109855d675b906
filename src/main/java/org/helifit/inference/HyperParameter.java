package org.helifit.inference;

/**
 * A width that nobody knows, and that the fit therefore sums over. The prior of the parameters p
 * has the factor exp(-|rows p|^2 / (2 width^2)).
 *
 * @param source the entry of the error budget that this factor belongs to
 * @param values the widths, which are equally likely before the data
 * @param reference the width that the fit's priors or its tie have
 * @param rows a row that ends early is zero from there on
 */
public record HyperParameter(
    String name, String source, double[] values, double reference, double[][] rows) {}
