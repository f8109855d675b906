package org.helifit.process;

import java.util.Optional;

/**
 * The card's limits on the kinematics of fitted points. Each process applies those that concern it.
 *
 * @param maxX 1 for a model of all x, and otherwise x0, where small-x evolution starts
 * @param minW2 in GeV^2, as are the limits of Q2
 * @param minPt of jets, in GeV
 * @param minMass of dijets, in GeV
 * @param minHadronPt of hadrons in proton-proton collisions, in GeV
 * @param allX whether the model has partons up to x = 1
 */
public record KinematicCuts(
    double maxX,
    double minQ2,
    double maxQ2,
    double minW2,
    double minPt,
    double minMass,
    double minHadronPt,
    boolean allX) {

  /** Why these cuts drop a point; empty if they keep it. */
  public Optional<String> reason(Probe probe) {
    return reason(probe.process(), probe);
  }

  private <K extends Probe> Optional<String> reason(Process<K> process, Probe probe) {
    return process.needsAllX() && !allX
        ? Optional.of("cut, since their process needs model = dglap or joint")
        : process.cut(process.own(probe), this);
  }

  /** The cuts that apply, each with its key in the card. */
  public String describe() {
    return (allX ? "" : "x < " + maxX + " (evolution.x0) and ")
        + ("Q2 > " + minQ2 + " (data.q2-min)")
        + (Double.isFinite(maxQ2) ? ", Q2 < " + maxQ2 + " (data.q2-max)" : "")
        + (minW2 > 0 ? ", W2 > " + minW2 + " (data.w2-min)" : "")
        + (allX
            ? ", pT > %s (data.pt-min), M > %s (data.mass-min), a hadron's pT > %s (data.hadron-pt-min)"
                .formatted(minPt, minMass, minHadronPt)
            : "");
  }
}
