package org.helifit.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.numerics.Activity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PilotProgressTest {
  @ParameterizedTest
  @EnumSource(
      value = FitSettings.Sampler.class,
      names = {"GIBBS", "HAMILTONIAN"})
  void aPilotReportsHowFarItHasCome(FitSettings.Sampler sampler) {
    var settings =
        new FitSettings(
            Toys.block(List.of(Prior.flat(-3, 3), Prior.flat(-3, 3))),
            null,
            List.of(),
            Method.POSTERIOR,
            sampler,
            2);
    var errors = Collections.nCopies(2, new Errors(1, 0, 0, Map.of()));
    var data =
        FitData.linear(
            "toy", new double[][] {{1, 0}, {1, 1}}, new double[] {0.5, 1}, errors, new double[0][]);
    var fractions = new ArrayList<Double>();
    Activity.watch(
        (step, fraction) -> fractions.add(step.startsWith("pilot chain") ? fraction : Double.NaN),
        () -> Fit.prepare(List.of(data), settings, RandomStreams.of(1, "toy", "pilot").stream(0)));
    assertThat(fractions).contains(0.0, 0.5).allMatch(fraction -> fraction >= 0 && fraction < 1);
  }
}
