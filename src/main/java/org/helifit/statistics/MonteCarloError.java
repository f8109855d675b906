package org.helifit.statistics;

import java.util.List;
import java.util.Objects;
import org.helifit.model.LinearForm;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;

/** The largest Monte Carlo error among the leading numbers. */
public final class MonteCarloError {
  private static final int LEADING = Headline.followed(false).size();

  private final AnalysisGrid grid;
  private final List<LinearForm> moments;
  private final RunningCovariance headlines = new RunningCovariance(LEADING);

  public MonteCarloError(AnalysisGrid grid) {
    this.grid = grid;
    moments =
        Headline.followed(grid.allX() != null).stream()
            .map(grid.headlines()::get)
            .filter(Objects::nonNull)
            .toList();
  }

  public void add(Replica replica) {
    double[] values = new double[LEADING];
    for (int i = 0; i < moments.size(); i++) {
      values[i] = moments.get(i).at(replica.parameters());
    }
    if (moments.size() < LEADING) {
      values[moments.size()] = grid.isPositive(replica.parameters()) ? 1 : 0;
    }
    headlines.add(values);
  }

  public double soFar() {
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
