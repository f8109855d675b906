package org.helifit.inference;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.Parameter;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;

/** Small linear problems with unit errors. */
public final class Toys {
  private Toys() {}

  static FitData data(double[][] design, double[] values) {
    var errors = Collections.nCopies(values.length, new Errors(1, 0, 0, Map.of()));
    return FitData.linear("toy", design, values, errors, new double[0][]);
  }

  static FitData random(Random random, int points, int parameters, double scale) {
    double[][] design = new double[points][parameters];
    for (double[] row : design) {
      Arrays.setAll(
          row, j -> scale * (random.nextGaussian() + 0.7 * (j > 0 ? row[j - 1] / scale : 0)));
    }
    return data(design, random.doubles(points, -2, 2).toArray());
  }

  static double chi2(FitData data, double[] parameters) {
    double[] residuals =
        Vectors.difference(Vectors.times(data.design(), parameters), data.values());
    return Vectors.dot(residuals, residuals);
  }

  static Fit fit(
      FitData data, List<Prior> priors, List<LinearConstraint> constraints, Method method) {
    return Fit.prepare(
        List.of(data),
        new FitSettings(
            Toys.block(priors), null, constraints, method, FitSettings.Sampler.GIBBS, null),
        RandomStreams.of(1, "toy", "pilot").stream(0));
  }

  static RunningCovariance sample(Fit fit, int replicas) {
    var streams = RandomStreams.of(1, "toy", "replicas");
    var sums = new RunningCovariance(fit.posterior().best().length);
    for (int i = 0; i < replicas; i++) {
      sums.add(fit.replica(streams.stream(i)));
    }
    return sums;
  }

  /** One block of nameless parameters with these priors. */
  public static List<ParameterBlock> block(List<Prior> priors) {
    var parameters =
        IntStream.range(0, priors.size()).mapToObj(i -> new Parameter("toy", "p", "" + i)).toList();
    return List.of(new ParameterBlock("toy", parameters, priors));
  }

  /** A surrogate that is off, by this factor on its curvatures. */
  static Surrogate scaled(Surrogate right, double factor) {
    return new Surrogate(
        right.along(),
        right.residuals(),
        Arrays.stream(right.curvatures())
            .map(row -> Vectors.scaled(factor, row))
            .toArray(double[][]::new));
  }
}
