package org.helifit.collinear;

import java.util.List;
import java.util.Locale;
import org.helifit.error.InputException;

/** Distributions evolved upwards from their inputs, as far as they are asked for. */
final class EvolvedSet implements PartonSet {

  private final String name;
  private final GridKernels kernels;
  private final List<Stage> stages;
  private final Coverage coverage;

  private final DglapSolution solution;

  EvolvedSet(String name, GridKernels kernels, List<Stage> stages) {
    this.name = name;
    this.kernels = kernels;
    this.stages = List.copyOf(stages);
    coverage = new Coverage(kernels.grid().xMin(), stages.get(0).q2(), DglapSolution.Q2_MAX);
    solution =
        new DglapSolution(kernels, this.stages, () -> new Dglap(stages.get(0), kernels).input());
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
    return Stage.alphaS(stages, covered(q2));
  }

  @Override
  public int flavours(double q2) {
    return Stage.flavours(stages, q2);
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
    double[][] state = solution.stateAt(covered(q2));
    double deepest = -StrictMath.log(coverage.xMin()) + 1e-8;
    return logX -> {
      if (!(-logX <= deepest)) {
        throw outside("x", StrictMath.exp(logX));
      }
      return Dglap.partons(kernels.grid().interpolate(state, Math.max(0, -logX)));
    };
  }

  private double covered(double q2) {
    if (!coverage.contains(1, q2)) {
      throw outside("Q2", q2);
    }
    return q2;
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
