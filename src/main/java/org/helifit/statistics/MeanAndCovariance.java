package org.helifit.statistics;

import java.util.Arrays;
import java.util.List;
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

  /** That of a form plus a constant. */
  public Estimate estimate(LinearForm form, double constant) {
    Estimate linear = estimate(form);
    return new Estimate(linear.mean() + constant, linear.std());
  }

  public Estimate parameter(int index) {
    return new Estimate(mean[index], Math.sqrt(covariance[index][index]));
  }

  public Band band(double[][] rows) {
    List<Estimate> points = Arrays.stream(rows).map(row -> estimate(new LinearForm(row))).toList();
    return new Band(Vectors.of(points, Estimate::mean), Vectors.of(points, Estimate::std));
  }
}
