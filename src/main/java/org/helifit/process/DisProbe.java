package org.helifit.process;

import java.util.Map;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Charm;
import org.helifit.collinear.Order;

/** A point of inclusive deep inelastic scattering. */
public record DisProbe(Observable observable, Target target, double x, double q2, double beamEnergy)
    implements LeptonProbe {

  @Override
  public Process<DisProbe> process() {
    return Processes.DIS;
  }

  @Override
  public String describe() {
    return "x = %s, Q2 = %s (target %s)".formatted(Rounded.of(x), Rounded.of(q2), target.label());
  }

  /** The same scattering, with a hadron tagged. */
  public SidisProbe tagged(Tagging tagging) {
    return new SidisProbe(observable, target, x, q2, beamEnergy, tagging);
  }

  /** F1 per nucleon at this point, at NLO from the built-in PDF. */
  public double builtinF1() {
    Convolutions convolutions =
        new Convolutions(
            new CollinearInputs(BuiltinSets.proton(), Map.of(), Charm.MASSIVE), Order.NLO);
    return Processes.DIS.unpolarized(this, convolutions, convolutions.expansion(q2, 1)).f1();
  }
}
