package org.helifit.smallx.equations;

import java.util.List;
import java.util.Locale;
import org.helifit.model.LinearForm;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;

/**
 * The parameters of an amplitude's initial condition a eta + b s10 + c + d eta^2 + e eta s10 + f
 * s10^2. Eqs. (22) and (25) have the first three; the quadratic terms are optional.
 */
public enum Coefficient {
  A,
  B,
  C,
  D,
  E,
  F;

  public static final List<Coefficient> LINEAR = List.of(A, B, C);
  public static final List<Coefficient> QUADRATIC = List.of(D, E, F);

  /** The block of the parameters a, b and c. */
  public static final String BLOCK = "small-x";

  /** The block of the parameters d, e and f. */
  public static final String QUADRATIC_BLOCK = "small-x quadratic";

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** This coefficient of the amplitude that a group names, such as "Qu". */
  public Parameter of(String group) {
    return new Parameter(LINEAR.contains(this) ? BLOCK : QUADRATIC_BLOCK, group, label());
  }

  /** The linear parameters of a kernel: Qu.a, Qu.b, Qu.c, Qd.a and so on. */
  public static ParameterSpace space(Kernel kernel) {
    return parameters(kernel, LINEAR);
  }

  /** The quadratic parameters of a kernel: Qu.d, Qu.e, Qu.f, Qd.d and so on. */
  public static ParameterSpace quadraticSpace(Kernel kernel) {
    return parameters(kernel, QUADRATIC);
  }

  private static ParameterSpace parameters(Kernel kernel, List<Coefficient> coefficients) {
    return new ParameterSpace(
        kernel.amplitudes().stream()
            .flatMap(amplitude -> amplitude.groups().stream())
            .flatMap(group -> coefficients.stream().map(coefficient -> coefficient.of(group)))
            .toList());
  }

  /**
   * Its counterpart when the linear terms are written a' (eta + s10) + b' (eta - s10) + c, Eq.
   * (40). That changes a and b alone.
   */
  public LinearForm primed(ParameterSpace space, String group) {
    return this == A || this == B
        ? space.unit(A.of(group)).plus(this == A ? 1 : -1, space.unit(B.of(group))).times(0.5)
        : space.unit(of(group));
  }
}
