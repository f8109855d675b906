package org.helifit.inference;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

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
            new Array2DRowRealMatrix(fit.posterior().gaussian().factor(), false).multiply(axes));
    return new GaussianUpdate(
        axes.multiply(parts.getV()).transpose().getData(), parts.getSingularValues());
  }
}
