package org.helifit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;

class PredictionStackTest {
  private static QuadraticForm form(Random random, int size) {
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, i -> random.doubles(size, -1, 1).toArray());
    return QuadraticForm.of(matrix).times(random.nextGaussian());
  }

  @Test
  void anyMixtureOfPredictionsKeepsEveryBit() {
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = random.nextInt(1, 14);
      int all = size + 5;
      var predictions = new ArrayList<Prediction>();
      for (int i = random.nextInt(12); i > 0; i--) {
        var linear = new LinearForm(random.doubles(all).toArray());
        predictions.add(
            switch (random.nextInt(5)) {
              case 0 -> linear;
              case 1 -> form(random, size + 1);
              case 2 -> form(random, size).within(all, 2);
              default -> new ShiftedQuadratic(form(random, size).within(all, 2), linear);
            });
      }
      double[] point = Vectors.of(all, i -> random.nextInt(6) == 0 ? 0 : random.nextGaussian());
      assertThat(new PredictionStack(predictions).at(point))
          .containsExactly(Vectors.of(predictions, one -> one.at(point)), within(0.0));
      var points = List.of(point, random.doubles(all).toArray());
      assertThat(Prediction.atEach(predictions, points))
          .isDeepEqualTo(
              predictions.stream()
                  .map(one -> Vectors.of(points, one::at))
                  .toArray(double[][]::new));
    }
  }
}
