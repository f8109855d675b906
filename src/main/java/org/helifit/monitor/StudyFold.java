package org.helifit.monitor;

import java.util.Objects;
import org.helifit.engine.ProgressEvent;
import org.helifit.engine.ProgressEvent.Stage;
import org.helifit.model.Quantity;
import org.helifit.monitor.CampaignState.Progress;
import org.helifit.statistics.Bands;
import org.helifit.statistics.LeadingMoments;
import org.helifit.statistics.Moments;
import org.jspecify.annotations.Nullable;

/** One study's share of a {@link CampaignFold}. */
final class StudyFold {
  private final ProgressEvent.Planned plan;
  private final Pace pace = new Pace();
  private Stage stage = Stage.WAITING;
  private Progress replicas;
  private Progress closure;
  private Convergence convergence = Convergence.NONE;
  private @Nullable Moments moments;
  private CampaignState.Findings findings = CampaignState.Findings.NONE;

  StudyFold(ProgressEvent.Planned plan) {
    this.plan = plan;
    replicas = Progress.of(0, plan.replicas());
    closure = Progress.of(0, plan.closureFits());
  }

  void enter(Stage next, double time) {
    stage = next;
    pace.record(time, 0);
  }

  /** Returns how many were newly computed. */
  long advance(ProgressEvent.Advanced event, double time) {
    long before = computed();
    Progress now = new Progress(event.done(), event.restored(), event.total(), Double.NaN);
    if (event.stage() == Stage.CLOSURE) {
      closure = now;
    } else {
      replicas = now;
    }
    pace.record(time, now.done() - now.restored());
    return Math.max(0, computed() - before);
  }

  private long computed() {
    return replicas.done() - replicas.restored() + closure.done() - closure.restored();
  }

  void analysed(Object finding, double time) {
    if (finding instanceof Bands bands) {
      convergence =
          convergence.with(
              new Convergence.Curve(
                  bands.all().count(),
                  bands.x(),
                  bands.curve(Quantity.G1_PROTON),
                  bands.positiveFraction()));
    } else if (finding instanceof Moments latest) {
      moments = latest;
    } else if (finding instanceof LeadingMoments leading) {
      // This comes last of the three, so the findings are all of the same replicas.
      convergence = convergence.with(time, leading);
      findings =
          CampaignState.Findings.of(
              convergence.positiveFraction(), Objects.requireNonNull(moments), leading);
    }
  }

  Convergence convergence() {
    return convergence;
  }

  CampaignState.Study state(double time) {
    boolean counting = stage == Stage.FITTING || stage == Stage.CLOSURE;
    return new CampaignState.Study(
        plan.study(),
        stage,
        plan.replicas(),
        new Progress(
            replicas.done() + closure.done(),
            replicas.restored() + closure.restored(),
            replicas.total() + closure.total(),
            counting ? pace.rate(time) : Double.NaN),
        findings);
  }
}
