package org.helifit.allx;

import static org.assertj.core.api.Assertions.assertThat;

import org.helifit.collinear.Charm;
import org.helifit.collinear.DglapSettings;
import org.helifit.numerics.Job;
import org.helifit.study.card.Defaults;
import org.junit.jupiter.api.Test;

/** The DGLAP model knows its numerical error, and warns only where that is large. */
class DglapAccuracyTest {
  private static DglapModel model(double correlationLength) {
    InputShapes usual = Defaults.CARD.model().shapes();
    InputShapes shapes = new InputShapes(usual.envelopes(), correlationLength, usual.resolution());
    DglapPlan plan = new DglapPlan(shapes, Charm.MASSIVE, DglapSettings.DEFAULT, 1);
    return plan.assemble(plan.jobs().stream().map(Job::compute).toList());
  }

  @Test
  void theUsualShapesRaiseNoWarning() {
    DglapModel model = model(2);
    assertThat(model.numericalError()).isBetween(1e-5, 5e-4);
    assertThat(model.warning()).isEmpty();
  }

  @Test
  void shapesThatTheGridCannotFollowRaiseOne() {
    assertThat(model(0.5).warning().orElseThrow()).contains("correlation-length");
  }
}
