package org.helifit.study.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.helifit.error.InputException;
import org.junit.jupiter.api.Test;

/** Which studies a card has. */
class StudyListingTest {
  private static final String BOUND = "fit.constraints.pos { quantity = g, x = 0.05, lower = 0 }\n";

  @Test
  void aStudyThatOnlyRemovesSomethingIsRunAndStored() {
    var card =
        CampaignCard.parse(
            BOUND + "studies { free { fit.constraints.pos = null }, gone = null }", List.of());
    for (var read : List.of(card, CampaignCard.parse(card.text(), List.of()))) {
      assertThat(read.studies()).extracting(StudyPlan::name).containsExactly("base", "free");
      assertThat(read.studies())
          .extracting(plan -> plan.card().fit().constraints().size())
          .containsExactly(1, 0);
      assertThat(read.notes()).isEmpty();
    }
  }

  @Test
  void soIsOneThatRemovesAPrior() {
    var card =
        CampaignCard.parse("fit.prior.Gt = [0, 1], studies.free.fit.prior.Gt = null", List.of());
    assertThat(card.studies().get(1).card().fit().priors()).isEqualTo(Defaults.CARD.fit().priors());
  }

  @Test
  void removingWhatIsNotThereGetsANote() {
    assertThat(
            CampaignCard.parse(BOUND + "studies.free.fit.constraints.poss = null", List.of())
                .notes())
        .singleElement()
        .asString()
        .contains("'free' removes fit.constraints.poss");
  }

  @Test
  void tooManyFitsAreRefused() {
    var seeds = IntStream.range(0, CampaignCard.MOST_FITS).boxed().toList();
    assertThatThrownBy(
            () ->
                CampaignCard.parse(
                    "studies.s.scan { key = fit.seed, values = " + seeds + " }", List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("may have 5000 fits");
  }
}
