package org.helifit.study.result;

import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.statistics.Band;
import org.jspecify.annotations.Nullable;

/**
 * How the two parts of the joint model meet.
 *
 * @param chi2 of the mean replica's differences, at the reference tolerances
 * @param lnEvidence ln p(data | overlap); it compares only fits of the same points. It ignores
 *     bounds, and so is null where the best fit touches one other than positivity
 * @param x through the overlap, from x0 down
 * @param smallX the hPDFs of small-x evolution there, not times x
 * @param dglap their partners in the DGLAP model
 */
public record OverlapFit(
    double chi2,
    @Nullable Double lnEvidence,
    double[] x,
    Map<Quantity, Band> smallX,
    Map<Quantity, Band> dglap) {}
