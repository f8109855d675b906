package org.helifit.inference;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.helifit.model.LinearForm;

/**
 * What the data do to the prior, taken for a Gaussian of its variance: along each of its
 * independent directions, the variance falls by 1 + strength^2.
 *
 * @param directions one standard deviation of the prior along each, as a change of parameters
 * @param strengths how many standard deviations of the data that change is; strongest first
 */
public record GaussianUpdate(double[][] directions, double[] strengths) {

  public static GaussianUpdate ofPrior(Fit fit) {
    int[] positions = fit.posterior().free().positions();
    RealMatrix axes = new Array2DRowRealMatrix(fit.posterior().best().length, positions.length);
    for (int i = 0; i < positions.length; i++) {
      axes.setEntry(positions[i], i, fit.posterior().free().priors().get(positions[i]).sigma());
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(fit.posterior().linear().factor(), false).multiply(axes));
    return new GaussianUpdate(
        axes.multiply(parts.getV()).transpose().getData(), parts.getSingularValues());
  }

  /**
   * The part of the posterior variance of a form that is owed to the prior. It is also d ln error /
   * d ln width, so it tells how the error answers to a wider prior.
   */
  public double priorShare(LinearForm form) {
    double variance = 0;
    double fromPrior = 0;
    for (int i = 0; i < strengths.length; i++) {
      double change = form.at(directions[i]);
      double left = 1 / (1 + strengths[i] * strengths[i]);
      variance += change * change * left;
      fromPrior += change * change * left * left;
    }
    return variance > 0 ? fromPrior / variance : 0;
  }
}
