package org.helifit.process;

import org.helifit.model.Prediction;

/**
 * What a process predicts for one point.
 *
 * @param unpolarized the numbers behind the denominator, in an order that only the process knows.
 *     Their mean over several PDFs must make sense
 */
public record Predicted(Probe probe, Prediction prediction, double[] unpolarized) {}
