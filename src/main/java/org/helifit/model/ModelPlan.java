package org.helifit.model;

import java.util.List;
import org.helifit.numerics.Job;

/** A model that is yet to be computed. Equal plans give equal models. */
public interface ModelPlan {
  /** Independent of each other. The costly ones come first, so that workers finish together. */
  List<? extends Job> jobs();

  /** From the results of {@link #jobs()}, in that order. */
  Model assemble(List<double[][]> results);

  /** Refuses a plan that this many workers could not compute in a heap of this many bytes. */
  void requireMemory(int workers, long heap);

  /** Does all jobs on the common fork-join pool. */
  default Model solve() {
    requireMemory(Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory());
    return assemble(jobs().parallelStream().map(Job::compute).toList());
  }
}
