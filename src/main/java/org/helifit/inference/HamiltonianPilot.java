package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.model.Prediction;
import org.helifit.model.ShiftedQuadratic;
import org.helifit.numerics.Activity;
import org.helifit.numerics.Vectors;

/** Runs trial chains to find the kicks, the walls and the length that a Hamiltonian chain needs. */
final class HamiltonianPilot {
  private static final int FIRST_TRIES = 10;
  private static final int WARM_UP = 50;
  private static final int FIRST_PILOT = 400;
  private static final int LONGEST_PILOT = 25_600;
  private static final int STARTS = 50;

  /** Kicks are doubled until the warm-up has the first acceptance, and the pilot the second. */
  private static final double WANTED_ACCEPTANCE = 0.8;

  private static final double LEAST_ACCEPTANCE = 0.7;
  private static final int MOST_KICKS = 64;

  /** A chain that accepts less than this with all its kicks is stuck. */
  private static final double STUCK_ACCEPTANCE = 0.05;

  /**
   * In standard deviations. A region this far from the Gaussian's centre presses every trajectory
   * into a corner, where it bounces without end; if none comes out, more kicks only take longer.
   */
  private static final double HOPELESS_DISTANCE = 50;

  /** A chain that never takes a value with this much Gaussian evidence may be shut out from it. */
  private static final double MISSED_EVIDENCE = 0.5;

  /** A surrogate that needs more rounds than this is too far off to be trusted with the tuning. */
  private static final int MOST_ROUNDS = 3;

  private final Posterior posterior;
  private final FitSettings settings;
  private final Weight weight;
  private final UniformRandomProvider random;

  private HamiltonianPilot(
      Posterior posterior, FitSettings settings, Weight weight, UniformRandomProvider random) {
    this.posterior = posterior;
    this.settings = settings;
    this.weight = weight;
    this.random = random;
  }

  /**
   * The chain of a posterior, on a surrogate of its quadratic terms if one is close enough.
   *
   * @throws InputException if the constraints leave no room, or none that a chain can move in
   */
  static HamiltonianChain tuned(
      Posterior posterior, FitSettings settings, UniformRandomProvider random) {
    Proposal walled = Proposal.of(posterior);
    Optional<Surrogate> surrogate =
        keepsPlainSweeps(posterior) ? Optional.empty() : Surrogate.of(posterior, walled, random);
    return surrogate
        .map(it -> new Weight.Approximate(walled, it))
        .map(
            quick ->
                new HamiltonianPilot(posterior, settings, quick, random)
                    .tuned(walled)
                    .corrected(quick, posterior))
        .filter(chain -> chain.rounds() <= MOST_ROUNDS)
        .orElseGet(
            () ->
                new HamiltonianPilot(
                        posterior, settings, new Weight.Exact(walled, posterior), random)
                    .tuned(walled));
  }

  /**
   * Linear data need no surrogate. Nor does a fit without nodes and nuisances get one, as those of
   * version 0.1 are: their stored replicas must be extended with the same bytes.
   */
  private static boolean keepsPlainSweeps(Posterior posterior) {
    List<Prediction> predictions = posterior.likelihood().predictions();
    return predictions.isEmpty()
        || posterior.nodes().count() == 1
            && predictions.stream().noneMatch(ShiftedQuadratic.class::isInstance);
  }

  private HamiltonianChain tuned(Proposal walled) {
    NodeSteps nodes = posterior.nodes().count() > 1 ? NodeSteps.of(posterior, walled) : null;
    double[] point = new double[walled.origin().length];
    if (!Projection.moveInto(walled.region().shrunk(1e-7), point)) {
      throw Infeasibility.of(settings);
    }
    double distance = Math.sqrt(Vectors.dot(point, point));
    List<ChainState> trace =
        List.of(new ChainState(point, weight.log(point), posterior.nodes().central(), false));
    int kicks = 0;
    int length = FIRST_PILOT;
    while (true) {
      trace = warmUp(new Sweep(walled, nodes, kicks), trace.get(trace.size() - 1), distance);
      boolean promising = acceptance(trace) >= WANTED_ACCEPTANCE;
      Sweep sweep =
          new Sweep(
              promising ? walled.near(trace.stream().map(ChainState::point).toList()) : walled,
              nodes,
              kicks);
      boolean usable = promising || kicks == MOST_KICKS;
      trace = usable ? run(sweep, trace.get(WARM_UP), length) : trace;
      if (kicks < MOST_KICKS && !(promising && acceptance(trace) >= LEAST_ACCEPTANCE)) {
        kicks = Math.max(2, 2 * kicks);
        continue;
      }
      Optional<HamiltonianChain> chain = judged(sweep, trace, distance);
      if (chain.isPresent()) {
        return chain.get();
      }
      length *= 2;
    }
  }

