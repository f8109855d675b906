package org.helifit.study.result;

import java.util.List;
import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.statistics.Band;
import org.helifit.statistics.Estimate;

/**
 * The helicity PDFs of a DGLAP fit, at the Q2 of the analysis.
 *
 * @param x the analysis grid, as far down as the set reaches
 * @param curves like our own bands, not times x
 * @param largeX its moments from the upper end of ours to x = 1
 * @param matched the distributions that entered our fit as data in the window
 */
public record DglapComparison(
    String set,
    int replicas,
    double[] x,
    Map<Quantity, Band> curves,
    Map<Quantity, Estimate> largeX,
    List<Quantity> matched,
    Range window) {}
