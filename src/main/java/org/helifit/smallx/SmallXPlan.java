package org.helifit.smallx;

import java.util.List;
import java.util.Locale;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.ModelPlan;
import org.helifit.model.ParameterSpace;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.solver.EvolutionJob;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.smallx.solver.Source;

/**
 * The small-x model within an extent: a job for each basis function.
 *
 * @param quadratic whether the initial conditions have the terms d, e and f. A job does not know of
 *     this, so plans with and without them share the jobs of a, b and c.
 */
public record SmallXPlan(EvolutionSettings settings, Extent extent, boolean quadratic)
    implements ModelPlan {
  private static final double MEGABYTE = 1 << 20;

  /**
   * The evolution may take this share of the heap. The rest is for the other stages and for the
   * collector to work in.
   */
  private static final double SHARE_OF_HEAP = 0.6;

  /** The paper's model, whose initial conditions are linear. */
  public SmallXPlan(EvolutionSettings settings, Extent extent) {
    this(settings, extent, false);
  }

  /** The linear parameters, followed by the quadratic ones if there are any. */
  ParameterSpace parameters() {
    ParameterSpace linear = Coefficient.space(settings.kernel());
    return quadratic ? linear.plus(Coefficient.quadraticSpace(settings.kernel())) : linear;
  }

  /** The singlet's jobs, which are the costly ones, come first. */
  @Override
  public List<EvolutionJob> jobs() {
    List<Coefficient> coefficients = quadratic ? List.of(Coefficient.values()) : Coefficient.LINEAR;
    return Source.of(settings.kernel()).stream()
        .flatMap(
            source ->
                coefficients.stream()
                    .map(coefficient -> new EvolutionJob(settings, extent, source, coefficient)))
        .toList();
  }

  @Override
  public Model assemble(List<double[][]> results) {
    return new SmallXModel(this, results);
  }

  @Override
  public void requireMemory(int workers, long heap) {
    List<EvolutionJob> jobs = jobs();
    double working = jobs.stream().mapToDouble(EvolutionJob::workingBytes).max().orElseThrow();
    double results = jobs.stream().mapToDouble(EvolutionJob::resultBytes).sum();
    double needed = (Math.min(workers, jobs.size()) * working + results) / SHARE_OF_HEAP;
    if (needed > heap) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "evolution to x = %.3g needs a heap of about %.0f MB, but it has %.0f MB;"
                  + " use a coarser evolution.step, fewer workers, or more memory"
                  + " (HELIFIT_JAVA_OPTS=-Xmx...)",
              extent.minX(),
              needed / MEGABYTE,
              heap / MEGABYTE));
    }
  }
}
