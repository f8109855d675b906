package org.helifit.study.result;

import java.util.List;
import java.util.Objects;
import org.helifit.inference.Chain;
import org.helifit.inference.Fit;
import org.helifit.study.FittedStudy;

/**
 * How far the numerics can be trusted.
 *
 * @param evolutionError an upper estimate, relative; 0 on the lattice
 * @param variants how many choices of PDF and FF members the replicas drew from
 * @param sweeps of each Markov chain; 0 without one
 * @param autocorrelation its longest integrated autocorrelation time, in sweeps
 */
public record Diagnostics(double evolutionError, int variants, int sweeps, double autocorrelation) {
  public static Diagnostics of(FittedStudy study) {
    List<Chain> chains = study.fits().stream().map(Fit::chain).filter(Objects::nonNull).toList();
    return new Diagnostics(
        study.grid().model().numericalError(),
        study.fits().size(),
        chains.stream().mapToInt(Chain::sweeps).max().orElse(0),
        chains.stream().mapToDouble(Chain::autocorrelation).max().orElse(0));
  }
}
