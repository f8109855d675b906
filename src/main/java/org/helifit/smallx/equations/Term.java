package org.helifit.smallx.equations;

/**
 * One printed term: the target gains coefficient times the integral of alpha_s source over the
 * region. A flavoured source has the target's flavour, or is summed over flavours if that has none.
 * The target's neighbour has the same terms, over its own limits.
 */
public record Term(Amplitude target, Region region, Amplitude source, double coefficient) {}
