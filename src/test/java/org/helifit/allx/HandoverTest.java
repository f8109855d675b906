package org.helifit.allx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.helifit.model.Extent;
import org.helifit.model.JoinedParts;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.study.card.CampaignCard;
import org.junit.jupiter.api.Test;

/** The joint model on both sides of its handover. */
class HandoverTest {
  private static final Extent EXTENT = new Extent(1e-5, 20);
  private static final Model MSBAR = model("");
  private static final Model G1 = model("analysis.small-x-quarks = g1");
  private static final double[] PARAMETERS = new Random(1).doubles(132, -1, 1).toArray();

  private static Model model(String settings) {
    return CampaignCard.parse("model = joint, " + settings, List.of())
        .base()
        .card()
        .plan(EXTENT)
        .solve();
  }

  private static double at(Model model, Quantity quantity, double x) {
    return model.at(quantity, x, 10).at(PARAMETERS);
  }

  @Test
  void theQuadraticTermsComeLast() {
    assertThat(MSBAR.parameters().labels())
        .hasSize(132)
        .startsWith("Qu.a")
        .containsSequence("g.13", "Qu.d", "Qu.e", "Qu.f");
  }

  @Test
  void theSchemeMovesOnlyTheQuarksBelowTheHandover() {
    for (Quantity quantity : List.of(Quantity.GLUON, Quantity.G1_PROTON)) {
      assertThat(at(MSBAR, quantity, 0.003)).isEqualTo(at(G1, quantity, 0.003));
    }
    assertThat(at(MSBAR, Quantity.U_PLUS, 0.02)).isEqualTo(at(G1, Quantity.U_PLUS, 0.02));
    assertThat(at(MSBAR, Quantity.U_PLUS, 0.003))
        .isNotCloseTo(at(G1, Quantity.U_PLUS, 0.003), within(0.01));
  }

  /** If the small-x quark equalled its partner, the converted one would be the MSbar one. */
  @Test
  void theConvertedQuarkDiffersFromDglapsAsTheTwoPartnersDo() {
    JoinedParts sides = MSBAR.sides().orElseThrow();
    Model dglap = MSBAR.collinear().orElseThrow();
    for (Parton parton : Parton.values()) {
      double apart =
          sides.smallX(parton, 0.003, 10).plus(-1, sides.partner(parton, 0.003, 10)).at(PARAMETERS);
      double msbar = MSBAR.widened(dglap, dglap.at(parton, 0.003, 10)).at(PARAMETERS);
      assertThat(at(MSBAR, parton.quantity(), 0.003) - msbar).isCloseTo(apart, within(1e-9));
    }
  }

  @Test
  void theSumRulesKeepTheUncorrectedQuarks() {
    assertThat(MSBAR.charges().get(Quantity.TRIPLET).coefficients())
        .containsExactly(G1.charges().get(Quantity.TRIPLET).coefficients());
  }
}
