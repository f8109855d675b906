package org.helifit.inference;

/** Coordinates in which the Gaussian that a trajectory moves in is a unit one. */
interface Frame {
  /** The proposal's own coordinates. */
  Frame OF_PROPOSAL =
      new Frame() {
        @Override
        public double[] enter(double[] point) {
          return point.clone();
        }

        @Override
        public double[] leave(double[] own) {
          return own;
        }

        @Override
        public double[] gradient(double[] gradient) {
          return gradient;
        }

        @Override
        public Trajectories trajectories(Trajectories ofProposal) {
          return ofProposal;
        }
      };

  /** From the proposal's coordinates to a new array of these. */
  double[] enter(double[] point);

  /** From these coordinates to the proposal's. */
  double[] leave(double[] own);

  /** A gradient in the proposal's coordinates as one in these. */
  double[] gradient(double[] gradient);

  /** Motion between the same walls, in these coordinates. */
  Trajectories trajectories(Trajectories ofProposal);
}
