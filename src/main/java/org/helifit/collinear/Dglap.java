package org.helifit.collinear;

import org.helifit.numerics.Interruption;
import org.helifit.numerics.Vectors;

/**
 * The DGLAP equation of one stage, as {@link Channel} writes it, with {@link Stage#time} as its
 * variable. Its solution is not expanded in the coupling.
 *
 * <p>A state is an array of functions on the grid, each times x: first the gluon, then q + qbar of
 * the six flavours at their PDG ids, and then q - qbar at MINUS plus their ids. Up to NLO only the
 * three light flavours have a q - qbar, and at NNLO five do.
 */
final class Dglap {
  static final int GLUON = 0;
  static final int MINUS = Flavours.TOP;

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

  /** The number of functions in a state. */
  static int components(Order order) {
    return MINUS + (order == Order.NNLO ? Flavours.BOTTOM : Flavours.STRANGE) + 1;
  }

  /**
   * Turns the components of a state at one x into partons, in the order of {@link Flavours#index}.
   */
  static double[] partons(double[] components) {
    double[] xf = new double[Flavours.COUNT];
    int middle = Flavours.index(Flavours.GLUON);
    xf[middle] = components[GLUON];
    for (int quark = Flavours.DOWN; quark <= Flavours.TOP; quark++) {
      double minus = MINUS + quark < components.length ? components[MINUS + quark] : 0;
      xf[middle + quark] = (components[quark] + minus) / 2;
      xf[middle - quark] = (components[quark] - minus) / 2;
    }
    return xf;
  }

  private double[] components(double[] xf) {
    double[] components = new double[components(stage.order())];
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
    double[][] sum = new double[states[0].length][states[0][0].length];
    for (int i = 0; i < states.length; i++) {
      for (int component = 0; component < sum.length; component++) {
        Vectors.addScaled(sum[component], factors[i], states[i][component]);
      }
    }
    return sum;
  }

  /** The stage's input as a state. */
  double[][] input() {
    return grid.tabulate(x -> components(stage.input().xf(x)), components(stage.order()));
  }

  /**
   * Turns a state with one flavour less into the state at the start of this stage, which is the new
   * quark's mass. Up to NLO the two are equal. At NNLO, with the kernels of {@link NnloMatching}:
   *
   * <pre>
   * light q+ and q- gain a^2 A_qq * q
   * the gluon gains      a^2 (A_gq * Sigma + A_gg * g)
   * the new q+ is        a^2 (A_Hq * Sigma + A_Hg * g)
   * </pre>
   */
  double[][] matched(double[][] below) {
    if (stage.order() != Order.NNLO) {
      return below;
    }
    int heavy = stage.flavours();
    double[] singlet = sum(below, 0, heavy - 1);
    double[][] jump = new double[below.length][grid.size()];
    for (int quark = Flavours.DOWN; quark < heavy; quark++) {
      grid.addConvolution(jump[quark], kernels.matching(Channel.PLUS), below[quark]);
      grid.addConvolution(
          jump[MINUS + quark], kernels.matching(Channel.MINUS), below[MINUS + quark]);
    }
    grid.addConvolution(jump[GLUON], kernels.matching(Channel.SINGLET_TO_GLUON), singlet);
    grid.addConvolution(jump[GLUON], kernels.matching(Channel.GLUON_TO_GLUON), below[GLUON]);
    grid.addConvolution(jump[heavy], kernels.matching(Channel.SINGLET_TO_QUARK), singlet);
    grid.addConvolution(jump[heavy], kernels.matching(Channel.GLUON_TO_QUARK), below[GLUON]);
    double a = firstAlphaS / (4 * Math.PI);
    return combine(new double[] {1, a * a}, below, jump);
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
    double[] singlet = sum(state, 0, stage.flavours());
    double[][] slope = new double[state.length][grid.size()];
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
    int asymmetric = Flavours.STRANGE;
    double[] valenceSea = new double[grid.size()];
    if (stage.order() == Order.NNLO) {
      asymmetric = stage.flavours();
      grid.addConvolution(
          valenceSea, kernel(Channel.VALENCE_TO_QUARK, a), sum(state, MINUS, asymmetric));
    }
    double[] minus = kernel(Channel.MINUS, a);
    for (int quark = Flavours.DOWN; quark <= asymmetric; quark++) {
      slope[MINUS + quark] = valenceSea.clone();
      grid.addConvolution(slope[MINUS + quark], minus, state[MINUS + quark]);
    }
    return slope;
  }

  /** The sum over the lightest flavours of q+, if the offset is 0, or of q-, if it is MINUS. */
  private double[] sum(double[][] state, int offset, int flavours) {
    double[] sum = new double[grid.size()];
    for (int quark = Flavours.DOWN; quark <= flavours; quark++) {
      Vectors.addScaled(sum, 1, state[offset + quark]);
    }
    return sum;
  }

  /**
   * The splitting function over -d ln a / d ln mu^2, with a = alpha_s / 4 pi at kappa mu^2. With l
   * = ln(kappa), and the terms P_n expanded in a, the splitting function is that of hep-ph/0204316:
   *
   * <pre>
   * a P0 + a^2 (P1 + beta0 l P0) + a^3 (P2 + 2 beta0 l P1 + (beta1 l + beta0^2 l^2) P0)
   * </pre>
   *
   * <p>{@link Splitting} expands in 2a, so each further loop brings a factor 2.
   */
  private double[] kernel(Channel channel, double a) {
    double factor = 2 / stage.coupling().reducedBeta(a);
    double log = StrictMath.log(stage.kappa());
    double scaleTerm = a * Qcd.beta0(stage.flavours()) * log;
    return switch (stage.order()) {
      case LO -> Vectors.scaled(factor, term(Order.LO, channel));
      case NLO -> {
        double[] kernel = Vectors.scaled(factor * (1 + scaleTerm), term(Order.LO, channel));
        Vectors.addScaled(kernel, 2 * a * factor, term(Order.NLO, channel));
        yield kernel;
      }
      case NNLO -> {
        double secondScaleTerm = a * a * Qcd.beta1(stage.flavours()) * log + scaleTerm * scaleTerm;
        double[] kernel =
            Vectors.scaled(factor * (1 + scaleTerm + secondScaleTerm), term(Order.LO, channel));
        Vectors.addScaled(kernel, 2 * a * factor * (1 + 2 * scaleTerm), term(Order.NLO, channel));
        Vectors.addScaled(kernel, 4 * a * a * factor, term(Order.NNLO, channel));
        yield kernel;
      }
    };
  }

  private double[] term(Order order, Channel channel) {
    return kernels.weights(channel, order, stage.flavours());
  }
}
