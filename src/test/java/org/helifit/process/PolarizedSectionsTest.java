package org.helifit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.helifit.app.Runs;
import org.helifit.numerics.Memory;
import org.helifit.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolarizedSectionsTest {
  private static final String CARD =
      "model = joint, data.sets = [builtin-world, builtin-jets], data.q2-min = 4, data.pt-min = 45, theory-errors = none";

  private final Map<String, double[][]> kept = new HashMap<>();

  /** The predictions at some parameters, in a run of their own. */
  private static double[] predicted(Memory memory, String... overrides) {
    var predictor = Runs.campaign(CARD, overrides).base().predictor();
    var model =
        predictor.plan().assemble(predictor.plan().jobs().stream().map(Runs::cached).toList());
    var observables = new Observables(model, predictor.nuclei(), new PolarizedSections(memory));
    double[] parameters = new Random(1).doubles(model.parameters().size()).toArray();
    return Vectors.of(
        predictor.groups().get(0).stream()
            .flatMap(group -> group.predict(observables, Runs::cached).stream())
            .toList(),
        point -> point.prediction().at(parameters));
  }

  private double[][] keep(String key, Supplier<double[][]> work) {
    return kept.computeIfAbsent(key, absent -> work.get());
  }

  @Test
  void aLaterRunComputesNothingAndGetsTheSameBits() {
    double[] first = predicted(this::keep);
    assertThat(predicted((key, work) -> kept.get(key))).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jets.order = lo",
        "dglap.scales.dis = 2",
        "dglap.scales.sidis = 2",
        "collinear.charm = massless",
        "data.nuclei.deuteron = [0.9, 0.9]",
        "overlap.handover = x0",
        "data.q2-min = 5",
        "dglap.scales.jets = 2",
        "dglap.scales.evolution = 2",
        "dglap.alpha-s = 0.12",
        "dglap.order = nnlo",
        "dglap.input.g.alpha = 0.3",
        "dglap.input.resolution = 2"
      })
  void whatChangesAPredictionChangesItsKey(String setting) {
    double[] usual = predicted(this::keep);
    assertThat(predicted(this::keep, setting))
        .isEqualTo(predicted(Memory.NONE, setting))
        .isNotEqualTo(usual);
  }
}
