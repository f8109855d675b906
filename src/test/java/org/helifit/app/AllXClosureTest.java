package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.helifit.study.result.Analyses;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Closure with jets. The size was fixed beforehand: enough for errors that are a third too small to
 * fail. Fewer shapes and jets keep it short.
 */
@Tag("long")
class AllXClosureTest {
  private static final String CARD =
"""
data.sets = [builtin-world, builtin-jets]
data.exclude = [star-2009-jet-200, star-2012-jet-510]
dglap.input { correlation-length = 3, resolution = 1 }
fit.replicas = 10
closure.replicas = 20
""";

  @TempDir Path directory;

  private boolean passes(String name, String further) {
    var campaign = Runs.run(directory, CARD + further);
    assertThat(campaign.failures()).isEmpty();
    return campaign.study(name).orElseThrow().get(Analyses.CLOSURE).passed();
  }

  @Test
  void theJointModelPasses() {
    assertThat(passes("base", "model = joint, closure.fits = 120")).isTrue();
  }

  @Test
  void theDglapModelPasses() {
    assertThat(passes("dglap", "studies.dglap { model = dglap, closure.fits = 120 }")).isTrue();
  }

  @Test
  void errorsAThirdTooSmallFail() {
    assertThat(
            passes(
                "small-errors",
                "studies.small-errors { model = dglap, closure { fits = 120, error-scale = 0.67 } }"))
        .isFalse();
  }
}
