package org.helifit.inference;

/** What a chain's target has beyond the {@link Proposal}'s Gaussian, in that one's coordinates. */
interface Weight {
  /** Its logarithm, up to a constant; minus infinity outside the region. */
  double log(double[] point);

  /** The gradient of that. */
  double[] force(double[] point);

  /** The posterior's own. */
  record Exact(Proposal proposal, Posterior posterior) implements Weight {
    @Override
    public double log(double[] point) {
      return proposal.logWeight(posterior, point);
    }

    @Override
    public double[] force(double[] point) {
      return proposal.force(posterior, point);
    }
  }

  /** With a surrogate in place of the quadratic terms. */
  record Approximate(Proposal proposal, Surrogate surrogate) implements Weight {
    @Override
    public double log(double[] point) {
      return -(proposal.chi2OfFaces(point) + surrogate.chi2(point)) / 2;
    }

    @Override
    public double[] force(double[] point) {
      return proposal.withForceOfFaces(surrogate.force(point), point);
    }
  }
}
