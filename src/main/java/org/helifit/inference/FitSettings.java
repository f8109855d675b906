package org.helifit.inference;

import java.util.List;
import java.util.stream.Stream;
import org.helifit.measurement.FitData;
import org.jspecify.annotations.Nullable;

/**
 * What a fit assumes besides its data.
 *
 * @param blocks all parameters with their priors, in the order of every row and replica
 * @param tie a further Gaussian prior that ties parameters to each other, if there is one
 * @param sampler the one that suits the model. Several nodes, or data that are not linear, overrule
 *     it
 * @param sweeps the length of each chain, or null to measure what is needed
 * @param nodes the widths of the priors and the tie that the fit sums over
 */
public record FitSettings(
    List<ParameterBlock> blocks,
    @Nullable GaussianTerm tie,
    List<LinearConstraint> constraints,
    Method method,
    Sampler sampler,
    @Nullable Integer sweeps,
    Nodes nodes) {

  /** The settings of a fit that knows all its widths. */
  public FitSettings(
      List<ParameterBlock> blocks,
      @Nullable GaussianTerm tie,
      List<LinearConstraint> constraints,
      Method method,
      Sampler sampler,
      @Nullable Integer sweeps) {
    this(blocks, tie, constraints, method, sampler, sweeps, Nodes.SINGLE);
  }

  /** Which Markov chain is run. */
  public enum Sampler {
    /** For few parameters, flat priors and linear data. */
    GIBBS,
    /** For any fit. */
    HAMILTONIAN
  }

  public List<Prior> priors() {
    return ParameterBlock.priors(blocks);
  }

  /** The sampler for these data. Gibbs steps would take a quadratic prediction for its tangent. */
  public Sampler samplerFor(List<FitData> sets) {
    return nodes.count() == 1 && sets.stream().allMatch(FitData::isLinear)
        ? sampler
        : Sampler.HAMILTONIAN;
  }

  /** The same assumptions, sampled exactly by a chain of the measured length. */
  public FitSettings sampled() {
    return new FitSettings(blocks, tie, constraints, Method.POSTERIOR, sampler, null, nodes);
  }

  /** The same assumptions at the reference widths alone. */
  public FitSettings atReference() {
    return new FitSettings(blocks, tie, constraints, method, samplerFor(List.of()), sweeps);
  }

  /** With further blocks, which neither the tie nor any constraint involves. */
  public FitSettings plus(List<ParameterBlock> more) {
    List<ParameterBlock> all = Stream.concat(blocks.stream(), more.stream()).toList();
    int size = ParameterBlock.priors(all).size();
    return new FitSettings(
        all,
        tie == null ? null : tie.padded(size),
        constraints.stream().map(constraint -> constraint.padded(size)).toList(),
        method,
        sampler,
        sweeps,
        nodes);
  }
}
