package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.numerics.Interruption;
import org.helifit.numerics.UpperTriangle;
import org.helifit.numerics.Vectors;

/**
 * How a Gaussian changes from the reference widths to a node's. It is written in coordinates u in
 * which the reference is well scaled, so that normal equations lose no accuracy.
 *
 * @param terms for each hyperparameter, its |rows p|^2 as a function of u
 */
public record NodeChanges(List<Term> terms) {

  /**
   * |offsets + the sum of u[j] columns[j]|^2, which is also u . gram . u + 2 slope . u + constant.
   */
  public record Term(double[][] columns, double[] offsets, double[][] gram, double[] slope) {

    double constant() {
      return Vectors.dot(offsets, offsets);
    }
  }

  /** A node's Gaussian: -2 ln of it is |factor u - target|^2 + constant. */
  record Gaussian(UpperTriangle factor, double[] target, double constant) {
    /** ln of its integral, up to a constant. */
    double logIntegral() {
      return -constant / 2 - factor.logDeterminant();
    }

    /** The coordinates in which it is a unit Gaussian. */
    double[] whitened(double[] point) {
      return Vectors.difference(factor.times(point), target);
    }

    /** The inverse of {@link #whitened}. */
    double[] point(double[] whitened) {
      double[] shifted = whitened.clone();
      Vectors.addScaled(shifted, 1, target);
      return factor.solve(shifted);
    }
  }

  /** For the free parameters origin + sum of u[j] axes[j]. */
  static NodeChanges in(Nodes nodes, FreeParameters free, double[] origin, double[][] axes) {
    List<Term> terms = new ArrayList<>();
    for (HyperParameter hyper : nodes.hyperParameters()) {
      double[][] own = Arrays.stream(hyper.rows()).map(free::select).toArray(double[][]::new);
      double[][] rows = Vectors.product(own, Vectors.transposed(axes));
      double[][] columns = Vectors.transposed(rows);
      double[] offsets =
          Vectors.of(
              own.length, k -> Vectors.dot(own[k], origin) + free.fixedPart(hyper.rows()[k]));
      terms.add(
          new Term(
              columns, offsets, Vectors.product(columns, rows), Vectors.times(columns, offsets)));
    }
    return new NodeChanges(terms);
  }

  /** For each node, ln of the integral of a Gaussian there over its integral at the reference. */
  static double[] logRatios(Nodes nodes, FreeParameters free, GaussianTerm reference) {
    double[][] axes = reference.axes();
    NodeChanges changes = in(nodes, free, Vectors.combination(reference.target(), axes), axes);
    return Vectors.of(nodes.count(), node -> changes.fromUnit(nodes, node).logIntegral());
  }

  /** In the first so many coordinates, with the others at 0. */
  NodeChanges leading(int size) {
    List<Term> leading = new ArrayList<>();
    for (Term term : terms) {
      double[][] gram = new double[size][];
      Arrays.setAll(gram, i -> Arrays.copyOf(term.gram()[i], size));
      leading.add(
          new Term(
              Arrays.copyOf(term.columns(), size),
              term.offsets(),
              gram,
              Arrays.copyOf(term.slope(), size)));
    }
    return new NodeChanges(leading);
  }

  /** The node's Gaussian, where the reference's is the unit Gaussian in u. */
  Gaussian fromUnit(Nodes nodes, int node) {
    int size = terms.get(0).slope().length;
    double[][] identity = new double[size][size];
    IntStream.range(0, size).forEach(i -> identity[i][i] = 1);
    return from(identity, new double[size], nodes, node);
  }

  /**
   * The node's Gaussian, where -2 ln of the reference's is u . precision . u - 2 slope . u. Both
   * arguments are overwritten.
   */
  Gaussian from(double[][] precision, double[] slope, Nodes nodes, int node) {
    Interruption.check();
    double constant = 0;
    for (int hyper = 0; hyper < terms.size(); hyper++) {
      Term term = terms.get(hyper);
      double excess = nodes.excess(node, hyper);
      for (int i = 0; i < precision.length; i++) {
        Vectors.addScaled(precision[i], excess, term.gram()[i]);
      }
      Vectors.addScaled(slope, -excess, term.slope());
      constant += excess * term.constant();
    }
    UpperTriangle factor = UpperTriangle.cholesky(precision);
    double[] target = factor.solveTransposed(slope);
    return new Gaussian(factor, target, constant - Vectors.dot(target, target));
  }
}
