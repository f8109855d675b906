package org.helifit.study.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.ClosureFits;
import org.helifit.study.result.Closure;

/** Keeps {@link Closure} from the ranks that {@link ClosureFits} makes. */
public final class CoverageAccumulator implements Accumulator<Closure> {
  private static final int BINS = 10;

  private final List<String> names;
  private final long[][] ranks;
  private final long[] within68;
  private final long[] within95;
  private final RunningCovariance spread = new RunningCovariance(1);
  private long fits;

  public CoverageAccumulator(List<String> names) {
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
    return Closure.of(
        fits,
        IntStream.range(0, ranks.length)
            .mapToObj(
                i ->
                    new Closure.Ranks(
                        names.get(i),
                        within68[i] / (double) fits,
                        within95[i] / (double) fits,
                        ranks[i].clone()))
            .toList(),
        MeanAndCovariance.of(spread).parameter(0));
  }
}
