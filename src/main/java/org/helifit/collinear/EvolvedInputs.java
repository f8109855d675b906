package org.helifit.collinear;

import static org.helifit.collinear.Flavours.BOTTOM;
import static org.helifit.collinear.Flavours.CHARM;
import static org.helifit.collinear.Flavours.DOWN;
import static org.helifit.collinear.Flavours.GLUON;
import static org.helifit.collinear.Flavours.STRANGE;
import static org.helifit.collinear.Flavours.UP;

import java.util.Arrays;
import java.util.List;
import org.helifit.numerics.Vectors;

/**
 * Many inputs, evolved to one scale. The inputs themselves are never evolved. A parton at some x,
 * or a structure function, is a weighted sum over the grid, here called a functional. The transpose
 * of the evolution pulls those weights back to Q0, where they apply to any number of inputs.
 */
public final class EvolvedInputs {
  private final NestedGrid grid;

  // The responses to a gluon and to a quark at Q0: of the gluon, of each of the four lightest
  // q + qbar, and of b + bbar.
  private final double[][] fromGluon;
  private final double[][] fromQuark;

  // The further response of a quark's own q + qbar, and the response of its own q - qbar.
  private final double[] ownPlus;
  private final double[] ownMinus;

  private final HelicityInputs inputs;

  /** Takes the states into which a gluon and an up quark have evolved. */
  EvolvedInputs(double[][] gluon, double[][] quark, HelicityInputs inputs) {
    this.inputs = inputs;
    grid = inputs.grid;
    fromGluon = new double[][] {gluon[Dglap.GLUON], gluon[DOWN], gluon[BOTTOM]};
    fromQuark = new double[][] {quark[Dglap.GLUON], quark[DOWN], quark[BOTTOM]};
    ownPlus = Vectors.difference(quark[UP], quark[DOWN]);
    ownMinus = quark[Dglap.MINUS + UP];
  }

  /** x Delta f as [parton][input], in the order of {@link Flavours#index}. */
  public double[][] partons(double x) {
    double[] point = new double[grid.size()];
    grid.stencil(-StrictMath.log(x)).addTo(point, 1);
    double[][] viaGluon =
        Arrays.stream(fromGluon)
            .map(response -> pulledBack(response, point))
            .toArray(double[][]::new);
    double[][] viaQuark =
        Arrays.stream(fromQuark)
            .map(response -> pulledBack(response, point))
            .toArray(double[][]::new);
    double[] viaPlus = pulledBack(ownPlus, point);
    double[] viaMinus = pulledBack(ownMinus, point);
    double[][] xf = new double[Flavours.COUNT][inputs.size()];
    for (int i = 0; i < inputs.families.size(); i++) {
      HelicityInputs.Family family = inputs.families.get(i);
      double[][] via = family.parton() == GLUON ? viaGluon : viaQuark;
      inputs.add(xf[Flavours.index(GLUON)], i, family.plus(), inputs.read(i, via[0]));
      double[] sea = inputs.read(i, via[1]);
      for (int quark = DOWN; quark <= CHARM; quark++) {
        addPair(xf, quark, 1, i, family.plus(), sea);
      }
      addPair(xf, BOTTOM, 1, i, family.plus(), inputs.read(i, via[2]));
      if (family.parton() != GLUON) {
        addPair(xf, family.parton(), 1, i, family.plus(), inputs.read(i, viaPlus));
      }
      if (family.minus() != 0) {
        addPair(xf, family.parton(), -1, i, family.minus(), inputs.read(i, viaMinus));
      }
    }
    return xf;
  }

  /** The structure function of each input. */
  public double[] convolved(HelicityCoefficients coefficients, double x) {
    return convolved(List.of(coefficients), x).get(0);
  }

  /** The same for several structure functions at one x. */
  public List<double[]> convolved(List<HelicityCoefficients> functions, double x) {
    double[][] shapes = Convolution.at(x).functionals(grid);
    return functions.stream().map(coefficients -> convolved(coefficients, shapes)).toList();
  }

  private double[] convolved(HelicityCoefficients coefficients, double[][] shapes) {
    // The functionals of the gluon, of the four lightest q+ together, and of b+.
    double[][] asked = {
      Vectors.combination(coefficients.weights[Flavours.index(GLUON)], shapes),
      new double[grid.size()],
      pair(coefficients, BOTTOM, 1, shapes)
    };
    for (int quark = DOWN; quark <= CHARM; quark++) {
      Vectors.addScaled(asked[1], 1, pair(coefficients, quark, 1, shapes));
    }
    double[] viaGluon = new double[grid.size()];
    double[] viaQuark = new double[grid.size()];
    for (int i = 0; i < asked.length; i++) {
      grid.addPulledBack(viaGluon, fromGluon[i], asked[i]);
      grid.addPulledBack(viaQuark, fromQuark[i], asked[i]);
    }
    double[][] viaPlus = new double[STRANGE + 1][];
    for (int quark = DOWN; quark <= STRANGE; quark++) {
      viaPlus[quark] = viaQuark.clone();
      grid.addPulledBack(viaPlus[quark], ownPlus, pair(coefficients, quark, 1, shapes));
    }
    double[] values = new double[inputs.size()];
    for (int i = 0; i < inputs.families.size(); i++) {
      HelicityInputs.Family family = inputs.families.get(i);
      inputs.add(
          values,
          i,
          family.plus(),
          inputs.read(i, family.parton() == GLUON ? viaGluon : viaPlus[family.parton()]));
      if (family.minus() != 0) {
        inputs.add(
            values,
            i,
            family.minus(),
            inputs.read(i, pulledBack(ownMinus, pair(coefficients, family.parton(), -1, shapes))));
      }
    }
    return values;
  }

  /** Shares q + qbar (sign 1) or q - qbar (sign -1) out to quark and antiquark. */
  private void addPair(
      double[][] xf, int quark, int sign, int family, double factor, double[] values) {
    inputs.add(xf[Flavours.index(quark)], family, factor / 2, values);
    inputs.add(xf[Flavours.index(-quark)], family, sign * factor / 2, values);
  }

  /**
   * The functional that gives the structure function from q + qbar (sign 1) or q - qbar (sign -1).
   */
  private static double[] pair(
      HelicityCoefficients coefficients, int quark, int sign, double[][] shapes) {
    double[] weights = Vectors.scaled(0.5, coefficients.weights[Flavours.index(quark)]);
    Vectors.addScaled(weights, 0.5 * sign, coefficients.weights[Flavours.index(-quark)]);
    return Vectors.combination(weights, shapes);
  }

  private double[] pulledBack(double[] response, double[] functional) {
    double[] target = new double[grid.size()];
    grid.addPulledBack(target, response, functional);
    return target;
  }
}
