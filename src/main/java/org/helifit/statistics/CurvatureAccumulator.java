package org.helifit.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.model.LinearForm;
import org.helifit.model.Replica;
import org.helifit.numerics.Vectors;

/**
 * Keeps {@link Curvature}. Slopes are symmetric differences over a twentieth of a decade, or over
 * the nearest even number of a lattice's steps.
 */
public final class CurvatureAccumulator implements Accumulator<Curvature> {
  private static final double SPAN = StrictMath.log(10) / 20;

  private final List<Station> stations;

  private record Station(
      double x, LinearForm value, LinearForm slope, TrimmedSample plain, TrimmedSample signed) {}

  public CurvatureAccumulator(AnalysisGrid grid) {
    double span = 2 * grid.wholeSteps(SPAN / 2);
    double reach = StrictMath.exp(span / 2);
    stations =
        Arrays.stream(grid.within(1e-2, 1e-3, 1e-5, grid.nearlyAsymptoticX()))
            .filter(x -> x / StrictMath.exp(SPAN / 2) >= grid.settings().minX() && x * reach <= 1)
            .mapToObj(
                x -> {
                  LinearForm slope =
                      grid.evolvedG1(x / reach)
                          .times(1 / span)
                          .plus(-1 / span, grid.evolvedG1(x * reach));
                  return new Station(
                      x, grid.evolvedG1(x), slope, new TrimmedSample(), new TrimmedSample());
                })
            .toList();
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    List<Runnable> steps = new ArrayList<>();
    for (Station station : stations) {
      double[] values = Vectors.of(batch, replica -> station.value().at(replica.parameters()));
      double[] slopes = Vectors.of(batch, replica -> station.slope().at(replica.parameters()));
      steps.add(station.plain().prepare(Vectors.of(values.length, i -> slopes[i] / values[i])));
      steps.add(
          station
              .signed()
              .prepare(Vectors.of(values.length, i -> slopes[i] / Math.abs(values[i]))));
    }
    return () -> steps.forEach(Runnable::run);
  }

  @Override
  public Curvature summary() {
    return new Curvature(
        stations.stream()
            .map(at -> new Curvature.Intercept(at.x(), at.plain().trimmed(), at.signed().trimmed()))
            .toList());
  }
}
