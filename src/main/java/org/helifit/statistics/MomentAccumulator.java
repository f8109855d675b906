package org.helifit.statistics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.helifit.model.Quantity;
import org.helifit.model.Replica;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;

/** Keeps {@link Moments}. */
public final class MomentAccumulator implements Accumulator<Moments> {
  private final AnalysisGrid grid;
  private final RunningCovariance parameters;

  public MomentAccumulator(AnalysisGrid grid) {
    this.grid = grid;
    parameters = new RunningCovariance(grid.parameters().size());
  }

  @Override
  public void add(Replica replica) {
    parameters.add(replica.parameters());
  }

  @Override
  public Moments summary() {
    MeanAndCovariance cloud = MeanAndCovariance.of(parameters);
    Map<Quantity, Band> againstMinX = new LinkedHashMap<>();
    Map<Quantity, Band> againstMaxX = new LinkedHashMap<>();
    for (Quantity quantity : AnalysisGrid.MOMENTS) {
      double[][] above = grid.integrals(quantity);
      double[][] below =
          Arrays.stream(above)
              .map(row -> Vectors.difference(grid.moment(quantity).coefficients(), row))
              .toArray(double[][]::new);
      againstMinX.put(quantity, cloud.band(above));
      againstMaxX.put(quantity, cloud.band(below));
    }
    return new Moments(grid.momentX(), againstMinX, againstMaxX);
  }
}
