package org.helifit.study.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.helifit.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that may be a block or one value, and the notes on keys that a model ignores. */
class CalibrationKeysTest {
  private static CampaignCard card(String text, String... overrides) {
    return CampaignCard.parse(text, List.of(overrides));
  }

  private static Settings study(CampaignCard card) {
    return card.studies().get(1).card().settings();
  }

  @Test
  void aStudyOfOneKeyLeavesItsSiblingsAsTheCardGaveThem() {
    var card =
        card(
            "model = joint, overlap.tolerance = 2, theory-errors = none, studies.a { overlap.tolerance.gluon = [4, 1], theory-errors.deuteron = 0.02 }");
    assertThat(study(card).changesFrom(card.base().card().settings()).values())
        .isEqualTo(Map.of("overlap.tolerance.gluon", "[1, 4]", "theory-errors.deuteron", "0.02"));
    assertThat(study(card).get("overlap.tolerance.quarks")).isEqualTo("2");
    assertThat(card.studies().get(1).card().variations()).isEmpty();
  }

  @Test
  void noneAlsoRemovesTheNamedVariations() {
    var card =
        card(
            "model = dglap, theory-errors.variations.v.dglap.alpha-s = 0.12, studies.a.theory-errors = none");
    assertThat(card.base().card().variations()).anyMatch(Variation::named);
    assertThat(card.studies().get(1).card().variations()).isEmpty();
  }

  @Test
  void theWrittenCardGivesTheSameCampaign() {
    var card =
        card(
            """
            model = joint, overlap.tolerance = 2, theory-errors.variations.v { dglap.alpha-s = 0.12, jets.k-factor."200" = 0.7 }
            studies { a.theory-errors = none, b.model = small-x, c.scan { key = overlap.tolerance, values = [1, [0.5, 4]] } }
            """);
    assertThat(card(card.text()).studies().stream().map(plan -> plan.card().settings()))
        .containsExactlyElementsOf(
            card.studies().stream().map(plan -> plan.card().settings()).toList());
    assertThat(card.notes()).isEmpty();
  }

  @Test
  void aFixedAmplitudeHasNoQuadraticTerms() {
    var fixed =
        card("fit { quadratic-terms = 1, zero-strangeness = true, prior { G2 = [1, 1], Gt.a = [0, 0] } }")
            .base()
            .card()
            .fixedParameters();
    assertThat(fixed)
        .containsEntry("G2.f", 0.0)
        .containsEntry("Qs.d", 0.0)
        .doesNotContainKeys("Gt.d", "Qu.d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model = dglap, studies.x0.evolution.x0 = 0.05 | the study 'x0' sets evolution.x0, which model = dglap ignores",
        "overlap.x-min = 0.02, dglap.positivity = false | model = small-x ignores overlap.x-min, dglap.positivity",
        "model = dglap, fit.prior.default = [-5, 5] | model = dglap ignores fit.prior.default"
      })
  void aKeyThatTheModelIgnoresGetsANote(String text, String note) {
    assertThat(card(text).notes()).containsExactly(note);
  }

  @Test
  void aKeyThatOnlyAStudyReadsGetsNone() {
    assertThat(card("overlap.x-min = 0.02, studies.j.model = joint").notes()).isEmpty();
    assertThat(card("model = joint, studies { d.model = dglap, s.model = small-x }").notes())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model = joint, overlap.handover = 0.2 | overlap.handover must be auto, x0, or a number from",
        "model = joint, overlap.tolerance.gluon = [] | must be a number, or a list",
        "model = joint, overlap.tolerance.gluon = [1, 1] | different ones",
        "model = joint, overlap.tolerance.gluon = [0.01, 1e6] | within a factor of 1000",
        "fit.quadratic-terms = [0, 1] | values above 0",
        "analysis.small-x-quarks = msbar | must be g1 or auto for model = small-x",
        "theory-errors = off | theory-errors must be a block",
        "data.revision = 3 | from 1 to 2",
        "model = dglap, forecast { candidates = collider, x = 1e-12 } | forecast.x must be between 1e-9 and 1",
        "model = dglap, fit.constraints.c { quantity = g, x = 1e-12, lower = 0 } | must be between 1e-9 and 1"
      })
  void aBadValueIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> card(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
