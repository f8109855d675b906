package org.helifit.collinear;

import java.util.List;

/**
 * A part of an evolution: a range of scales with a fixed number of flavours. It starts at the scale
 * at which its coupling is given, and ends where the next stage starts.
 *
 * @param coupling also fixes the order and the number of flavours of the splitting functions
 * @param kappa the splitting functions at mu^2 take the coupling at kappa mu^2
 * @param input what is added to the distributions at the start
 */
record Stage(RunningCoupling coupling, double kappa, Input input) {
  /** Distributions at one scale. Beyond strange, a quark must equal its antiquark. */
  interface Input {
    Input NOTHING = x -> new double[Flavours.COUNT];

    /** x f of every parton, in the order of {@link Flavours#index}. */
    double[] xf(double x);
  }

  /** A stage whose splitting functions take the coupling at the scale of the distributions. */
  Stage(RunningCoupling coupling, Input input) {
    this(coupling, 1, input);
  }

  /** The scale at which the stage starts. */
  double q2() {
    return coupling.q2();
  }

  Order order() {
    return coupling.order();
  }

  int flavours() {
    return coupling.flavours();
  }

  /** The stage with one more flavour, which starts at that quark's mass from the given input. */
  Stage next(double mass, Input heavyQuark) {
    return new Stage(coupling.matchedAt(mass * mass, flavours() + 1, kappa), kappa, heavyQuark);
  }

  /** The next stage for a flavour that has no input of its own. */
  Stage next(double mass) {
    return next(mass, Input.NOTHING);
  }

  /** The coupling that multiplies the splitting functions at the start of the stage. */
  double firstAlphaS() {
    // Solving for a value that is given would only add rounding.
    return kappa == 1 ? coupling.alphaS() : coupling.at(kappa * q2());
  }

  /** The variable in which the stage evolves: the logarithm of how far that coupling has fallen. */
  double time(double scale2) {
    return StrictMath.log(firstAlphaS() / coupling.at(kappa * scale2));
  }

  /** Which stage holds at a scale: the upper one at a threshold, and the first below them all. */
  static int indexAt(List<Stage> stages, double q2) {
    int stage = stages.size() - 1;
    while (stage > 0 && q2 < stages.get(stage).q2()) {
      stage--;
    }
    return stage;
  }

  /** The number of flavours at a scale. */
  static int flavours(List<Stage> stages, double q2) {
    return stages.get(indexAt(stages, q2)).flavours();
  }

  /** The coupling at a scale, with the flavours of the stage that holds there. */
  static double alphaS(List<Stage> stages, double q2) {
    return stages.get(indexAt(stages, q2)).coupling().at(q2);
  }
}
