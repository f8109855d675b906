package org.helifit.allx;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.helifit.collinear.EvolvedInputs;
import org.helifit.model.CollinearModel;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;

/**
 * The helicity terms of {@link WandzuraWilczek} for a model of all x, as forms in its parameters.
 * Delta Sigma has every active flavour here, or J would not add up to 1/2. Charm and bottom come
 * from the model's DGLAP side at every x, since small-x evolution has only the light quarks.
 */
public final class OrbitalForms {
  /** One form for the quarks and one for the gluon. */
  public record Pair(LinearForm quarks, LinearForm gluons) {}

  /** Its sources are the coefficients of Delta Sigma, followed by those of 2 Delta G. */
  private final WandzuraWilczek table;

  /**
   * @param partons the model's own at this scale, which the caller may have tabulated already
   * @param x falling from 1, and with the model's handover among them if they reach below it
   */
  public OrbitalForms(
      Model model, DoubleFunction<List<LinearForm>> partons, double[] x, double q2) {
    CollinearModel dglap = model.collinear().orElseThrow();
    EvolvedInputs evolved = dglap.at(q2);
    table =
        WandzuraWilczek.of(
            at -> {
              double[][] light = LinearForm.matrix(partons.apply(at));
              LinearForm sigma =
                  new LinearForm(Vectors.combination(Quantity.SIGMA.weights(), light))
                      .plus(1 / at, model.widened(dglap, new LinearForm(evolved.heavyQuarks(at))));
              return Vectors.joined(
                  Stream.of(
                      sigma.coefficients(), Vectors.scaled(2, light[Parton.GLUON.ordinal()])));
            },
            2 * model.parameters().size(),
            x);
  }

  /** The terms in L_q and L_G at a point. */
  public Pair density(int point) {
    return split(-1, table.density(point));
  }

  /** The terms in their integrals from a point up to 1. */
  public Pair integral(int point) {
    return split(-1, table.integral(point));
  }

  /** Delta Sigma / 2 + Delta G, integrated from a point up to 1. */
  public LinearForm helicity(int point) {
    Pair parts = split(0.5, table.plain()[point]);
    return parts.quarks().plus(1, parts.gluons());
  }

  private static Pair split(double factor, double[] sources) {
    int size = sources.length / 2;
    return new Pair(
        new LinearForm(Arrays.copyOfRange(sources, 0, size)).times(factor),
        new LinearForm(Arrays.copyOfRange(sources, size, 2 * size)).times(factor));
  }
}
