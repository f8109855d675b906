package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.ClosureFits;
import org.helifit.study.CrossClosureFits;
import org.helifit.study.Problem;
import org.helifit.study.Truths;
import org.helifit.study.result.Closure;
import org.jspecify.annotations.Nullable;

/**
 * Keeps {@link Closure} from the ranks that {@link ClosureFits} or {@link CrossClosureFits} makes.
 */
public final class CoverageAccumulator implements Accumulator<Closure> {
  private static final int BINS = 10;

  private final List<String> names;
  private final long[][] ranks;
  private final long[] within68;
  private final long[] within95;
  private final RunningCovariance spread = new RunningCovariance(1);
  private final @Nullable String truth;

  /** The sums of the fits' extras: of each offset from the truth, and then of each error. */
  private final double[] extras;

  private long fits;

  static CoverageAccumulator of(Problem problem) {
    return problem.truths() == null
        ? new CoverageAccumulator(List.copyOf(ClosureFits.ranked(problem).keySet()), null)
        : new CoverageAccumulator(
            List.copyOf(Truths.moments(Objects.requireNonNull(problem.grid().allX())).keySet()),
            problem.inputs().truthSource());
  }

  /** The truth is the study that the truths come from, or null for the prior. */
  public CoverageAccumulator(List<String> names, @Nullable String truth) {
    this.truth = truth;
    extras = new double[truth == null ? 0 : 2 * names.size()];
    this.names = names;
    ranks = new long[names.size()][BINS];
    within68 = new long[names.size()];
    within95 = new long[names.size()];
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    return () -> batch.forEach(this::add);
  }

  private void add(Replica replica) {
    fits++;
    Vectors.addScaled(extras, 1, replica.extras());
    spread.add(
        new double[] {
          Arrays.stream(replica.parameters())
              .map(rank -> (rank - 0.5) * (rank - 0.5))
              .average()
              .orElse(0)
        });
    for (int i = 0; i < ranks.length; i++) {
      double rank = replica.parameters()[i];
      ranks[i][Math.min(BINS - 1, (int) (rank * BINS))]++;
      within68[i] += Math.abs(rank - 0.5) < 0.68 / 2 ? 1 : 0;
      within95[i] += Math.abs(rank - 0.5) < 0.95 / 2 ? 1 : 0;
    }
  }

  @Override
  public Closure summary() {
    List<Closure.Ranks> quantities = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      quantities.add(
          new Closure.Ranks(
              names.get(i),
              within68[i] / (double) fits,
              within95[i] / (double) fits,
              ranks[i].clone(),
              truth == null ? null : extras[i] / fits,
              truth == null ? null : extras[ranks.length + i] / fits));
    }
    return truth == null
        ? Closure.of(fits, quantities, MeanAndCovariance.of(spread).parameter(0))
        : Closure.against(truth, fits, quantities);
  }
}
