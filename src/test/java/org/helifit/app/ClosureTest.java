package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.helifit.study.analysis.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosureTest {
  @Test
  void intervalsCoverTheTruthUnlessErrorsAreHalved(@TempDir Path directory) {
    var campaign =
        Runs.run(
            directory,
            "closure { fits = 400, replicas = 20 }, studies.halved.closure.error-scale = 0.5");
    var right = campaign.base().orElseThrow().get(Analyses.CLOSURE);
    assertThat(right.fits()).isEqualTo(400);
    assertThat(right.passed()).isTrue();
    assertThat(right.quantities())
        .hasSize(9 + 24)
        .allSatisfy(
            quantity -> {
              assertThat(quantity.coverage68())
                  .isCloseTo(0.68, within(3.5 * Math.sqrt(0.68 * 0.32 / 400)));
              assertThat(quantity.coverage95())
                  .isCloseTo(0.95, within(3.5 * Math.sqrt(0.95 * 0.05 / 400)));
            });
    var halved = campaign.study("halved").orElseThrow();
    assertThat(halved.get(Analyses.CLOSURE).passed()).isFalse();
    assertThat(halved.warnings()).anyMatch(warning -> warning.contains("closure test fails"));
    // Half a sigma of a Gaussian holds 38%.
    var triplet =
        halved.get(Analyses.CLOSURE).quantities().stream()
            .filter(it -> it.name().equals("gA"))
            .findFirst()
            .orElseThrow();
    assertThat(triplet.coverage68()).isCloseTo(0.38, within(0.08));
  }
}
