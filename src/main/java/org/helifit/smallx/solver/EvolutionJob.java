package org.helifit.smallx.solver;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.helifit.error.InputException;
import org.helifit.model.Extent;
import org.helifit.numerics.Job;
import org.helifit.numerics.Vectors;
import org.helifit.smallx.equations.Coefficient;

/** One basis function: the solution in which one coefficient of one source is 1. */
public record EvolutionJob(
    EvolutionSettings settings, Extent extent, Source source, Coefficient coefficient)
    implements Job {
  /** The paper's model has so many singlet solutions, and they take nearly all the time. */
  private static final int COSTLY_JOBS = 9;

  @Override
  public String key() {
    return toString();
  }

  @Override
  public String description() {
    return "evolution of "
        + source.channel()
        + " "
        + source.amplitude()
        + "."
        + coefficient.label();
  }

  /** Where the process has several cores for each costly job, a fine lattice uses them too. */
  @Override
  public double[][] compute() {
    double[][] rows = solve((ForkJoinPool.getCommonPoolParallelism() + 1) / COSTLY_JOBS).rows();
    if (!Arrays.stream(rows).allMatch(Vectors::allFinite)) {
      throw new InputException(
          "the evolution overflows before x = "
              + extent.minX()
              + "; lower evolution.lambda-qcd or evolution.coupling, or raise analysis.x-min");
    }
    return rows;
  }

  Solution solve(int lanes) {
    Sector sector = Sector.of(settings.kernel(), source.channel());
    return onLattice()
        ? new LatticeSolver(
                sector,
                initial(),
                grid(),
                settings.variables().y0(),
                settings.coupling()::at,
                lanes)
            .solve()
        : Extrapolation.solve(settings, sector, initial(), grid());
  }

  /** Reads the result of {@link #compute()} as a function of s10 and the rapidity. */
  public BasisFunction function(double[][] result) {
    Solution solution = Solution.of(result);
    return onLattice()
        ? new LatticeFunction(solution, grid().step())
        : new ContinuumFunction(solution, grid().step(), settings.variables().y0(), initial());
  }

  /** The bytes that the job holds while it runs, without its result. */
  public double workingBytes() {
    Grid finest = onLattice() ? grid() : grid().refined(Extrapolation.LEVELS);
    return Double.BYTES
        * 2.0
        * finest.rapidities()
        * (finest.s10Nodes() + finest.rapidities() / 2.0);
  }

  public double resultBytes() {
    return Double.BYTES * 2.0 * grid().s10Nodes() * grid().rapidities();
  }

  Grid grid() {
    return settings.scheme() instanceof Scheme.Lattice lattice
        ? LatticeFunction.grid(lattice.step(), settings.variables(), extent)
        : ContinuumFunction.grid(settings, extent, coefficient);
  }

  private boolean onLattice() {
    return settings.scheme() instanceof Scheme.Lattice;
  }

  private InitialCondition initial() {
    return InitialCondition.unit(Sector.slot(source.amplitude()), coefficient);
  }
}
