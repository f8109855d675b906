package org.helifit.inference;

import org.jspecify.annotations.Nullable;

/** The coordinates in which the proposal, at the widths of one node, is a unit Gaussian. */
final class NodeFrame implements Frame {
  private record Walls(Trajectories ofProposal, Trajectories own) {}

  private final NodeChanges.Gaussian gaussian;

  /** Those of the proposal that was last used; a pilot changes its walls on the way. */
  private volatile @Nullable Walls walls;

  NodeFrame(NodeChanges.Gaussian gaussian) {
    this.gaussian = gaussian;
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
      known = new Walls(ofProposal, Trajectories.within(region));
      walls = known;
    }
    return known.own();
  }
}
