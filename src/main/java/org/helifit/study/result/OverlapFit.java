package org.helifit.study.result;

import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.statistics.Band;

/**
 * How the two parts of the joint model meet.
 *
 * @param chi2 of the mean replica's differences
 * @param lnEvidence ln p(data | overlap); it compares only fits of the same points
 * @param x through the overlap, from x0 down
 * @param smallX the hPDFs of small-x evolution there, not times x
 * @param dglap their partners in the DGLAP model
 */
public record OverlapFit(
    double tolerance,
    double chi2,
    double lnEvidence,
    double[] x,
    Map<Quantity, Band> smallX,
    Map<Quantity, Band> dglap) {}
