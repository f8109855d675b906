package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.helifit.engine.FaultHooks;
import org.helifit.engine.Task;
import org.helifit.error.InputException;
import org.helifit.store.Json;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Comparisons;
import org.helifit.study.result.SpinBudget;
import org.helifit.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What has not converged is refused or withheld, and a corrected card resumes. */
class UnconvergedTest {
  private static final String SMALL =
      "data.sets = [builtin-world], theory-errors = none, fit.replicas = 20\n";

  @TempDir Path directory;

  @Test
  void aChainThatCannotMoveFailsWithItsCause() {
    String card =
        SMALL
            + "model = dglap, fit.constraints.c { quantity = g, times-x = true, x = [0.05, 0.3], lower = 0.1, upper = 0.1001 }";
    assertThat(Runs.run(directory, card).failures())
        .singleElement()
        .satisfies(
            failure -> {
              assertThat(failure.inputFault()).isTrue();
              assertThat(failure.reason())
                  .containsPattern(
                      "cannot move: the constraints 'c'.* can be met only \\d{4} standard deviations away");
            });
    assertThat(Runs.run(directory, card, "fit.constraints.c.upper=0.2").failures()).isEmpty();
  }

  @Test
  void aConstraintFarOutsideThePriorIsWarnedOf() {
    String card =
        SMALL
            + "model = dglap, dglap.positivity = false, fit.constraints.c { quantity = g, times-x = true, x = 0.3, lower = 6 }";
    assertThat(Runs.run(directory, card).base().orElseThrow().warnings())
        .anyMatch(warning -> warning.contains("far outside its Gaussian priors"));
  }

  @Test
  void aBudgetThatDidNotConvergeIsWithheld() throws IOException {
    var fit =
        Runs.run(
                directory,
                SMALL + "model = joint, " + Runs.released("joint") + ", overlap.tolerance = 1e-3")
            .base()
            .orElseThrow();
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("the budget is withheld"));
    assertThat(Json.MAPPER.readTree(directory.resolve("summary.json").toFile()).get("errorBudget"))
        .isEmpty();
    assertThat(SpinBudget.dependence(fit)).isEmpty();
  }

  @Test
  void theEvidenceIsWithheldOnABoundAndFewNodesAreWarnedOf() {
    var campaign =
        Runs.run(
            directory,
            SMALL
                + """
            model = joint, overlap.tolerance = 1, fit.quadratic-terms = 0
            studies {
              bound.fit.constraints.c { quantity = g, times-x = true, x = 0.001, lower = 0.2 }
              loose.fit.constraints.c { quantity = g, times-x = true, x = 0.001, lower = -0.2 }
              few.overlap.nodes = [2, 2]
            }
            """);
    assertThat(campaign.studies())
        .extracting(fit -> fit.get(Analyses.OVERLAP).lnEvidence() == null)
        .containsExactly(false, true, false, false);
    assertThat(campaign.studies())
        .extracting(
            fit ->
                fit.warnings().stream().anyMatch(text -> text.contains("fewer than the default")))
        .containsExactly(false, false, false, true);
  }

  /** The failure comes after the replicas are stored. */
  @Test
  void aStudyThatFailsLateByItsInputResumesWithACorrectedCard() {
    String card = "fit.replicas = 5, studies.late.closure.fits = 1";
    Runs.run(directory, "fit.replicas = 5");
    var refusing =
        new FaultHooks() {
          @Override
          public <R> R compute(Task<R> task) {
            if (task.description().equals("results of late")) {
              throw new InputException("a setting is at fault");
            }
            return FaultHooks.super.compute(task);
          }
        };
    assertThat(Runs.in(directory, 2, refusing).run(() -> Runs.campaign(card)).failures())
        .hasSize(1);
    assertThat(Runs.run(directory, card, "studies.late.closure.fits=2").failures()).isEmpty();
  }

  @Test
  void onlyStudiesOfKeysThatTheModelReadsVaryTheTheory() {
    var campaign =
        Runs.run(
            directory,
            SMALL
                + """
            model = dglap, data.sets = [builtin-jets], jets.order = lo, fit.method = optimizer
            studies { x0.evolution.x0 = 0.05, k.jets.k-error = 0.3 }
            """);
    assertThat(Comparisons.theoryVariations(campaign))
        .extracting(StudyResult::name)
        .containsExactly("k");
    assertThat(directory.resolve("report.html"))
        .content()
        .doesNotContain("The start of the evolution");
  }
}
