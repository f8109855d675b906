package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.helifit.model.LinearForm;
import org.helifit.numerics.GaussLegendre;
import org.helifit.numerics.UpperTriangle;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian in place of the posterior, bounds included. Without any replica it tells what an error
 * is owed to, and what further data would make of it.
 *
 * <p>It comes from expectation propagation (Cunningham, Hennig and Lacoste-Julien,
 * arXiv:1111.6832): each pair of faces of the allowed region is replaced by the Gaussian factor
 * that gives the same mean and variance across it. Updating the present covariance as if it were a
 * Gaussian's would be simpler, but under a flat prior that promises errors up to a quarter too
 * small.
 *
 * <p>With several nodes the factors are found at the reference widths and serve all nodes, whose
 * Gaussians are then mixed with the nodes' weights.
 */
public final class ExpectationPropagation {
  private static final int MOST_ITERATIONS = 300;
  private static final double TOLERANCE = 1e-4;

  /** A density is integrated until its logarithm has fallen by this much. */
  private static final double DEPTH = 18;

  private static final GaussLegendre RULE = GaussLegendre.of(24);

  private final FreeParameters free;
  private final double[][] axes;
  private final Polytope region;

  /** For each face, the precision and the slope of its factor without further data. */
  private final double[][] factors;

  /** A Gaussian in the optimizer's coordinates, where all matrices are well scaled. */
  private record Gaussian(double[][] precision, double[] slope) {
    Gaussian copy() {
      return new Gaussian(
          Arrays.stream(precision).map(double[]::clone).toArray(double[][]::new), slope.clone());
    }

    void multiply(double[] row, double rowPrecision, double rowSlope) {
      for (int i = 0; i < row.length; i++) {
        for (int j = 0; j < row.length; j++) {
          precision[i][j] += rowPrecision * (row[i] * row[j]);
        }
      }
      Vectors.addScaled(slope, rowSlope, row);
    }

