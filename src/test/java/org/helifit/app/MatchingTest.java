package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.helifit.model.Quantity;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.WholeMoment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small-x fit that takes a toy helicity set's gluon as data. */
class MatchingTest {
  @Test
  void matchingBringsDeltaGToTheSetAndCompletesTheSpin(@TempDir Path directory) {
    var campaign =
        Runs.run(
            directory,
            "studies.matched.dglap.match = [g]",
            "dglap.set=src/test/resources/cases/lhapdf/pol");
    StudyResult matched = campaign.study("matched").orElseThrow();
    var reference = matched.get(Analyses.REFERENCE);
    var theirs = reference.curves().get(Quantity.GLUON);
    var ours = matched.bands().curves().get(Quantity.GLUON);
    var free = campaign.base().orElseThrow().bands().curves().get(Quantity.GLUON);
    assertThat(reference.x()[1]).isGreaterThan(0.05);
    for (int i = 0; reference.x()[i] >= 0.05; i++) {
      assertThat(ours.mean()[i]).isCloseTo(theirs.mean()[i], within(theirs.std()[i]));
      assertThat(ours.std()[i]).isLessThan(1.1 * theirs.std()[i]).isLessThan(free.std()[i] / 10);
    }
    var whole = WholeMoment.of(matched.get(Analyses.MOMENTS), reference);
    assertThat(whole.get(Quantity.SPIN).total().mean())
        .isCloseTo(
            whole.get(Quantity.SIGMA).total().mean() / 2 + whole.get(Quantity.GLUON).total().mean(),
            within(1e-12));
  }
}
