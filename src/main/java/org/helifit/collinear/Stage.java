package org.helifit.collinear;

import java.util.List;

/**
 * A range of scales with a fixed number of flavours, and the exact coupling on it.
 *
 * @param q2 where it starts
 * @param alphaS the coupling there
 * @param input what is added to the distributions there
 * @param loops of the coupling and the splitting functions: 1 or 2
 */
record Stage(double q2, int flavours, double alphaS, Input input, int loops) {
  private static final int MOST_ITERATIONS = 50;

  /** Distributions at one scale. Beyond strange, a quark must equal its antiquark. */
  interface Input {
    /** x f of every parton, in the order of {@link Flavours#index}. */
    double[] xf(double x);
  }

  Stage(double q2, int flavours, double alphaS, Input input) {
    this(q2, flavours, alphaS, input, 2);
  }

  double beta1() {
    return loops == 1 ? 0 : Qcd.beta1(flavours);
  }

  /** The stage with one more flavour, which starts at its mass; the coupling is continuous. */
  Stage next(double mass, Input heavyQuark) {
    return new Stage(mass * mass, flavours + 1, alphaS(mass * mass), heavyQuark, loops);
  }

  /** The next stage for a flavour that starts from zero. */
  Stage next(double mass) {
    return next(mass, x -> new double[Flavours.COUNT]);
  }

  /**
   * With w = 4 pi / alpha_s and b = beta1 / beta0, w - b ln(w + b) - beta0 ln Q2 is constant. This
   * solves for w by Newton's method.
   */
  double alphaS(double scale2) {
    double b = beta1() / Qcd.beta0(flavours);
    double start = 4 * Math.PI / alphaS;
    double oneLoop = start + Qcd.beta0(flavours) * StrictMath.log(scale2 / q2);
    double w = oneLoop;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double change = (w - oneLoop - b * StrictMath.log((w + b) / (start + b))) * (w + b) / w;
      w -= change;
      if (Math.abs(change) < 1e-9 * w) {
        break;
      }
    }
    return 4 * Math.PI / w;
  }

  /** The evolution variable, ln(alpha_s at the start / alpha_s). */
  double time(double scale2) {
    return StrictMath.log(alphaS / alphaS(scale2));
  }

  /** At a threshold the upper stage holds. */
  static int indexAt(List<Stage> stages, double q2) {
    int stage = stages.size() - 1;
    while (stage > 0 && q2 < stages.get(stage).q2()) {
      stage--;
    }
    return stage;
  }
}
