package org.helifit.collinear;

import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;

/**
 * The DGLAP equation of one stage, as {@link Channel} writes it, with {@link Stage#time} as its
 * variable. Its solution is not expanded in the coupling.
 *
 * <p>A state is an array of functions on the grid, each times x: first the gluon, then q + qbar of
 * the six flavours at their PDG ids, and then q - qbar of the three light flavours at MINUS plus
 * their ids.
 */
final class Dglap {
  static final int GLUON = 0;
  static final int MINUS = Flavours.TOP;
  static final int COMPONENTS = MINUS + Flavours.STRANGE + 1;

  private final Stage stage;
  private final NestedGrid grid;
  private final GridKernels kernels;
  private final double firstAlphaS;

  Dglap(Stage stage, GridKernels kernels) {
    this.stage = stage;
    grid = kernels.grid();
    this.kernels = kernels;
    firstAlphaS = stage.firstAlphaS();
  }

  /**
   * Turns the components of a state at one x into partons, in the order of {@link Flavours#index}.
   */
  static double[] partons(double[] components) {
    double[] xf = new double[Flavours.COUNT];
    int middle = Flavours.index(Flavours.GLUON);
    xf[middle] = components[GLUON];
    for (int quark = Flavours.DOWN; quark <= Flavours.TOP; quark++) {
      double minus = quark <= Flavours.STRANGE ? components[MINUS + quark] : 0;
      xf[middle + quark] = (components[quark] + minus) / 2;
      xf[middle - quark] = (components[quark] - minus) / 2;
    }
    return xf;
  }

  private static double[] components(double[] xf) {
    double[] components = new double[COMPONENTS];
    int middle = Flavours.index(Flavours.GLUON);
    components[GLUON] = xf[middle];
    for (int quark = Flavours.DOWN; quark <= Flavours.TOP; quark++) {
      components[quark] = xf[middle + quark] + xf[middle - quark];
      if (quark <= Flavours.STRANGE) {
        components[MINUS + quark] = xf[middle + quark] - xf[middle - quark];
      }
    }
    return components;
  }

  /** The linear combination of states. */
  static double[][] combine(double[] factors, double[][]... states) {
    double[][] sum = new double[COMPONENTS][states[0][0].length];
    for (int i = 0; i < states.length; i++) {
      for (int component = 0; component < COMPONENTS; component++) {
        Vectors.addScaled(sum[component], factors[i], states[i][component]);
      }
    }
    return sum;
  }

  /** The stage's input as a state. */
  double[][] input() {
    return grid.tabulate(x -> components(stage.input().xf(x)), COMPONENTS);
  }

  /** One classical Runge-Kutta step from a state whose slope is known. */
  double[][] advance(double time, double step, double[][] state, double[][] slope) {
    Interruption.check();
    double[] half = {1, step / 2};
    double[][] second = slope(time + step / 2, combine(half, state, slope));
    double[][] third = slope(time + step / 2, combine(half, state, second));
    double[][] fourth = slope(time + step, combine(new double[] {1, step}, state, third));
    double[] factors = {1, step / 6, step / 3, step / 3, step / 6};
    return combine(factors, state, slope, second, third, fourth);
  }

  /** The derivative of a state with respect to the time. */
  double[][] slope(double time, double[][] state) {
    double a = firstAlphaS * StrictMath.exp(-time) / (4 * Math.PI);
    double[] singlet = new double[grid.size()];
    for (int quark = Flavours.DOWN; quark <= stage.flavours(); quark++) {
      Vectors.addScaled(singlet, 1, state[quark]);
    }
    double[][] slope = new double[COMPONENTS][grid.size()];
    grid.addConvolution(slope[GLUON], kernel(Channel.SINGLET_TO_GLUON, a), singlet);
    grid.addConvolution(slope[GLUON], kernel(Channel.GLUON_TO_GLUON, a), state[GLUON]);
    double[] sea = new double[grid.size()];
    grid.addConvolution(sea, kernel(Channel.SINGLET_TO_QUARK, a), singlet);
    grid.addConvolution(sea, kernel(Channel.GLUON_TO_QUARK, a), state[GLUON]);
    double[] plus = kernel(Channel.PLUS, a);
    for (int quark = Flavours.DOWN; quark <= stage.flavours(); quark++) {
      slope[quark] = sea.clone();
      grid.addConvolution(slope[quark], plus, state[quark]);
    }
    double[] minus = kernel(Channel.MINUS, a);
    for (int quark = Flavours.DOWN; quark <= Flavours.STRANGE; quark++) {
      grid.addConvolution(slope[MINUS + quark], minus, state[MINUS + quark]);
    }
    return slope;
  }

  /**
   * The splitting function over -d ln a / d ln mu^2, with a = alpha_s / 4 pi at kappa mu^2. At NLO
   * the splitting function is 2a P0 + 4a^2 (P1 + beta0 / 2 ln(kappa) P0), as in hep-ph/0204316.
   */
  private double[] kernel(Channel channel, double a) {
    double factor = 2 / stage.coupling().reducedBeta(a);
    return switch (stage.coupling().order()) {
      case LO -> Vectors.scaled(factor, term(Order.LO, channel));
      case NLO -> {
        double scaleTerm = a * Qcd.beta0(stage.flavours()) * StrictMath.log(stage.kappa());
        double[] kernel = Vectors.scaled(factor * (1 + scaleTerm), term(Order.LO, channel));
        Vectors.addScaled(kernel, 2 * a * factor, term(Order.NLO, channel));
        yield kernel;
      }
    };
  }

  private double[] term(Order order, Channel channel) {
    return kernels.weights(order, stage.flavours())[channel.ordinal()];
  }
}
