package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.numerics.PrincipalDirections;
import org.helifit.numerics.Vectors;

/**
 * A quick approximation of what the quadratic terms add to the chi2 of their tangents. With r the
 * whitened residuals of the tangents and q the whitened curvature terms, that is q . (2 r + q).
 * Hundreds of forms curve along only a few of the proposal's coordinates, and their q lies in a few
 * directions of the data, so both are projected.
 *
 * @param along the projection of a point on the curved directions, z, which is 0 at the best fit
 * @param residuals r in the directions of the data
 * @param curvatures for each product z[i] z[j] with j <= i, what it adds to q in those directions
 */
public record Surrogate(Projected along, Projected residuals, double[][] curvatures) {
  /** How many random points show where the forms curve. */
  private static final int PROBES = 6;

  /** The projections may lose this much of the mean square of q. */
  private static final double LOST = 4e-7;

  /** With so many directions, a surrogate would cost more to make than it saves. */
  private static final int MOST_CURVED = 56;

  private static final int MOST_OF_DATA = 160;

  /** Linear functions of a point: rows . point + offsets. */
  public record Projected(double[][] rows, double[] offsets) {
    /** The functions rows . (point - centre) + atCentre. */
    static Projected of(double[][] rows, double[] centre, double[] atCentre) {
      return new Projected(rows, Vectors.difference(atCentre, Vectors.times(rows, centre)));
    }

    double[] at(double[] point) {
      double[] values = Vectors.times(rows, point);
      Vectors.addScaled(values, 1, offsets);
      return values;
    }
  }

  /** Empty if the forms curve in too many directions, or hardly at all. */
  static Optional<Surrogate> of(
      Posterior posterior, Proposal proposal, UniformRandomProvider random) {
    int size = proposal.origin().length;
    double[][] columns = Vectors.transposed(proposal.axes());
    double[][] slopes = slopes(posterior, proposal.tangents().stream());
    List<double[]> ofCoordinates = new ArrayList<>();
    List<double[]> ofData = new ArrayList<>();
    for (int probe = 0; probe < PROBES; probe++) {
      double[] step = ZigguratSampler.NormalizedGaussian.of(random).samples(size).toArray();
      double[][] change = Vectors.product(slopeChange(posterior, proposal, slopes, step), columns);
      ofCoordinates.addAll(List.of(change));
      ofData.addAll(List.of(Vectors.transposed(change)));
    }
    // For q = step . Q . step, the mean square of a change 2 Q . step is twice the variance of q.
    double tolerance = 2 * PROBES * LOST;
    double[][] curved = PrincipalDirections.of(ofCoordinates, tolerance, MOST_CURVED);
    double[][] data = PrincipalDirections.of(ofData, tolerance, MOST_OF_DATA);
    if (curved.length == 0
        || curved.length == MOST_CURVED
        || data.length == 0
        || data.length == MOST_OF_DATA) {
      return Optional.empty();
    }
    double[] best = proposal.point(posterior.free().select(posterior.best()));

    double[] residuals =
        Vectors.joined(proposal.tangents().stream().map(one -> one.residuals(posterior.best())));
    return Optional.of(
        new Surrogate(
            Projected.of(curved, best, new double[curved.length]),
            Projected.of(
                Vectors.product(Vectors.product(data, slopes), columns),
                best,
                Vectors.times(data, residuals)),
            curvatures(posterior, proposal, slopes, curved, data)));
  }

  private static double[][] curvatures(
      Posterior posterior,
      Proposal proposal,
      double[][] slopes,
      double[][] curved,
      double[][] data) {
    double[][] steps = Vectors.product(curved, proposal.axes());
    List<double[]> curvatures = new ArrayList<>();
    for (int i = 0; i < curved.length; i++) {
      double[][] change =
          Vectors.product(data, slopeChange(posterior, proposal, slopes, curved[i]));
      for (int j = 0; j <= i; j++) {
        curvatures.add(Vectors.scaled(j == i ? 0.5 : 1, Vectors.times(change, steps[j])));
      }
    }
    return curvatures.toArray(double[][]::new);
  }

  /**
   * How a step from the best fit changes each whitened prediction's slope in the free parameters.
   */
  private static double[][] slopeChange(
      Posterior posterior, Proposal proposal, double[][] before, double[] step) {
    double[] moved = posterior.best().clone();
    double[] change = Vectors.combination(step, proposal.axes());
    for (int i = 0; i < change.length; i++) {
      moved[posterior.free().positions()[i]] += change[i];
    }

    double[][] after =
        slopes(
            posterior, posterior.likelihood().others().stream().map(term -> term.tangent(moved)));
    Arrays.setAll(after, k -> Vectors.difference(after[k], before[k]));
    return after;
  }

  private static double[][] slopes(Posterior posterior, Stream<QuadraticTerm.Tangent> tangents) {
    return tangents
        .flatMap(tangent -> Arrays.stream(tangent.rows()))
        .map(posterior.free()::select)
        .toArray(double[][]::new);
  }

  /** At a point in the proposal's coordinates. */
  double chi2(double[] point) {
    double[] q = curvatureTerms(along.at(point));
    return 2 * Vectors.dot(q, residuals.at(point)) + Vectors.dot(q, q);
  }

  /** The gradient of -{@link #chi2} / 2, which is -(r + q) . dq - q . dr. */
  double[] force(double[] point) {
    double[] z = along.at(point);
    double[] q = curvatureTerms(z);
    double[] whole = residuals.at(point);
    Vectors.addScaled(whole, 1, q);
    double[] ofProducts = Vectors.times(curvatures, whole);
    double[] ofZ = new double[z.length];
    int pair = 0;
    for (int i = 0; i < z.length; i++) {
      for (int j = 0; j <= i; j++, pair++) {
        ofZ[i] -= ofProducts[pair] * z[j];
        ofZ[j] -= ofProducts[pair] * z[i];
      }
    }
    return Vectors.difference(
        Vectors.combination(ofZ, along.rows()), Vectors.combination(q, residuals.rows()));
  }

  private double[] curvatureTerms(double[] z) {
    double[] products = new double[curvatures.length];
    int pair = 0;
    for (int i = 0; i < z.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[pair++] = z[i] * z[j];
      }
    }
    return Vectors.combination(products, curvatures);
  }
}
