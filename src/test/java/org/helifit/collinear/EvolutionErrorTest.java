package org.helifit.collinear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimate lies above the true error, and not far above. */
class EvolutionErrorTest {
  private static final GridKernels FINER =
      new GridKernels(Splitting.Kind.POLARIZED, HelicityEvolution.KERNELS.grid().scaled(0.5));
  private static final List<Stage> STAGES =
      LesHouches.stages(Order.NLO, 1, Stage.Input.NOTHING, 4.5);
  private static final HelicityEvolution EVOLUTION =
      new HelicityEvolution(STAGES, STAGES, HelicityEvolution.KERNELS);

  @Test
  void boundsTheDistanceFromTheLesHouchesValues() {
    HelicityInputs pieces = LesHouches.polarizedPieces();
    EvolvedInputs evolved = EVOLUTION.at(1e4, pieces);
    double largest = 0;
    for (double[] row : LesHouches.reference(true)) {
      double[] found = LesHouches.columns(LesHouches.total(evolved, row[0]));
      // These do not pass through zero, where a relative error would mean nothing.
      for (String name : List.of("u_v", "d_v", "g")) {
        int column = LesHouches.COLUMNS.indexOf(name);
        largest = Math.max(largest, Math.abs(found[column] / row[column + 1] - 1));
      }
    }
    assertThat(EVOLUTION.numericalError(pieces)).isBetween(largest, 1e-3);
  }

  /** Halved steps leave at most a sixteenth of the error, and so stand in for the exact result. */
  @ParameterizedTest
  @CsvSource({"2, 3, 6", "0.5, 3, 6", "0.2, 3, 6", "2, 0.5, 30"})
  void followsTheTrueErrorOfNarrowBumpsAndHardEdges(
      double width, double beta, double mostOverstated) {
    DoubleFunction<double[]> bumps =
        x ->
            Vectors.of(
                (int) (24 / width),
                k ->
                    Math.sqrt(x)
                        * Math.pow(1 - x, beta)
                        * Math.exp(-Math.pow(Math.log(x) / width + k / 1.5, 2)));
    HelicityInputs inputs =
        new HelicityInputs(
            List.of(
                new HelicityInputs.Family(Flavours.UP, 1, 1, bumps),
                new HelicityInputs.Family(Flavours.GLUON, 1, 0, bumps)));
    double error = EvolutionError.difference(EVOLUTION, inputs, FINER);
    assertThat(EVOLUTION.numericalError(inputs)).isBetween(error, mostOverstated * error);
  }
}
