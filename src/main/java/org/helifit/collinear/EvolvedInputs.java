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
  // The flavours whose seas are equal. Charm starts from zero like the sea of a light quark, except
  // at NNLO, where it jumps at Q0.
  private static final int[][] SEAS = {{DOWN, UP, STRANGE, CHARM}, {BOTTOM}};
  private static final int[][] NNLO_SEAS = {{DOWN, UP, STRANGE}, {CHARM}, {BOTTOM}};

  private final NestedGrid grid;
  private final int[][] seas;

  // The responses to a gluon and to a quark at Q0: of the gluon, and then of q + qbar in each sea.
  private final double[][] fromGluon;
  private final double[][] fromQuark;

  /** The response of q - qbar in each sea to a q - qbar at Q0. There is none below NNLO. */
  private final double[][] fromValence;

  // The further responses of a quark's own q + qbar and q - qbar.
  private final double[] ownPlus;
  private final double[] ownMinus;

  private final HelicityInputs inputs;

  /** Takes the states into which a gluon and an up quark have evolved. */
  EvolvedInputs(Order order, double[][] gluon, double[][] quark, HelicityInputs inputs) {
    this.inputs = inputs;
    grid = inputs.grid;
    seas = order == Order.NNLO ? NNLO_SEAS : SEAS;
    fromGluon = new double[1 + seas.length][];
    fromQuark = new double[1 + seas.length][];
    fromValence = new double[order == Order.NNLO ? seas.length : 0][];
    fromGluon[0] = gluon[Dglap.GLUON];
    fromQuark[0] = quark[Dglap.GLUON];
    for (int sea = 0; sea < seas.length; sea++) {
      fromGluon[1 + sea] = gluon[seas[sea][0]];
      fromQuark[1 + sea] = quark[seas[sea][0]];
    }
    Arrays.setAll(fromValence, sea -> quark[Dglap.MINUS + seas[sea][0]]);
    ownPlus = Vectors.difference(quark[UP], quark[DOWN]);
    ownMinus = Vectors.difference(quark[Dglap.MINUS + UP], quark[Dglap.MINUS + DOWN]);
  }

  /** x Delta f as [parton][input], in the order of {@link Flavours#index}. */
  public double[][] partons(double x) {
    double[] point = new double[grid.size()];
    grid.stencil(-StrictMath.log(x)).addTo(point, 1);
    double[][] viaGluon = pulledBack(fromGluon, point);
    double[][] viaQuark = pulledBack(fromQuark, point);
    double[][] viaValence = pulledBack(fromValence, point);
    double[] viaPlus = pulledBack(ownPlus, point);
    double[] viaMinus = pulledBack(ownMinus, point);
    double[][] xf = new double[Flavours.COUNT][inputs.size()];
    for (int i = 0; i < inputs.families.size(); i++) {
      HelicityInputs.Family family = inputs.families.get(i);
      double[][] via = family.parton() == GLUON ? viaGluon : viaQuark;
      inputs.add(xf[Flavours.index(GLUON)], i, family.plus(), inputs.read(i, via[0]));
      for (int sea = 0; sea < seas.length; sea++) {
        addPairs(xf, seas[sea], 1, i, family.plus(), inputs.read(i, via[1 + sea]));
      }
      int[] own = {family.parton()};
      if (family.parton() != GLUON) {
        addPairs(xf, own, 1, i, family.plus(), inputs.read(i, viaPlus));
      }
      if (family.minus() != 0) {
        addPairs(xf, own, -1, i, family.minus(), inputs.read(i, viaMinus));
        for (int sea = 0; sea < viaValence.length; sea++) {
          addPairs(xf, seas[sea], -1, i, family.minus(), inputs.read(i, viaValence[sea]));
        }
      }
    }
    return xf;
  }

  /**
   * x times the sum of charm, bottom and their antiquarks, for each input. Neither has an input of
   * its own.
   */
  public double[] heavyQuarks(double x) {
    double[] point = new double[grid.size()];
    grid.stencil(-StrictMath.log(x)).addTo(point, 1);
    double[] viaGluon = new double[grid.size()];
    double[] viaQuark = new double[grid.size()];
    for (int sea = 0; sea < seas.length; sea++) {
      // No sea holds both of the heavy flavours.
      if (Arrays.stream(seas[sea]).anyMatch(quark -> quark >= CHARM)) {
        grid.addPulledBack(viaGluon, fromGluon[1 + sea], point);
        grid.addPulledBack(viaQuark, fromQuark[1 + sea], point);
      }
    }
    double[] values = new double[inputs.size()];
    for (int i = 0; i < inputs.families.size(); i++) {
      HelicityInputs.Family family = inputs.families.get(i);
      inputs.add(
          values, i, family.plus(), inputs.read(i, family.parton() == GLUON ? viaGluon : viaQuark));
    }
    return values;
  }

  /** The structure function of each input. */
  public double[] convolved(HelicityCoefficients coefficients, double x) {
    return convolved(List.of(coefficients), x).get(0);
  }

  /** The same for several structure functions of one order, at one x. */
  public List<double[]> convolved(List<HelicityCoefficients> functions, double x) {
    double[][] shapes = Convolution.at(x, functions.get(0).expansion.order()).functionals(grid);
    return functions.stream().map(coefficients -> convolved(coefficients, shapes)).toList();
  }

  private double[] convolved(HelicityCoefficients coefficients, double[][] shapes) {
    // The functionals of the gluon, and then of the q+ of each sea together.
    double[][] asked = new double[1 + seas.length][];
    asked[0] = Vectors.combination(coefficients.weights[Flavours.index(GLUON)], shapes);
    for (int sea = 0; sea < seas.length; sea++) {
      asked[1 + sea] = pairs(coefficients, seas[sea], 1, shapes);
    }
    double[] viaValence = new double[grid.size()];
    for (int sea = 0; sea < fromValence.length; sea++) {
      grid.addPulledBack(viaValence, fromValence[sea], pairs(coefficients, seas[sea], -1, shapes));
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
        double[] viaMinus = viaValence.clone();
        grid.addPulledBack(viaMinus, ownMinus, pair(coefficients, family.parton(), -1, shapes));
        inputs.add(values, i, family.minus(), inputs.read(i, viaMinus));
      }
    }
    return values;
  }

  /**
   * Shares q + qbar (sign 1) or q - qbar (sign -1) out to each of these quarks and its antiquark.
   */
  private void addPairs(
      double[][] xf, int[] quarks, int sign, int family, double factor, double[] values) {
    for (int quark : quarks) {
      inputs.add(xf[Flavours.index(quark)], family, factor / 2, values);
      inputs.add(xf[Flavours.index(-quark)], family, sign * factor / 2, values);
    }
  }

  /** The sum of {@link #pair} over some quarks. */
  private double[] pairs(
      HelicityCoefficients coefficients, int[] quarks, int sign, double[][] shapes) {
    double[] sum = new double[grid.size()];
    for (int quark : quarks) {
      Vectors.addScaled(sum, 1, pair(coefficients, quark, sign, shapes));
    }
    return sum;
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

  private double[][] pulledBack(double[][] responses, double[] functional) {
    return Arrays.stream(responses)
        .map(response -> pulledBack(response, functional))
        .toArray(double[][]::new);
  }

  private double[] pulledBack(double[] response, double[] functional) {
    double[] target = new double[grid.size()];
    grid.addPulledBack(target, response, functional);
    return target;
  }
}
