package org.helifit.collinear;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.helifit.numerics.Lagrange;
import org.helifit.numerics.Vectors;

/**
 * The splitting functions and the matching kernels as weights on a grid. With F = x f and t =
 * ln(1/z), x (P * f) at depth y is the integral of z P(z) F(y - t) over t. Interpolating F makes it
 * the sum over j of w[j] F[i - j], with weights that do not depend on i. Thread-safe.
 */
final class GridKernels {

  /**
   * One point of the integral over t.
   *
   * @param first the place of its stencil's first node in an array of weights
   * @param shares what it adds to each weight of its stencil, per unit of P
   */
  private record Sample(Splitting splitting, int first, double[] shares) {}

  private final Splitting.Kind kind;
  private final NestedGrid grid;

  /** The weights computed so far, by order and number of flavours, and then by channel. */
  private final Map<Order, Map<Integer, Map<Channel, double[]>>> known = new EnumMap<>(Order.class);

  private final Map<Channel, double[]> knownMatching = new EnumMap<>(Channel.class);

  private Sample[] samples = {};

  /** For each level, the quadrature of 1 / (1 - z) that the plus prescription subtracts. */
  private final double[] poleIntegrals;

  GridKernels(Splitting.Kind kind, NestedGrid grid) {
    this.kind = kind;
    this.grid = grid;
    poleIntegrals = new double[grid.levels()];
  }

  NestedGrid grid() {
    return grid;
  }

  /** The weights of the term that an order adds to a splitting function; not to be changed. */
  synchronized double[] weights(Channel channel, Order order, int flavours) {
    return known
        .computeIfAbsent(order, any -> new HashMap<>())
        .computeIfAbsent(flavours, any -> new EnumMap<>(Channel.class))
        .computeIfAbsent(
            channel,
            any ->
                integrate(
                    at -> at.value(channel, order, flavours),
                    Splitting.soft(channel, order, flavours),
                    Splitting.local(kind, channel, order, flavours)));
  }

  /** The weights of a kernel of {@link NnloMatching}; not to be changed. */
  synchronized double[] matching(Channel channel) {
    return knownMatching.computeIfAbsent(
        channel,
        any ->
            integrate(
                at -> at.matching(channel),
                NnloMatching.soft(channel),
                NnloMatching.local(kind, channel)));
  }

  /** The weights of a function with the pole soft / (1 - x), plus local times delta(1 - x). */
  private double[] integrate(ToDoubleFunction<Splitting> function, double soft, double local) {
    if (samples.length == 0) {
      samples = sampleAllLevels();
    }
    double[] weights = new double[grid.size()];
    for (Sample sample : samples) {
      add(weights, sample, function.applyAsDouble(sample.splitting));
    }
    for (int level = 0; level < grid.levels(); level++) {
      weights[grid.start(level)] += local - soft * poleIntegrals[level];
    }
    return weights;
  }

  private static void add(double[] weights, Sample sample, double value) {
    double[] shares = sample.shares;
    for (int node = 0; node < shares.length; node++) {
      weights[sample.first + node] += value * shares[node];
    }
  }

  private Sample[] sampleAllLevels() {
    List<Sample> all = new ArrayList<>();
    for (int level = 0; level < grid.levels(); level++) {
      poleIntegrals[level] = -Fraction.atDepth(grid.step(level)).logRest();
      for (int interval = 0; NestedGrid.firstNode(interval) < grid.length(level); interval++) {
        Quadrature rule = Quadrature.forInterval(interval);
        for (int i = 0; i < rule.size(); i++) {
          all.add(sample(level, interval, rule.nodes()[i], rule.weights()[i]));
        }
      }
    }
    return all.toArray(new Sample[0]);
  }

  private Sample sample(int level, int interval, double offset, double weight) {
    Fraction z = Fraction.atDepth((interval + offset) * grid.step(level));
    double measure = weight * grid.step(level) * z.x();
    if (interval == 0) {
      poleIntegrals[level] += measure / z.rest();
    }
    int first = NestedGrid.firstNode(interval);
    double[] lagrange = Lagrange.weights(NestedGrid.STENCIL, interval - first + offset);
    double[] shares =
        Vectors.of(
            Math.min(lagrange.length, grid.length(level) - first),
            node -> measure * lagrange[node]);
    return new Sample(new Splitting(kind, z), grid.start(level) + first, shares);
  }
}
