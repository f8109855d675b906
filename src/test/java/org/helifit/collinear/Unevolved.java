package org.helifit.collinear;

/** For benchmarks. */
public final class Unevolved {
  private Unevolved() {}

  /** The built-in PDF before its first step. */
  public static PartonSet proton() {
    return new EvolvedSet("proton", BuiltinSets.SPACE_LIKE, Mstw2008.nlo());
  }
}
