package org.helifit.collinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The solution of {@link Dglap} through all stages, from a given state upwards. The steps are fixed
 * beforehand and taken only when a query needs them, so a value does not depend on what was asked
 * before. Thread-safe.
 */
final class DglapSolution {
  static final double Q2_MAX = 1e6;

  /** The longest step in {@link Stage#time}, unless the grid is {@link NestedGrid#scaled}. */
  private static final double LONGEST_STEP = 0.06;

  /** The state after a whole number of steps, with its derivative in time. */
  private record Knot(double[][] state, double[][] slope) {}

  private final GridKernels kernels;
  private final List<Stage> stages;
  private final Supplier<double[][]> start;
  private final double[] durations;

  /** For each stage that has been reached, the knots so far. */
  private final List<List<Knot>> knots = new ArrayList<>();

  DglapSolution(GridKernels kernels, List<Stage> stages, Supplier<double[][]> start) {
    this.kernels = kernels;
    this.stages = stages;
    this.start = start;
    durations =
        IntStream.range(0, stages.size())
            .mapToDouble(
                stage ->
                    stages
                        .get(stage)
                        .time(stage + 1 < stages.size() ? stages.get(stage + 1).q2() : Q2_MAX))
            .toArray();
  }

  /**
   * All knots up to a scale as rows of numbers: for each knot its state's rows, and then its
   * slope's.
   */
  synchronized double[][] rows(double maxQ2) {
    stateAt(maxQ2);
    return knots.stream()
        .flatMap(List::stream)
        .flatMap(knot -> Stream.concat(Arrays.stream(knot.state), Arrays.stream(knot.slope)))
        .toArray(double[][]::new);
  }

  /** Takes over the {@link #rows} of an equal solution, before any query. */
  synchronized void restore(double[][] rows) {
    int size = Dglap.components(stages.get(0).order());
    for (int first = 0; first < rows.length; first += 2 * size) {
      int stage = knots.size() - 1;
      if (stage < 0 || knots.get(stage).size() > steps(durations[stage])) {
        knots.add(new ArrayList<>());
      }
      knots
          .get(knots.size() - 1)
          .add(
              new Knot(
                  Arrays.copyOfRange(rows, first, first + size),
                  Arrays.copyOfRange(rows, first + size, first + 2 * size)));
    }
  }

  /** The state at a scale, by cubic Hermite interpolation between two knots. */
  double[][] stateAt(double q2) {
    int stage = Stage.indexAt(stages, q2);
    double duration = durations[stage];
    int steps = steps(duration);
    double step = duration / steps;
    double position = stages.get(stage).time(q2) / step;
    int index = Math.min((int) position, steps - 1);
    Knot lower = knot(stage, index);
    Knot upper = knot(stage, index + 1);
    double t = position - index;
    double rise = t * t * (3 - 2 * t);
    double[] factors = {1 - rise, rise, step * t * (1 - t) * (1 - t), step * t * t * (t - 1)};
    return Dglap.combine(factors, lower.state, upper.state, lower.slope, upper.slope);
  }

  private synchronized Knot knot(int stage, int index) {
    if (stage >= knots.size()) {
      Knot first = firstKnot(stage);
      knots.add(new ArrayList<>(List.of(first)));
    }
    List<Knot> known = knots.get(stage);
    while (known.size() <= index) {
      Dglap equation = new Dglap(stages.get(stage), kernels);
      double step = durations[stage] / steps(durations[stage]);
      int last = known.size() - 1;
      Knot from = known.get(last);
      double[][] state = equation.advance(last * step, step, from.state, from.slope);
      known.add(new Knot(state, equation.slope((last + 1) * step, state)));
    }
    return known.get(index);
  }

  /** A later stage starts from the matched end of the one before it, plus its own input. */
  private Knot firstKnot(int stage) {
    Dglap equation = new Dglap(stages.get(stage), kernels);
    double[][] state = stage == 0 ? start.get() : equation.input();
    if (stage > 0) {
      Knot below = knot(stage - 1, steps(durations[stage - 1]));
      state = Dglap.combine(new double[] {1, 1}, state, equation.matched(below.state));
    }
    return new Knot(state, equation.slope(0, state));
  }

  private int steps(double duration) {
    return (int) Math.ceil(duration / (LONGEST_STEP * kernels.grid().scale()));
  }
}
