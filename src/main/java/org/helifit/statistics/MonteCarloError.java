package org.helifit.statistics;

import java.util.List;
import org.helifit.model.LinearForm;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;

/** The largest Monte Carlo error among the spin moment, g_A, a8 and the positive fraction. */
public final class MonteCarloError implements Accumulator<Double> {
  private final AnalysisGrid grid;
  private final List<LinearForm> moments;
  private final RunningCovariance headlines = new RunningCovariance(4);

  public MonteCarloError(AnalysisGrid grid) {
    this.grid = grid;
    moments = Headline.CHARGES.stream().map(Headline::quantity).map(grid::moment).toList();
  }

  @Override
  public void add(Replica replica) {
    double[] values = new double[moments.size() + 1];
    for (int i = 0; i < moments.size(); i++) {
      values[i] = moments.get(i).at(replica.parameters());
    }
    values[moments.size()] = grid.isPositive(replica.parameters()) ? 1 : 0;
    headlines.add(values);
  }

  @Override
  public Double summary() {
    double[][] covariance = headlines.covariance();
    double variance = 0;
    for (int i = 0; i < covariance.length; i++) {
      variance = Math.max(variance, covariance[i][i]);
    }
    return headlines.count() < 2
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(variance / headlines.count());
  }
}
