package org.helifit.collinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helifit.error.InputException;

/**
 * Distributions evolved upwards from their inputs. The steps are fixed beforehand and taken only
 * when a query needs them, so a value does not depend on what was asked before.
 */
final class EvolvedSet implements PartonSet {
  private static final double Q2_MAX = 1e6;
  private static final double LONGEST_STEP = 0.06;

  private record Knot(double[][] state, double[][] slope) {}

  private final String name;
  private final GridKernels kernels;
  private final List<Stage> stages;
  private final Coverage coverage;

  /** For each stage that has been reached, the knots so far. */
  private final List<List<Knot>> knots = new ArrayList<>();

  EvolvedSet(String name, GridKernels kernels, List<Stage> stages) {
    this.name = name;
    this.kernels = kernels;
    this.stages = List.copyOf(stages);
    coverage = new Coverage(kernels.grid().xMin(), stages.get(0).q2(), Q2_MAX);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Coverage coverage() {
    return coverage;
  }

  @Override
  public boolean extrapolates() {
    return false;
  }

  @Override
  public double alphaS(double q2) {
    return stages.get(stageAt(q2)).alphaS(q2);
  }

  @Override
  public double charmMass() {
    return Math.sqrt(
        stages.stream()
            .filter(stage -> stage.flavours() >= Flavours.CHARM)
            .findFirst()
            .orElseThrow()
            .q2());
  }

  @Override
  public Slice at(double q2) {
    double[][] state = stateAt(q2);
    double deepest = -StrictMath.log(coverage.xMin()) + 1e-8;
    return logX -> {
      if (!(-logX <= deepest)) {
        throw outside("x", StrictMath.exp(logX));
      }
      return Dglap.partons(kernels.grid().interpolate(state, Math.max(0, -logX)));
    };
  }

  /** Cubic Hermite interpolation with the equation's own slopes. */
  private double[][] stateAt(double q2) {
    int stage = stageAt(q2);
    double duration = duration(stage);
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
      double step = duration(stage) / steps(duration(stage));
      int last = known.size() - 1;
      Knot from = known.get(last);
      double[][] state = equation.advance(last * step, step, from.state, from.slope);
      known.add(new Knot(state, equation.slope((last + 1) * step, state)));
    }
    return known.get(index);
  }

  private Knot firstKnot(int stage) {
    Dglap equation = new Dglap(stages.get(stage), kernels);
    double[][] state = equation.input();
    if (stage > 0) {
      Knot below = knot(stage - 1, steps(duration(stage - 1)));
      state = Dglap.combine(new double[] {1, 1}, state, below.state);
    }
    return new Knot(state, equation.slope(0, state));
  }

  private double duration(int stage) {
    return stages.get(stage).time(stage + 1 < stages.size() ? stages.get(stage + 1).q2() : Q2_MAX);
  }

  private static int steps(double duration) {
    return (int) Math.ceil(duration / LONGEST_STEP);
  }

  /** At a threshold the upper stage holds. */
  private int stageAt(double q2) {
    if (!coverage.contains(1, q2)) {
      throw outside("Q2", q2);
    }
    int stage = stages.size() - 1;
    while (stage > 0 && q2 < stages.get(stage).q2()) {
      stage--;
    }
    return stage;
  }

  private InputException outside(String variable, double value) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s covers %s, not %s = %.4g; stay in that range or use an LHAPDF set",
            name,
            coverage.describe("x"),
            variable,
            value));
  }
}
