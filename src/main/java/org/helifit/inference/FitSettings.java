package org.helifit.inference;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fit assumes besides its data.
 *
 * @param sweeps the length of each chain, or null to measure what is needed
 */
public record FitSettings(
    List<Prior> priors,
    List<LinearConstraint> constraints,
    Method method,
    @Nullable Integer sweeps) {}
