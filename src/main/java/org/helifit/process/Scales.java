package org.helifit.process;

/**
 * The factors by which the square of each renormalization scale differs from its natural value.
 *
 * @param dis of the coupling in the coefficient functions of g1; F1 is as good as measured, and
 *     keeps its scale
 * @param sidis of the coupling in those of g1^h and F1^h
 * @param jets of all scales of jets and dijets at NLO
 * @param hadrons of all scales of hadrons in proton-proton collisions
 */
public record Scales(double dis, double sidis, double jets, double hadrons) {
  public static final Scales NATURAL = new Scales(1, 1, 1, 1);

  /** Each of these times the same one of the others. */
  public Scales times(Scales others) {
    return new Scales(
        dis * others.dis, sidis * others.sidis, jets * others.jets, hadrons * others.hadrons);
  }
}
