package org.helifit.allx;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.helifit.collinear.Charm;
import org.helifit.collinear.DglapSettings;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.collinear.Expansion;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.HelicityCoefficients;
import org.helifit.collinear.HelicityEvolution;
import org.helifit.collinear.HelicityInputs;
import org.helifit.error.InputException;
import org.helifit.model.CollinearModel;
import org.helifit.model.Flavour;
import org.helifit.model.LinearForm;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.model.Validity;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Helicity PDFs in MSbar: the inputs at Q0, evolved. */
public final class DglapModel implements CollinearModel {
  public static final Validity VALIDITY =
      new Validity(
          "the DGLAP model",
          new Range(1e-7, 1),
          new Range(HelicityEvolution.LEAST_Q2, HelicityEvolution.MOST_Q2),
          null);

  private static final double USUAL_ACCURACY = 1e-3;

  private record Scale(double q2, EvolvedInputs inputs) {}

  private final Charm charm;
  private final double coefficientScale;
  private final DglapSettings settings;
  private final HelicityEvolution evolution;
  private final InputShapes shapes;
  private final HelicityInputs inputs;
  private final ParameterSpace parameters;

  /** Curves ask for one scale many times. */
  private volatile @Nullable Scale last;

  private double numericalError = Double.NaN;

  DglapModel(DglapPlan plan, HelicityEvolution evolution) {
    charm = plan.charm();
    coefficientScale = plan.coefficientScale();
    settings = plan.settings();
    this.evolution = evolution;
    shapes = plan.shapes();
    inputs = shapes.tabulated();
    parameters = plan.shapes().parameters();
  }

  @Override
  public String key() {
    return shapes + " " + settings;
  }

  public DglapSettings settings() {
    return settings;
  }

  static boolean isDefined(double x, double q2) {
    return x >= HelicityEvolution.LEAST_X
        && q2 >= HelicityEvolution.LEAST_Q2
        && q2 <= HelicityEvolution.MOST_Q2;
  }

  public static void requireDefined(double x, double q2) {
    if (!(x >= HelicityEvolution.LEAST_X && x <= 1)) {
      throw new InputException("x must lie between 1e-9 and 1 in the DGLAP model, not " + x);
    }
    if (!(q2 >= HelicityEvolution.LEAST_Q2 && q2 <= HelicityEvolution.MOST_Q2)) {
      throw new InputException(
          "Q2 must lie between Q0^2 = 1.6384 and 1e6 in the DGLAP model, not " + q2);
    }
  }

  @Override
  public ParameterSpace parameters() {
    return parameters;
  }

  @Override
  public Map<Quantity, LinearForm> charges() {
    return SumRules.atQ0(shapes);
  }

  @Override
  public Charm charm() {
    return charm;
  }

  @Override
  public double alphaS(double q2) {
    return evolution.alphaS(q2);
  }

  @Override
  public Expansion expansion(double q2, double kappa) {
    return evolution.expansion(q2, kappa);
  }

  /** Relative to the prior's width of each parton. It is computed when it is first asked for. */
  @Override
  public synchronized double numericalError() {
    if (Double.isNaN(numericalError)) {
      numericalError = evolution.numericalError(inputs);
    }
    return numericalError;
  }

  @Override
  public Optional<String> warning() {
    return numericalError() <= USUAL_ACCURACY
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the DGLAP evolution may be off by up to %.1e, not 1e-3; its grid is too coarse for inputs with a short correlation-length or a small beta",
                numericalError()));
  }

  @Override
  public EvolvedInputs at(double q2) {
    requireDefined(1, q2);
    Scale scale = last;
    if (scale == null || scale.q2() != q2) {
      scale = new Scale(q2, evolution.at(q2, inputs));
      last = scale;
    }
    return scale.inputs();
  }

  @Override
  public List<LinearForm> partons(double x, double q2) {
    requireDefined(x, q2);
    double[][] xf = at(q2).partons(x);
    LinearForm[] forms = new LinearForm[Parton.values().length];
    for (Flavour flavour : Flavour.values()) {
      LinearForm quark = new LinearForm(xf[Flavours.index(flavour.pdgId)]).times(1 / x);
      LinearForm antiquark = new LinearForm(xf[Flavours.index(-flavour.pdgId)]);
      forms[flavour.plus.ordinal()] = quark.plus(1 / x, antiquark);
      forms[flavour.minus.ordinal()] = quark.plus(-1 / x, antiquark);
    }
    forms[Parton.GLUON.ordinal()] = new LinearForm(xf[Flavours.index(Flavours.GLUON)]).times(1 / x);
    return List.of(forms);
  }

  @Override
  public LinearForm at(Parton parton, double x, double q2) {
    return partons(x, q2).get(parton.ordinal());
  }

  @Override
  public LinearForm at(Quantity quantity, double x, double q2) {
    if (quantity.isG1()) {
      return primed(quantity.weights(), x, q2);
    }
    return new LinearForm(
        Vectors.combination(quantity.weights(), LinearForm.matrix(partons(x, q2))));
  }

  /** The expansion of the coefficient functions of g1, at the scale that the card gives them. */
  Expansion inclusiveExpansion(double q2) {
    return expansion(q2, coefficientScale);
  }

  /**
   * A sum of quarks with their coefficient functions, which is how the small-x ones come
   * (arXiv:2308.07461, Eq. (7)):
   *
   * <pre>
   * Delta q+' = Delta q+ + a (C_q * Delta q+ + 2 C_g * Delta g),    Delta q-' = Delta q- + a C_q * Delta q-
   * </pre>
   *
   * At NNLO they have the second-order terms of g1 too. Massless charm is shared out among the q+,
   * so that half the sum of e^2 Delta q+' is g1.
   */
  LinearForm primed(double[] weights, double x, double q2) {
    return primed(List.of(weights), x, q2).get(0);
  }

  /** The same for several sums, which share most of the work. */
  List<LinearForm> primed(List<double[]> sums, double x, double q2) {
    requireDefined(x, q2);
    if (x == 1) {
      return Collections.nCopies(sums.size(), parameters.zero());
    }
    return at(q2)
        .convolved(sums.stream().map(weights -> coefficients(weights, q2)).toList(), x)
        .stream()
        .map(LinearForm::new)
        .toList();
  }

  private HelicityCoefficients coefficients(double[] weights, double q2) {
    HelicityCoefficients coefficients = new HelicityCoefficients(inclusiveExpansion(q2));
    for (Flavour flavour : Flavour.values()) {
      double plus = weights[flavour.plus.ordinal()];
      double minus = weights[flavour.minus.ordinal()];
      coefficients
          .addInclusive(flavour.pdgId, plus + minus)
          .addInclusive(-flavour.pdgId, plus - minus);
      if (charm == Charm.MASSLESS) {
        coefficients
            .addInclusive(Flavours.CHARM, 2 * plus / 3)
            .addInclusive(-Flavours.CHARM, 2 * plus / 3);
      }
    }
    return coefficients;
  }
}
