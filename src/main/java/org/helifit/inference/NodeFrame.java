package org.helifit.inference;

import org.jspecify.annotations.Nullable;

/** The coordinates in which the proposal, at the widths of one node, is a unit Gaussian. */
final class NodeFrame implements Frame {
  private record Walls(Trajectories ofProposal, Trajectories own) {}

  private final NodeChanges.Gaussian gaussian;
  private final int carried;
  private final double logScale;

  /** Made when a trajectory first needs them, since most nodes are only ever weighed. */
  private volatile @Nullable Walls walls;

  /**
   * @param carried how many of the first coordinates are those of the carried parameters
   * @param logPriorNorm ln of the integral of the node's prior, which the posterior is divided by
   */
  NodeFrame(NodeChanges.Gaussian gaussian, int carried, double logPriorNorm) {
    this.gaussian = gaussian;
    this.carried = carried;
    logScale = gaussian.logIntegral(carried) - logPriorNorm;
  }

  /**
   * ln of the Gaussian's density in the node and the parameters that are not carried. The factor is
   * triangular, so integrating the carried ones out only drops their coordinates.
   */
  double logMarginal(double[] own) {
    double chi2 = 0;
    for (int i = carried; i < own.length; i++) {
      chi2 += own[i] * own[i];
    }
    return logScale - chi2 / 2;
  }

  @Override
  public double[] enter(double[] point) {
    return gaussian.whitened(point);
  }

  @Override
  public double[] leave(double[] own) {
    return gaussian.point(own);
  }

  @Override
  public double[] gradient(double[] gradient) {
    return gaussian.factor().solveTransposed(gradient);
  }

  @Override
  public Trajectories trajectories(Trajectories ofProposal) {
    Walls known = walls;
    if (known == null || known.ofProposal() != ofProposal) {
      int size = gaussian.target().length;
      Polytope region = ofProposal.region().mapped(leave(new double[size]), this::gradient);
      known = new Walls(ofProposal, Trajectories.within(region, size));
      walls = known;
    }
    return known.own();
  }
}
