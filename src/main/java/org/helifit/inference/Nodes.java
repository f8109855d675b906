package org.helifit.inference;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.numerics.Vectors;

/**
 * The combinations of the hyperparameters' values, each of which is a node. They are numbered as
 * digits are, with the first hyperparameter running fastest.
 *
 * @param carried the positions of the parameters that follow a step to another node. They should be
 *     those that would otherwise pin the node; any choice is exact
 */
public record Nodes(List<HyperParameter> hyperParameters, int[] carried) {
  /** The one node of a fit that knows all its widths. */
  public static final Nodes SINGLE = new Nodes(List.of(), new int[0]);

  public int count() {
    return stride(hyperParameters.size());
  }

  /** Which of its values a hyperparameter has at a node. */
  public int index(int node, int hyper) {
    return node / stride(hyper) % hyperParameters.get(hyper).values().length;
  }

  /** The node that differs from this one only in which value one hyperparameter has. */
  int with(int node, int hyper, int index) {
    return node + (index - index(node, hyper)) * stride(hyper);
  }

  /** The value of each hyperparameter at a node. */
  public double[] values(int node) {
    return Vectors.of(
        hyperParameters.size(), hyper -> hyperParameters.get(hyper).values()[index(node, hyper)]);
  }

  /** The node whose values are nearest to these. */
  public int nearest(double[] values) {
    int node = 0;
    for (int hyper = 0; hyper < values.length; hyper++) {
      double wanted = values[hyper];
      double[] own = hyperParameters.get(hyper).values();
      int index =
          IntStream.range(0, own.length)
              .boxed()
              .min(Comparator.comparingDouble(i -> Math.abs(own[i] - wanted)))
              .orElseThrow();
      node = with(node, hyper, index);
    }
    return node;
  }

  /** The node nearest to the reference widths. */
  int central() {
    return nearest(Vectors.of(hyperParameters, HyperParameter::reference));
  }

  /** By how much 1 / width^2 of a hyperparameter is larger at a node than at its reference. */
  double excess(int node, int hyper) {
    HyperParameter own = hyperParameters.get(hyper);
    double width = own.values()[index(node, hyper)];
    return 1 / (width * width) - 1 / (own.reference() * own.reference());
  }

  /** From a weight for each node, the sum for each value of one hyperparameter. */
  public double[] marginal(double[] weights, int hyper) {
    double[] sums = new double[hyperParameters.get(hyper).values().length];
    for (int node = 0; node < weights.length; node++) {
      sums[index(node, hyper)] += weights[node];
    }
    return sums;
  }

  private int stride(int hyper) {
    int stride = 1;
    for (int before = 0; before < hyper; before++) {
      stride *= hyperParameters.get(before).values().length;
    }
    return stride;
  }
}