    double[][] covariance() {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(precision, false), 0, 0)
          .getSolver()
          .getInverse()
          .getData();
    }
  }

  /**
   * The Gaussian of one node.
   *
   * @param response multiplies a row by its covariance
   */
  private record Component(
      int node, double weight, double[] mean, UnaryOperator<double[]> response) {}

  private final Nodes nodes;
  private final double[] weights;
  private final NodeChanges changes;
  private final Gaussian present;
  private final List<Component> presentMixture;
  private final int mostIterations;
  private boolean converged = true;

  /** The approximation at the reference widths. */
  public ExpectationPropagation(Posterior posterior) {
    this(posterior, new double[0]);
  }

  /** The approximation with a weight for each node, or with none for the reference widths. */
  public ExpectationPropagation(Posterior posterior, double[] weights) {
    this(posterior, weights, MOST_ITERATIONS);
  }

  ExpectationPropagation(Posterior posterior, double[] weights, int mostIterations) {
    this.mostIterations = mostIterations;
    this.weights = weights;
    nodes = weights.length > 1 ? posterior.nodes() : Nodes.SINGLE;
    free = posterior.free();
    axes = Optimizer.axes(posterior.gaussian().restrictedTo(free), free.freePriors());
    int size = free.count();
    region = posterior.region().inCoordinates(new double[size], axes);
    changes = NodeChanges.in(nodes, free, new double[size], axes);
    present = times(new Gaussian(new double[size][size], new double[size]), posterior.density());
    factors = new double[region.rows().length][2];
    for (int k = 0; k < factors.length; k++) {
      double width = region.upper()[k] - region.lower()[k];
      if (Double.isFinite(width)) {
        factors[k][0] = 12 / (width * width);
        factors[k][1] = factors[k][0] * (region.lower()[k] + width / 2);
      }
    }
    presentMixture = mixture(present, factors);
  }

  /**
   * The parts of a variance that are owed to each term of the precision; the data have the rest.
   * For a Gaussian term, the part is also d ln error / d ln width.
   *
   * @param priors by parameter, at the reference widths, as is the tie
   * @param constraints by name
   * @param hyperParameters what each adds to the part of its source, by differing from its
   *     reference
   * @param betweenNodes the part that is the spread of the nodes' means
   */
  public record Shares(
      double[] priors,
      Map<String, Double> constraints,
      double tie,
      double[] hyperParameters,
      double betweenNodes) {}

  public Shares shares(LinearForm form, @Nullable GaussianTerm tie) {
    double[] row = Vectors.times(axes, free.select(form.coefficients()));
    double variance = variance(presentMixture, row);
    double[] priors = new double[free.priors().size()];
    double[] faces = new double[factors.length];
    double[] hyper = new double[changes.terms().size()];
    double tied = 0;
    for (Component component : presentMixture) {
      // How the parameters go with the form, scaled so that squares are shares of its variance.
      double[] unit =
          Vectors.scaled(
              variance > 0 ? Math.sqrt(component.weight() / variance) : 0,
              component.response().apply(row));
      double[] change = Vectors.combination(unit, axes);
      double[] all = new double[priors.length];
      for (int i = 0; i < change.length; i++) {
        int position = free.positions()[i];
        Prior prior = free.priors().get(position);
        all[position] = change[i];
        priors[position] +=
            prior.bounded() ? 0 : change[i] * change[i] / (prior.sigma() * prior.sigma());
      }
      double[] across = Vectors.times(region.rows(), unit);
      Arrays.setAll(faces, k -> faces[k] + factors[k][0] * across[k] * across[k]);
      Arrays.setAll(
          hyper,
          h ->
              hyper[h]
                  + nodes.excess(component.node(), h)
                      * Vectors.dot(
                          unit, Vectors.combination(unit, changes.terms().get(h).gram())));
      tied += tie == null ? 0 : StrictMath.pow(Modes.sigmas(tie, all), 2);
    }
    // The faces of the bounded priors come first, and then those of the constraints.
    int face = 0;
    for (int position : free.positions()) {
      priors[position] += free.priors().get(position).bounded() ? faces[face++] : 0;
    }
    Map<String, Double> constraints = new TreeMap<>();
    for (String name : region.names()) {
      constraints.merge(name, faces[face++], Double::sum);
    }
    return new Shares(
        priors,
        constraints,
        tied,
        hyper,
        variance > 0 ? spreadOfMeans(presentMixture, row) / variance : 0);
  }

  /** The standard deviation of each form once this likelihood is added. */
  public double[] errors(GaussianTerm further, List<LinearForm> forms) {
    double[][] start = Arrays.stream(factors).map(double[]::clone).toArray(double[][]::new);
    List<Component> mixture = mixture(times(present, further.restrictedTo(free)), start);
    return forms.stream()
        .map(form -> Vectors.times(axes, free.select(form.coefficients())))
        .mapToDouble(row -> Math.sqrt(variance(mixture, row)))
        .toArray();
  }

  private static double variance(List<Component> mixture, double[] row) {
    return spreadOfMeans(mixture, row)
        + mixture.stream()
            .mapToDouble(one -> one.weight() * Vectors.dot(row, one.response().apply(row)))
            .sum();
  }

  /** The variance of a row's mean over the nodes. */
  private static double spreadOfMeans(List<Component> mixture, double[] row) {
    double[] shares = Vectors.of(mixture, Component::weight);
    double[] means = Vectors.of(mixture, one -> Vectors.dot(row, one.mean()));
    double mean = Vectors.dot(shares, means);
    return Vectors.dot(
        shares, Arrays.stream(means).map(own -> (own - mean) * (own - mean)).toArray());
  }

  /** Finds the faces' factors, in place, and gives the Gaussian of each node that has a weight. */
  private List<Component> mixture(Gaussian unbounded, double[][] sites) {
    double[][] covariance = propagate(unbounded, sites);
    if (nodes.count() == 1) {
      return List.of(
          new Component(
              0, 1, new double[covariance.length], row -> Vectors.times(covariance, row)));
    }
    Gaussian reference = bounded(unbounded, sites);
    List<Component> mixture = new ArrayList<>();
    for (int node = 0; node < weights.length; node++) {
      if (weights[node] > 0) {
        Gaussian own = reference.copy();
        NodeChanges.Gaussian there = changes.from(own.precision(), own.slope(), nodes, node);
        UpperTriangle factor = there.factor();
        mixture.add(
            new Component(
                node,
                weights[node],
                factor.solve(there.target()),
                row -> factor.solve(factor.solveTransposed(row))));
      }
    }
    return mixture;
  }

  /** A Gaussian times the factors of the faces. */
  private Gaussian bounded(Gaussian unbounded, double[][] sites) {
    Gaussian all = unbounded.copy();
    for (int k = 0; k < sites.length; k++) {
      all.multiply(region.rows()[k], sites[k][0], sites[k][1]);
    }
    return all;
  }

  private Gaussian times(Gaussian gaussian, GaussianTerm likelihood) {
    Gaussian product = gaussian.copy();
    for (int i = 0; i < likelihood.target().length; i++) {
      product.multiply(Vectors.times(axes, likelihood.factor()[i]), 1, likelihood.target()[i]);
    }
    return product;
  }

  /** Refines the factors in turn until they agree with each other; gives the covariance. */
  private double[][] propagate(Gaussian unbounded, double[][] sites) {
    Gaussian all = bounded(unbounded, sites);
    double[][] covariance = all.covariance();
    double[] mean = Vectors.times(covariance, all.slope());
    double change = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < mostIterations && change > TOLERANCE; iteration++) {
      change = 0;
      for (int k = 0; k < sites.length; k++) {
        change = Math.max(change, refine(k, sites[k], mean, covariance));
      }
    }
    converged &= change <= TOLERANCE;
    return covariance;
  }

  /** Whether the factors came to agree every time so far. */
  public boolean converged() {
    return converged;
  }

  /** Matches the moments across one face, in place; gives the change in standard deviations. */
  private double refine(int face, double[] site, double[] mean, double[][] covariance) {
    double[] row = region.rows()[face];
    double[] response = Vectors.times(covariance, row);
    double variance = Vectors.dot(row, response);
    double centre = Vectors.dot(row, mean);
    double precision = Math.max(0, 1 / variance - site[0]);
    // The density without this factor, as a function of the distance from the centre.
    double[] moments =
        moments(
            site[0] * centre - site[1],
            precision,
            region.lower()[face] - centre,
            region.upper()[face] - centre);
    site[0] += 1 / moments[1] - 1 / variance;
    site[1] += (centre + moments[0]) / moments[1] - centre / variance;
    Vectors.addScaled(mean, moments[0] / variance, response);
    for (int i = 0; i < mean.length; i++) {
      Vectors.addScaled(
          covariance[i], (moments[1] - variance) / (variance * variance) * response[i], response);
    }
    return Math.abs(moments[0]) / Math.sqrt(variance) + Math.abs(moments[1] / variance - 1);
  }

  /** The mean and variance of exp(slope t - precision t^2 / 2) on an interval. */
  private static double[] moments(double slope, double precision, double lower, double upper) {
    double mode =
        precision * lower >= slope ? lower : precision * upper <= slope ? upper : slope / precision;
    double tilt = slope - precision * mode;
    double reach = 2 * DEPTH / (Math.abs(tilt) + Math.sqrt(tilt * tilt + 2 * precision * DEPTH));
    double from = Math.max(lower - mode, -reach);
    double length = Math.min(upper - mode, reach) - from;
    double[] sums = new double[3];
    for (int node = 0; node < RULE.nodes().length; node++) {
      double t = from + length * RULE.nodes()[node];
      double weight = RULE.weights()[node] * StrictMath.exp((tilt - precision * t / 2) * t);
      sums[0] += weight;
      sums[1] += weight * t;
      sums[2] += weight * t * t;
    }
    double offset = sums[1] / sums[0];
    return new double[] {mode + offset, sums[2] / sums[0] - offset * offset};
  }
}
