package org.helifit.study;

import org.helifit.inference.Fit;

/** The fit with one variant of the PDF and FFs, and the columns that its nuisances have in it. */
public record VariantFit(Fit fit, NuisanceColumns columns) {}
