package org.helifit.smallx.solver;

import org.helifit.smallx.equations.Coupling;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Variables;

/** All that the basis functions depend on. */
public record EvolutionSettings(
    Kernel kernel, Scheme scheme, Variables variables, Coupling coupling) {
  public EvolutionSettings with(Scheme other) {
    return new EvolutionSettings(kernel, other, variables, coupling);
  }

  public double x0() {
    return variables.x0();
  }

  /** alpha_s at the scale Q2, in GeV^2. */
  public double alphaS(double q2) {
    return coupling.at(variables.s10(q2));
  }
}
