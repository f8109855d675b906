package org.helifit.inference;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.FitData;
import org.helifit.model.Prediction;
import org.helifit.numerics.Vectors;

/**
 * The likelihood of data that are not all linear in the parameters: -2 ln L = |whitening
 * (predictions - values)|^2 + constant.
 */
public record QuadraticTerm(
    List<Prediction> predictions, double[] values, double[][] whitening, double constant) {
  /** |rows p - targets|^2 is the chi2 of the predictions' tangents at some point. */
  public record Tangent(double[][] rows, double[] targets) {
    double[] residuals(double[] parameters) {
      return Vectors.difference(Vectors.times(rows, parameters), targets);
    }

    double chi2(double[] parameters) {
      double[] residuals = residuals(parameters);
      return Vectors.dot(residuals, residuals);
    }

    double[] halfGradient(double[] parameters) {
      return Vectors.combination(residuals(parameters), rows);
    }
  }

  /** Of sets that share errors, with the scale errors frozen at the predictions of t0. */
  static QuadraticTerm of(List<FitData> sets, double[] t0) {
    double[] values = Vectors.joined(sets.stream().map(FitData::values));
    Covariance.Whitened whitened =
        new Covariance(sets, Vectors.joined(sets.stream().map(set -> set.predicted(t0))))
            .whiten(MatrixUtils.createRealIdentityMatrix(values.length).getData());
    return new QuadraticTerm(
        sets.stream().flatMap(set -> set.predictions().stream()).toList(),
        values,
        whitened.rows(),
        whitened.logDeterminant() + values.length * GaussianTerm.LOG_TWO_PI);
  }

  double chi2(double[] parameters) {
    return chi2Of(Vectors.of(predictions, prediction -> prediction.at(parameters)));
  }

  double chi2Of(double[] predicted) {
    double[] white = Vectors.times(whitening, Vectors.difference(predicted, values));
    return Vectors.dot(white, white);
  }

  double[] halfGradient(double[] parameters) {
    double[][] gradients = gradients(parameters);
    double[] white =
        Vectors.times(whitening, Vectors.difference(predicted(gradients, parameters), values));
    return Vectors.combination(Vectors.combination(white, whitening), gradients);
  }

  private double[] predicted(double[][] gradients, double[] point) {
    return Vectors.of(values.length, i -> predictions.get(i).fromGradient(gradients[i], point));
  }

  private double[][] gradients(double[] point) {
    return predictions.stream()
        .map(prediction -> prediction.gradient(point))
        .toArray(double[][]::new);
  }

  Tangent tangent(double[] point) {
    double[][] gradients = gradients(point);
    double[] shifted = Vectors.difference(values, predicted(gradients, point));
    Vectors.addScaled(shifted, 1, Vectors.times(gradients, point));
    return new Tangent(Vectors.product(whitening, gradients), Vectors.times(whitening, shifted));
  }
}
