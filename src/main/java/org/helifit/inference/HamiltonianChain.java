package org.helifit.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.Activity;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;

/**
 * Trajectories in the proposal, each accepted or not by a Metropolis step on what the posterior has
 * beyond it, which makes the chain exact. A sweep is one trajectory of a quarter turn, which
 * forgets a free Gaussian.
 *
 * @param kicks how often on its way the force of that remainder acts (split Hamiltonian Monte
 *     Carlo, arXiv:1106.5941); 0 where the proposal is close enough
 * @param starts states of the pilot, from which the replicas' chains set out
 * @param acceptance the share of the pilot's trajectories that were accepted
 */
public record HamiltonianChain(
    Proposal proposal,
    int kicks,
    List<State> starts,
    int sweeps,
    double autocorrelation,
    double acceptance,
    boolean converged)
    implements Chain {
  private static final int WARM_UP = 50;
  private static final int FIRST_PILOT = 400;
  private static final int LONGEST_PILOT = 25_600;
  private static final int STARTS = 50;
  private static final int LEAST_SWEEPS = 4;

  /** Kicks are doubled until the warm-up has the first acceptance, and the pilot the second. */
  private static final double WANTED_ACCEPTANCE = 0.8;

  private static final double LEAST_ACCEPTANCE = 0.7;
  private static final int MOST_KICKS = 64;

  /** The starts follow the posterior already; a chain keeps exp(-this) of its own. */
  private static final double FORGETTING = 6;

  /** A point in the proposal's coordinates. */
  public record State(double[] point, double logWeight) {}

  static HamiltonianChain tuned(
      Posterior posterior, FitSettings settings, UniformRandomProvider random) {
    Proposal walled = Proposal.of(posterior);
    double[] point = new double[walled.origin().length];
    if (!Projection.moveInto(walled.region().shrunk(1e-7), point)) {
      throw Infeasibility.of(settings);
    }
    List<State> trace = List.of(new State(point, walled.logWeight(posterior, point)));
    int kicks = 0;
    int length = FIRST_PILOT;
    while (true) {
      trace = run(posterior, walled, kicks, trace.get(trace.size() - 1), WARM_UP, random);
      boolean promising = acceptance(trace) >= WANTED_ACCEPTANCE;
      Proposal proposal =
          promising ? walled.near(trace.stream().map(State::point).toList()) : walled;
      if (promising || kicks == MOST_KICKS) {
        trace = run(posterior, proposal, kicks, trace.get(WARM_UP), length, random);
      }
      if (!(promising && acceptance(trace) >= LEAST_ACCEPTANCE) && kicks < MOST_KICKS) {
        kicks = Math.max(2, 2 * kicks);
        continue;
      }
      double time = longestAutocorrelation(trace);
      boolean trusted = length >= GibbsChain.TIMES_TO_TRUST * time;
      if (trusted || length == LONGEST_PILOT || acceptance(trace) == 0) {
        return new HamiltonianChain(
            proposal, kicks, spread(trace), sweepsFor(time), time, acceptance(trace), trusted);
      }
      length *= 2;
    }
  }

  private static List<State> spread(List<State> trace) {
    return IntStream.rangeClosed(1, STARTS)
        .mapToObj(i -> trace.get(i * (trace.size() / STARTS)))
        .toList();
  }

  @Override
  public int neededSweeps() {
    return sweepsFor(autocorrelation);
  }

  @Override
  public HamiltonianChain withSweeps(int count) {
    return new HamiltonianChain(
        proposal, kicks, starts, count, autocorrelation, acceptance, converged);
  }

  @Override
  public double[] draw(Fit fit, UniformRandomProvider random) {
    State state = starts.get(random.nextInt(starts.size()));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      state = step(fit.posterior(), proposal, kicks, state, random);
    }
    return proposal.parameters(state.point());
  }

  /** For a correlation that falls by (tau - 1) / (tau + 1) in each sweep. */
  private static int sweepsFor(double time) {
    return Math.max(LEAST_SWEEPS, (int) Math.ceil(FORGETTING / StrictMath.log1p(2 / (time - 1))));
  }

  /** The start, and the state after each sweep. */
  private static List<State> run(
      Posterior posterior,
      Proposal proposal,
      int kicks,
      State start,
      int sweeps,
      UniformRandomProvider random) {
    List<State> trace = new ArrayList<>(List.of(start));
    String activity =
        "pilot chain of " + sweeps + " sweeps" + (kicks > 0 ? ", " + kicks + " kicks" : "");
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Activity.report(activity, (double) sweep / sweeps);
      trace.add(step(posterior, proposal, kicks, trace.get(sweep), random));
    }
    return trace;
  }

  private static State step(
      Posterior posterior,
      Proposal proposal,
      int kicks,
      State state,
      UniformRandomProvider random) {
    double[] point = state.point().clone();
    double[] velocity = new double[point.length];
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int i = 0; i < velocity.length; i++) {
      velocity[i] = normal.sample();
    }
    double energy = Vectors.dot(point, point) + Vectors.dot(velocity, velocity);
    Interruption.check();
    // Half a flight before the first kick and after the last makes the path reversible.
    double angle = Math.PI / 2 / Math.max(1, kicks);
    for (int flight = 0; flight <= kicks; flight++) {
      boolean half = kicks > 0 && (flight == 0 || flight == kicks);
      if (!proposal
          .trajectories()
          .follow(point, velocity, StrictMath.tan(angle / (half ? 4 : 2)))) {
        return state;
      }
      if (flight < kicks) {
        Vectors.addScaled(velocity, angle, proposal.force(posterior, point));
      }
    }
    double gain = (Vectors.dot(point, point) + Vectors.dot(velocity, velocity) - energy) / 2;
    double logWeight = proposal.logWeight(posterior, point);
    return ZigguratSampler.Exponential.of(random).sample() >= state.logWeight() - logWeight + gain
        ? new State(point, logWeight)
        : state;
  }

  private static double acceptance(List<State> trace) {
    return IntStream.range(1, trace.size()).filter(i -> trace.get(i) != trace.get(i - 1)).count()
        / (trace.size() - 1.0);
  }

  /**
   * Of any coordinate, of the distance from the centre, and of the weight unless that is constant.
   */
  private static double longestAutocorrelation(List<State> trace) {
    List<double[]> series =
        new ArrayList<>(
            List.of(Vectors.transposed(trace.stream().map(State::point).toArray(double[][]::new))));
    series.add(Vectors.of(trace, state -> Vectors.dot(state.point(), state.point())));
    if (trace.stream().anyMatch(state -> state.logWeight() != 0)) {
      series.add(Vectors.of(trace, State::logWeight));
    }
    return Math.max(
        1, series.stream().mapToDouble(GibbsChain::autocorrelation).max().orElseThrow());
  }
}