  private List<ChainState> warmUp(Sweep sweep, ChainState start, double distance) {
    List<ChainState> trace = run(sweep, start, FIRST_TRIES);
    if (acceptance(trace) == 0 && distance > HOPELESS_DISTANCE) {
      throw Infeasibility.ofStuckChain(posterior, distance);
    }
    trace.addAll(run(sweep, trace.remove(FIRST_TRIES), WARM_UP - FIRST_TRIES));
    if (acceptance(trace) == 0 && sweep.kicks() == MOST_KICKS) {
      throw Infeasibility.ofStuckChain(posterior, distance);
    }
    return trace;
  }

  /** The chain that a pilot shows to be needed; empty if a longer pilot has to tell. */
  private Optional<HamiltonianChain> judged(Sweep sweep, List<ChainState> trace, double distance) {
    int length = trace.size() - 1;
    double time = longestAutocorrelation(trace);
    boolean trusted = length >= GibbsChain.TIMES_TO_TRUST * time;
    if (acceptance(trace) < STUCK_ACCEPTANCE
        || length == LONGEST_PILOT && time > Chain.STUCK_TIME) {
      throw Infeasibility.ofStuckChain(posterior, distance);
    }
    if (!trusted && length < LONGEST_PILOT) {
      return Optional.empty();
    }
    NodeSteps nodes = sweep.nodes();
    boolean converged = trusted && !(nodes != null && nodes.weighed() && isPinned(trace));
    return Optional.of(
        new HamiltonianChain(
            sweep,
            null,
            spread(trace),
            HamiltonianChain.sweepsFor(time),
            time,
            acceptance(trace),
            converged));
  }

  /** The start, and the state after each sweep. */
  private List<ChainState> run(Sweep sweep, ChainState start, int sweeps) {
    List<ChainState> trace = new ArrayList<>(List.of(start));
    String activity =
        "pilot chain of "
            + sweeps
            + " sweeps"
            + (sweep.kicks() > 0 ? ", " + sweep.kicks() + " kicks" : "");
    for (int i = 0; i < sweeps; i++) {
      Activity.report(activity, (double) i / sweeps);
      trace.add(sweep.after(trace.get(i), posterior, weight, false, random));
    }
    return trace;
  }

  private static List<ChainState> spread(List<ChainState> trace) {
    return IntStream.rangeClosed(1, STARTS)
        .mapToObj(i -> trace.get(i * (trace.size() / STARTS)))
        .toList();
  }

  private static double acceptance(List<ChainState> trace) {
    return trace.stream().skip(1).filter(ChainState::accepted).count() / (trace.size() - 1.0);
  }

  /**
   * The longest autocorrelation time among the coordinates, the distance from the centre, the
   * weight and the hyperparameters. The last two count only if they change at all.
   */
  private double longestAutocorrelation(List<ChainState> trace) {
    List<double[]> series =
        new ArrayList<>(
            List.of(
                Vectors.transposed(
                    trace.stream().map(ChainState::point).toArray(double[][]::new))));
    series.add(Vectors.of(trace, state -> Vectors.dot(state.point(), state.point())));
    if (trace.stream().anyMatch(state -> state.logWeight() != 0)) {
      series.add(Vectors.of(trace, ChainState::logWeight));
    }
    hyperParameters()
        .mapToObj(hyper -> indices(trace, hyper))
        .filter(own -> !isConstant(own))
        .forEach(series::add);
    return Math.max(
        1, series.stream().mapToDouble(GibbsChain::autocorrelation).max().orElseThrow());
  }

  /**
   * Whether some hyperparameter never left a value that the evidence without bounds disfavours. The
   * bounds may truly exclude the other values, or only bar the way to them.
   */
  private boolean isPinned(List<ChainState> trace) {
    return hyperParameters()
        .filter(hyper -> isConstant(indices(trace, hyper)))
        .anyMatch(
            hyper ->
                posterior.nodes()
                        .marginal(posterior.gaussianNodeWeights(), hyper)[
                        posterior.nodes().index(trace.get(0).node(), hyper)]
                    < 1 - MISSED_EVIDENCE);
  }

  private IntStream hyperParameters() {
    return IntStream.range(0, posterior.nodes().hyperParameters().size());
  }

  private double[] indices(List<ChainState> trace, int hyper) {
    return Vectors.of(trace, state -> posterior.nodes().index(state.node(), hyper));
  }

  private static boolean isConstant(double[] series) {
    return Arrays.stream(series).allMatch(value -> value == series[0]);
  }
}
