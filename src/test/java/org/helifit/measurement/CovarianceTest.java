package org.helifit.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.helifit.inference.GaussianTerm;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;

class CovarianceTest {
  private static FitData randomData(Random random, int points, boolean matrix, boolean sources) {
    var errors = new ArrayList<Errors>();
    double[][] design = new double[points][];
    double[][] correlation = new double[matrix ? points : 0][points];
    for (int i = 0; i < points; i++) {
      var shifts =
          sources ? Map.of("a", random.nextGaussian(), "b" + i % 2, 0.3) : Map.<String, Double>of();
      errors.add(
          new Errors(random.nextDouble(0.5, 2), random.nextDouble(), sources ? 0.2 : 0, shifts));
      design[i] = random.doubles(3).toArray();
      for (int j = 0; matrix && j < points; j++) {
        correlation[i][j] = Math.pow(-0.6, Math.abs(i - j));
      }
    }
    return FitData.linear(
        "random", design, random.doubles(points, -5, 5).toArray(), errors, correlation);
  }

  private static RealMatrix dense(FitData data, double[] t0) {
    var matrix = MatrixUtils.createRealMatrix(t0.length, t0.length);
    for (int i = 0; i < t0.length; i++) {
      for (int j = 0; j < t0.length; j++) {
        Errors a = data.errors().get(i);
        Errors b = data.errors().get(j);
        double correlation =
            a.correlation() != null ? a.correlation().entries()[j] : i == j ? 1 : 0;
        double sum =
            correlation * a.statistical() * b.statistical() + a.scale() * t0[i] * b.scale() * t0[j];
        for (var source : a.correlated().entrySet()) {
          sum += source.getValue() * b.correlated().getOrDefault(source.getKey(), 0.0);
        }
        matrix.setEntry(i, j, sum + (i == j ? a.systematic() * a.systematic() : 0));
      }
    }
    return matrix;
  }

  @Property(seed = "1")
  void equalsTheDenseMatrix(@ForAll long seed, @ForAll boolean matrix, @ForAll boolean sources) {
    var random = new Random(seed);
    var data = randomData(random, random.nextInt(1, 9), matrix, sources);
    double[] t0 = Vectors.times(data.design(), new double[] {1, 2, 3});
    var inverse = MatrixUtils.inverse(dense(data, t0));
    var covariance = new Covariance(List.of(data), t0);
    var design = MatrixUtils.createRealMatrix(data.design());
    var whitened = MatrixUtils.createRealMatrix(covariance.whiten(data.design()).rows());
    assertThat(
            whitened
                .transpose()
                .multiply(whitened)
                .subtract(design.transpose().multiply(inverse).multiply(design))
                .getNorm())
        .isLessThan(1e-11);
    double[] residuals = Vectors.difference(data.values(), t0);
    assertThat(fullChi2(covariance.residuals(data.values(), t0)))
        .isCloseTo(Vectors.dot(residuals, inverse.operate(residuals)), within(1e-9));
  }

  @Test
  void noiseHasTheCovariance() {
    var random = new Random(2);
    var data = randomData(random, 4, true, true);
    var covariance = new Covariance(List.of(data), data.values());
    var sums = new RunningCovariance(4);
    for (int i = 0; i < 100_000; i++) {
      sums.add(covariance.noise(random::nextGaussian));
    }
    var expected = dense(data, data.values());
    assertThat(MatrixUtils.createRealMatrix(sums.covariance()).subtract(expected).getNorm())
        .isLessThan(0.02 * expected.getNorm());
  }

  @Test
  void reportedChi2LeavesOutThePenalty() {
    var errors = List.of(new Errors(1, 0, 0, Map.of("shift", 1.0)));
    var data =
        FitData.linear("one", new double[][] {{1}}, new double[] {2}, errors, new double[0][]);
    var residuals =
        new Covariance(List.of(data), new double[1]).residuals(data.values(), new double[1]);
    assertThat(residuals.shifts()[0]).isCloseTo(1, within(1e-14));
    assertThat(residuals.chi2()[0]).isCloseTo(1, within(1e-14));
    assertThat(fullChi2(residuals)).isCloseTo(2, within(1e-14));
  }

  private static double fullChi2(Covariance.Residuals residuals) {
    return Arrays.stream(residuals.chi2()).sum() + Arrays.stream(residuals.penalties()).sum();
  }

  private static FitData sharing(FitData set, SharedError... shared) {
    return FitData.linear(
        set.id(),
        set.design(),
        set.values(),
        set.errors().stream()
            .map(
                it ->
                    new Errors(
                        it.statistical(),
                        it.systematic(),
                        it.scale(),
                        it.correlated(),
                        List.of(shared),
                        it.correlation()))
            .toList(),
        new double[0][]);
  }

  /** Sets 0 and 3 share nothing, but are linked through set 2; set 1 stands alone. */
  @Property(seed = "3", tries = 50)
  void sharedErrorsGiveTheDenseGaussianWithItsNormalization(
      @ForAll long seed, @ForAll boolean matrix) {
    var random = new Random(seed);
    var beam = new SharedError("beam", 0.3, true);
    var shift = new SharedError("a", -0.7, false);
    var sets =
        List.of(
            sharing(randomData(random, 3, matrix, true), beam),
            randomData(random, 3, false, false),
            sharing(randomData(random, 3, false, true), beam, shift),
            sharing(randomData(random, 3, matrix, false), shift));
    assertThat(FitData.independentGroups(sets))
        .containsExactly(List.of(sets.get(0), sets.get(2), sets.get(3)), List.of(sets.get(1)));
    double[] parameters = {1, 2, 3};
    double[] t0 = Vectors.joined(sets.stream().map(set -> Vectors.times(set.design(), parameters)));
    var covariance = MatrixUtils.createRealMatrix(12, 12);
    for (int i = 0; i < 12; i++) {
      if (i % 3 == 0) {
        covariance.setSubMatrix(
            dense(sets.get(i / 3), Arrays.copyOfRange(t0, i, i + 3)).getData(), i, i);
      }
    }
    for (int i = 0; i < 12; i++) {
      for (int j = 0; j < 12; j++) {
        covariance.addToEntry(
            i,
            j,
            (i / 3 % 2 == 0 && j / 3 % 2 == 0 ? 0.09 * t0[i] * t0[j] : 0)
                + (i >= 6 && j >= 6 ? 0.49 : 0));
      }
    }
    double[] residuals = Vectors.difference(Vectors.joined(sets.stream().map(FitData::values)), t0);
    double chi2 = Vectors.dot(residuals, MatrixUtils.inverse(covariance).operate(residuals));
    double logDeterminant =
        Math.log(new CholeskyDecomposition(covariance, 1e-9, 0).getDeterminant());
    assertThat(GaussianTerm.of(sets, parameters).logDensity(parameters))
        .isCloseTo(-(chi2 + logDeterminant + 12 * Math.log(2 * Math.PI)) / 2, within(1e-8));
  }
}
