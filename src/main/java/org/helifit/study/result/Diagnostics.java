package org.helifit.study.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.helifit.inference.Chain;
import org.helifit.inference.Fit;
import org.helifit.inference.HamiltonianChain;
import org.helifit.inference.Posterior;
import org.helifit.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * How far the numerics can be trusted.
 *
 * @param evolutionError an upper estimate, relative; 0 on the lattice
 * @param variants how many choices of PDF and FF members the replicas drew from
 * @param sweeps of each Markov chain; 0 without one
 * @param autocorrelation its longest integrated autocorrelation time, in sweeps
 * @param acceptance the least of any variant's Metropolis step; null without one
 * @param otherModes by how much their chi2 is worse; null where there can be none
 * @param integrationError the largest of any fitted point at the best fit, over that point's
 *     uncorrelated error; null if no prediction is a Monte Carlo integral
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Diagnostics(
    double evolutionError,
    int variants,
    int sweeps,
    double autocorrelation,
    @Nullable Double acceptance,
    @Nullable List<Double> otherModes,
    @Nullable Double integrationError) {
  public static Diagnostics of(Model model, List<Fit> fits, @Nullable Double integrationError) {
    List<Chain> chains = fits.stream().map(Fit::chain).filter(Objects::nonNull).toList();
    Posterior first = fits.get(0).posterior();
    return new Diagnostics(
        model.numericalError(),
        fits.size(),
        chains.stream().mapToInt(Chain::sweeps).max().orElse(0),
        chains.stream().mapToDouble(Chain::autocorrelation).max().orElse(0),
        chains.stream()
            .filter(HamiltonianChain.class::isInstance)
            .map(chain -> ((HamiltonianChain) chain).acceptance())
            .min(Double::compare)
            .orElse(null),
        first.likelihood().others().isEmpty()
            ? null
            : first.rivals().stream().map(Posterior.Rival::deltaChi2).toList(),
        integrationError);
  }
}
