package org.helifit.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helifit.numerics.UpperTriangle;
import org.helifit.numerics.Vectors;

/**
 * The proposal at each node, given the coordinates that are not carried. In the carried ones, a,
 *
 * <pre>-2 ln of it = a . P . a + 2 b . a + c</pre>
 *
 * where each hyperparameter adds its own share to P, b and c. So a node is weighed without its
 * whole {@link NodeFrame}.
 */
final class NodeMarginals {
  /**
   * At one node, the carried coordinates are a unit Gaussian in factor a + offset.
   *
   * @param logWeight ln of the density with them integrated out
   */
  record Marginal(UpperTriangle factor, double[] offset, double logWeight) {
    double[] whitened(double[] point) {
      double[] whitened = factor.times(point);
      Vectors.addScaled(whitened, 1, offset);
      return whitened;
    }

    /** The point with its carried coordinates at these whitened ones; the others keep every bit. */
    double[] moved(double[] point, double[] whitened) {
      double[] moved = point.clone();
      System.arraycopy(
          factor.solve(Vectors.difference(whitened, offset)), 0, moved, 0, offset.length);
      return moved;
    }
  }

  /**
   * What of a node does not depend on the point: the Cholesky factor of P, and the weight's scale.
   */
  record Fixed(UpperTriangle factor, double logScale) {}

  private final NodeSteps steps;
  private final Posterior posterior;
  private final Map<Integer, Marginal> known = new HashMap<>();

  /** The share of each hyperparameter in b and in c. */
  private final double[][] slopes;

  private final double[] constants;

  NodeMarginals(NodeSteps steps, Posterior posterior, double[] point) {
    this.steps = steps;
    this.posterior = posterior;
    double[] held = point.clone();
    Arrays.fill(held, 0, steps.carried(), 0);
    List<NodeChanges.Term> terms = steps.changes().terms();
    slopes = new double[terms.size()][];
    constants = new double[terms.size()];
    for (int hyper = 0; hyper < slopes.length; hyper++) {
      NodeChanges.Term term = terms.get(hyper);
      double[] values = Vectors.combination(held, term.columns());
      Vectors.addScaled(values, 1, term.offsets());
      slopes[hyper] = Vectors.times(Arrays.copyOf(term.columns(), steps.carried()), values);
      constants[hyper] = Vectors.dot(values, values);
    }
  }

  Marginal at(int node) {
    return known.computeIfAbsent(node, this::marginal);
  }

  private Marginal marginal(int node) {
    Fixed fixed = steps.marginals().get(node, () -> fixed(node));
    double[] excess = Vectors.of(slopes.length, hyper -> posterior.nodes().excess(node, hyper));
    double[] offset = fixed.factor().solveTransposed(Vectors.combination(excess, slopes));
    double chi2 = Vectors.dot(excess, constants) - Vectors.dot(offset, offset);
    return new Marginal(fixed.factor(), offset, fixed.logScale() - chi2 / 2);
  }

  private Fixed fixed(int node) {
    UpperTriangle factor =
        steps.changes().leading(steps.carried()).fromUnit(posterior.nodes(), node).factor();
    return new Fixed(factor, -factor.logDeterminant() - posterior.logPriorNorms()[node]);
  }
}
