package org.helifit.statistics;

import org.helifit.model.LinearForm;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;

/** The mean and covariance of replicas' parameters, which give those of anything linear in them. */
public record MeanAndCovariance(long count, double[] mean, double[][] covariance) {

  public static MeanAndCovariance of(RunningCovariance sums) {
    return new MeanAndCovariance(sums.count(), sums.mean(), sums.covariance());
  }

  public Estimate estimate(LinearForm form) {
    double[] row = form.coefficients();
    double variance = Vectors.dot(row, Vectors.combination(row, covariance));
    return new Estimate(Vectors.dot(row, mean), Math.sqrt(Math.max(0, variance)));
  }

  public Estimate parameter(int index) {
    return new Estimate(mean[index], Math.sqrt(covariance[index][index]));
  }

  public Band band(double[][] rows) {
    Band band = new Band(new double[rows.length], new double[rows.length]);
    for (int i = 0; i < rows.length; i++) {
      Estimate estimate = estimate(new LinearForm(rows[i]));
      band.mean()[i] = estimate.mean();
      band.std()[i] = estimate.std();
    }
    return band;
  }
}
