package org.helifit.allx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helifit.Outside;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Flavours;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.Extent;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.study.card.CampaignCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WandzuraWilczekTest {
  private static final double[] X = {1, 0.6, 0.1, 1e-3, 1e-5};

  private static Model model(String order) {
    return CampaignCard.parse("model = dglap, dglap.order = " + order, List.of())
        .base()
        .card()
        .plan(new Extent(1, 1))
        .solve();
  }

  /**
   * The orbital forms where the first parameter gives this gluon, and the light quarks are zero.
   */
  private static OrbitalForms withGluon(Model model, DoubleUnaryOperator gluon) {
    return new OrbitalForms(
        model,
        x -> {
          List<LinearForm> partons =
              new ArrayList<>(
                  Collections.nCopies(Parton.values().length, model.parameters().zero()));
          LinearForm form = model.parameters().zero();
          form.coefficients()[0] = gluon.applyAsDouble(x);
          partons.set(Parton.GLUON.ordinal(), form);
          return partons;
        },
        X,
        10);
  }

  @Test
  void aGluonOfOneMinusXHasItsClosedForm() {
    Model model = model("nlo");
    OrbitalForms forms = withGluon(model, x -> 1 - x);
    OrbitalForms other = withGluon(model, x -> (1 - x) * (1 - x));
    for (int i = 1; i < X.length; i++) {
      double x = X[i];
      double density = -2 * (1 - x + x * Math.log(x));
      double integral = -0.5 + 2 * x - 1.5 * x * x + x * x * Math.log(x);
      assertThat(forms.density(i).gluons().coefficients()[0]).isCloseTo(density, within(1e-8));
      assertThat(forms.integral(i).gluons().coefficients()[0]).isCloseTo(integral, within(1e-8));
      assertThat(other.density(i).gluons().coefficients()[0]).isNotCloseTo(density, within(1e-4));
    }
  }

  /** The values are from an independent calculation with the grid of MSTW2008 NLO. */
  @Test
  void theUnpolarizedTermsAreThoseOfMstw() {
    WandzuraWilczek table =
        WandzuraWilczek.unpolarized(
            LhapdfSet.open(Outside.path("lhapdf/myMSTW2008nlo90cl").toString()).member(0).at(10),
            X);
    double all = Arrays.stream(table.integral(4)).sum();
    assertThat(all).isCloseTo(0.4996, within(5e-5));
    assertThat(all - Arrays.stream(table.integral(2)).sum()).isCloseTo(0.3043, within(5e-5));
    // Half the momentum in that range is another number.
    assertThat((Arrays.stream(table.plain()[4]).sum() - Arrays.stream(table.plain()[2]).sum()) / 2)
        .isNotCloseTo(0.3043, within(1e-2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nlo", "nnlo"})
  void theHelicityHasEveryActiveFlavour(String order) {
    Model model = model(order);
    double q2 = 40;
    EvolvedInputs evolved = model.collinear().orElseThrow().at(q2);
    double[] weights = new double[Flavours.COUNT];
    Arrays.fill(weights, 0.5);
    weights[Flavours.index(Flavours.GLUON)] = 1;
    double[] all =
        Integrals.of(
                x -> new LinearForm(Vectors.combination(weights, evolved.partons(x))).times(1 / x),
                0.1,
                1)
            .coefficients();
    double[] light = Integrals.of(x -> model.at(Quantity.SPIN, x, q2), 0.1, 1).coefficients();
    double[] found =
        new OrbitalForms(model, x -> model.partons(x, q2), new double[] {1, 0.1}, q2)
            .helicity(1)
            .coefficients();
    assertThat(found).containsExactly(all, within(1e-12));
    assertThat(Arrays.stream(Vectors.difference(found, light)).map(Math::abs).max().orElseThrow())
        .isGreaterThan(1e-4);
  }
}
