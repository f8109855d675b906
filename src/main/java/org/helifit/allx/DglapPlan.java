package org.helifit.allx;

import java.util.List;
import org.helifit.collinear.Charm;
import org.helifit.collinear.DglapSettings;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.model.ModelPlan;
import org.helifit.numerics.Job;

/**
 * The DGLAP model. Its jobs do not depend on the shapes.
 *
 * @param coefficientScale the factor on Q2 at which the coefficient functions of its g1 take the
 *     coupling
 */
public record DglapPlan(
    InputShapes shapes, Charm charm, DglapSettings settings, double coefficientScale)
    implements ModelPlan {
  /** Beyond RHIC's jets. The model takes any further steps itself, when it needs them. */
  private static final double JOBS_REACH = 1e4;

  @Override
  public List<? extends Job> jobs() {
    return HelicityEvolution.jobs(settings, JOBS_REACH);
  }

  @Override
  public DglapModel assemble(List<double[][]> results) {
    return new DglapModel(this, new HelicityEvolution(settings, results));
  }

  @Override
  public void requireMemory(int workers, long heap) {
    // The evolution holds a few megabytes at most.
  }
}
