package org.helifit.study;

import java.util.List;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.process.nlo.TableJob;
import org.helifit.smallx.solver.EvolutionJob;

/** The work that can be sent to another machine: records of plain numbers that name no file. */
public final class Portable {
  public static final List<Class<?>> TYPES =
      List.of(
          EvolutionJob.class,
          HelicityEvolution.ImpulseJob.class,
          TableJob.class,
          FittedReplicas.class,
          ClosureFits.class,
          CrossClosureFits.class);

  private Portable() {}
}
