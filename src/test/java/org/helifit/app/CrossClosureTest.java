package org.helifit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.study.input.StudyInputs;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Closure;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closure with the replicas of the DGLAP fit as truths. The sizes were fixed beforehand. */
class CrossClosureTest {
  private static final String SIGMA = "Sigma[0.01,1]";

  @TempDir Path directory;

  private Closure closure(String sets, int fits, String settings) {
    var campaign =
        Runs.run(
            directory,
            """
            model = dglap, data.sets = [%s], fit.replicas = %d
            studies.joint { model = joint, fit.replicas = 10, closure { fits = %d, replicas = 30, truth = base }, %s }
            """
                .formatted(sets, fits, fits, settings));
    assertThat(campaign.failures()).isEmpty();
    return campaign.study("joint").orElseThrow().get(Analyses.CLOSURE);
  }

  private static Closure.Ranks sigma(Closure closure) {
    return closure.quantities().stream()
        .filter(one -> one.name().equals(SIGMA))
        .findFirst()
        .orElseThrow();
  }

  /** The bias of a mean of 20 fits has a noise of a quarter of one fit's error. */
  @Test
  void theDefaultsHoldTheTruth() {
    Closure closure = closure("builtin-world", 20, "");
    assertThat(closure.passed()).isTrue();
    assertThat(Math.abs(sigma(closure).bias())).isLessThan(sigma(closure).error());
    assertThat(directory.resolve("studies/joint/report.html"))
        .content()
        .contains("took a replica of")
        .doesNotContain(SIGMA);
  }

  @Test
  void theSettingsOfTheFirstVersionFail() {
    Closure closure = closure("builtin-world", 20, Runs.released("joint"));
    assertThat(closure.passed()).isFalse();
    assertThat(sigma(closure).bias()).isLessThan(-2 * sigma(closure).error());
  }

  @Tag("long")
  @Test
  void theDefaultsPassWithJets() {
    Closure closure = closure("builtin-world, builtin-jets", 120, "");
    assertThat(closure.passed()).isTrue();
    assertThat(closure.quantities())
        .hasSize(6)
        .allSatisfy(one -> assertThat(one.coverage68()).isGreaterThan(0.5));
  }

  @Test
  void aTestOfFewFitsSaysThatItCannotFail() {
    assertThat(Closure.against("base", 6, List.of()).cannotFail()).isTrue();
    var missed = new Closure.Ranks(SIGMA, 0, 0, new long[10], 1.0, 0.1);
    assertThat(Closure.against("base", 7, List.of(missed)).passed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "closure { fits = 1, truth = dglpa }, studies.dglap.closure.fits = 0 | did you mean 'dglap'",
        "closure { fits = 1, truth = small }, studies.small { model = small-x, closure.fits = 0 } | need model = dglap or joint",
        "closure { fits = 1, truth = a }, studies.a.closure.truth = base | wait for each other in a circle"
      })
  void aTruthThatCannotServeIsRefused(String card, String cause) {
    assertThatThrownBy(() -> Runs.campaign("model = dglap, " + card))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theStudyOfTheTruthsInheritsTheKeyAndDrawsFromItsPrior() {
    var campaign =
        Runs.campaign(
            "model = joint, closure { fits = 1, truth = dglap }, studies.dglap.model = dglap");
    assertThat(campaign.studies())
        .extracting(StudyInputs::sources)
        .containsExactly(List.of("dglap"), List.of());
  }
}
