package org.helifit.smallx;

import java.util.Arrays;
import org.helifit.model.Extent;
import org.helifit.model.Model;
import org.helifit.model.Quantity;
import org.helifit.smallx.equations.Coupling;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.smallx.solver.Scheme;

/** The default settings and their basis, evolved once for all tests. */
public final class Bases {
  public static final EvolutionSettings DEFAULTS =
      new EvolutionSettings(
          kernel("kps-ctt"),
          new Scheme.Continuum(),
          new Variables(0.1, 1),
          Coupling.Running.of(1, 0.1205));
  public static final EvolutionSettings LATTICE = lattice(0.02);
  public static final Extent EXTENT = new Extent(3e-8, 50);
  public static final Model CONTINUUM = new SmallXPlan(DEFAULTS, EXTENT).solve();

  private Bases() {}

  public static Kernel kernel(String name) {
    return Kernel.ALL.stream()
        .filter(kernel -> kernel.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static EvolutionSettings lattice(double step) {
    return DEFAULTS.with(new Scheme.Lattice(step));
  }

  public static Quantity quantity(String label) {
    return Arrays.stream(Quantity.values())
        .filter(it -> it.label().equals(label))
        .findFirst()
        .orElseThrow();
  }
}
