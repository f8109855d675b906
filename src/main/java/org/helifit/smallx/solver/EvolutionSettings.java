package org.helifit.smallx.solver;

import org.helifit.model.Validity;
import org.helifit.numerics.Range;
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

  /** The lattice's step in ln x; 0 in the continuum. */
  public double resolution() {
    return scheme instanceof Scheme.Lattice lattice ? lattice.step() / Variables.LOG_UNIT : 0;
  }

  /**
   * Below x0, and at the scales of the paper's data and forecasts: no logarithm of Q2 is resummed.
   */
  public Validity validity() {
    return new Validity("small-x evolution", new Range(0, x0()), new Range(1.69, 50), null);
  }
}
