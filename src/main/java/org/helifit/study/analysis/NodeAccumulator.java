package org.helifit.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.inference.HyperParameter;
import org.helifit.inference.Nodes;
import org.helifit.model.Replica;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Accumulator;
import org.helifit.study.FittedStudy;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.NodeWeights;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** Keeps {@link NodeWeights}. They are counted from the replicas, and so include every bound. */
final class NodeAccumulator implements Accumulator<NodeWeights> {
  private final Nodes nodes;
  private final long[] counts;

  private NodeAccumulator(Nodes nodes) {
    this.nodes = nodes;
    counts = new long[nodes.count()];
  }

  /** Null for a fit with one node, and for replicas from a file, whose prior is unknown. */
  static @Nullable NodeAccumulator of(FittedStudy study) {
    Nodes nodes = study.problem().nodes();
    return nodes.count() == 1 || study.inputs().given() != null ? null : new NodeAccumulator(nodes);
  }

  /** The weights of a result's nodes; none if it stays at the reference widths. */
  static double[] weights(StudyResult result) {
    NodeWeights found = result.find(Analyses.NODES);
    return found == null ? new double[0] : found.nodes();
  }

  @Override
  public Runnable prepare(List<Replica> batch) {
    int widths = nodes.hyperParameters().size();
    int[] taken =
        batch.stream()
            .map(Replica::extras)
            .mapToInt(
                extras ->
                    nodes.nearest(
                        Arrays.copyOfRange(extras, extras.length - widths, extras.length)))
            .toArray();
    return () -> Arrays.stream(taken).forEach(node -> counts[node]++);
  }

  @Override
  public NodeWeights summary() {
    long replicas = Arrays.stream(counts).sum();
    double[] weights = Vectors.of(counts.length, node -> counts[node] / (double) replicas);
    double[] tallies = Vectors.of(counts.length, node -> counts[node]);
    List<NodeWeights.Marginal> marginals = new ArrayList<>();
    for (HyperParameter hyper : nodes.hyperParameters()) {
      double[] shares =
          Arrays.stream(nodes.marginal(tallies, marginals.size()))
              .map(count -> count / replicas)
              .toArray();
      marginals.add(NodeWeights.Marginal.of(hyper.name(), hyper.values(), shares, replicas));
    }
    return new NodeWeights(weights, marginals);
  }
}
