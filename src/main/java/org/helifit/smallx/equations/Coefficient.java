package org.helifit.smallx.equations;

import java.util.Arrays;
import java.util.Locale;
import org.helifit.model.LinearForm;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;

/** The parameters of an amplitude's initial condition a eta + b s10 + c: Eqs. (22) and (25). */
public enum Coefficient {
  A,
  B,
  C;

  /** The block of the small-x parameters. */
  public static final String BLOCK = "small-x";

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Parameter of(String group) {
    return new Parameter(BLOCK, group, label());
  }

  /** Those of each amplitude of a kernel in turn. */
  public static ParameterSpace space(Kernel kernel) {
    return new ParameterSpace(
        kernel.amplitudes().stream()
            .flatMap(amplitude -> amplitude.groups().stream())
            .flatMap(group -> Arrays.stream(values()).map(coefficient -> coefficient.of(group)))
            .toList());
  }

  /** Its counterpart in a' (eta + s10) + b' (eta - s10) + c, Eq. (40). */
  public LinearForm primed(ParameterSpace space, String group) {
    return this == C
        ? space.unit(of(group))
        : space.unit(A.of(group)).plus(this == A ? 1 : -1, space.unit(B.of(group))).times(0.5);
  }
}
