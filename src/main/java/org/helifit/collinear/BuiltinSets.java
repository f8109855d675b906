package org.helifit.collinear;

/**
 * The PDFs and FFs that need no file: published inputs, evolved when first asked and only as far as
 * asked. Different threads can evolve different sets at the same time.
 */
public final class BuiltinSets {
  /**
   * From here up, the NNLO proton agrees with its authors' grid. Below, it differs from it by up to
   * 6% in the light partons, for no known reason.
   */
  public static final double NNLO_PROTON_CHECKED_FROM_X = 0.004;

  static final GridKernels SPACE_LIKE =
      new GridKernels(Splitting.Kind.SPACE_LIKE, new NestedGrid(1e-9, 1.0 / 7, 4));
  static final GridKernels TIME_LIKE =
      new GridKernels(Splitting.Kind.TIME_LIKE, new NestedGrid(5e-3, 1.0 / 16, 3));

  private static final PartonSet PROTON =
      new EvolvedSet("built-in proton PDF (MSTW2008 NLO)", SPACE_LIKE, Mstw2008.nlo());
  private static final PartonSet NNLO_PROTON =
      new EvolvedSet("built-in proton PDF (MSTW2008 NNLO)", SPACE_LIKE, Mstw2008.nnlo());
  private static final PartonSet PION =
      new EvolvedSet("built-in pi+ FF (DSS07 NLO)", TIME_LIKE, Dss07.pion());
  private static final PartonSet KAON =
      new EvolvedSet("built-in K+ FF (DSS07 NLO)", TIME_LIKE, Dss07.kaon());
  private static final PartonSet HADRON =
      new SummedSet("built-in h+ FF (DSS07 NLO pi+ and K+)", PION, KAON);

  private BuiltinSets() {}

  /** The proton at NLO. */
  public static PartonSet proton() {
    return PROTON;
  }

  /** The proton that goes with coefficient functions of this order. */
  public static PartonSet proton(Order order) {
    return order == Order.NNLO ? NNLO_PROTON : PROTON;
  }

  public static PartonSet pion() {
    return PION;
  }

  public static PartonSet kaon() {
    return KAON;
  }

  /**
   * The sum of pi+ and K+. It lacks protons, so it is too low, by a factor that nearly cancels in
   * A1^h.
   */
  public static PartonSet hadron() {
    return HADRON;
  }
}
