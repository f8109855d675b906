package org.helifit.smallx.equations;

import static org.helifit.smallx.equations.Amplitude.G2;
import static org.helifit.smallx.equations.Amplitude.GAMMA_2;
import static org.helifit.smallx.equations.Amplitude.GAMMA_TILDE;
import static org.helifit.smallx.equations.Amplitude.GT;
import static org.helifit.smallx.equations.Region.TRIANGLE;

import java.util.List;

/** The equations of {@link KpsCtt} without quark loops. The quarks still evolve. */
final class KpsCttNf0 {
  /** Eqs. (A1c) and (A1d) at Nf = 0, which drops their sums over quarks too. */
  private static final List<Term> GLUON =
      List.of(
          new Term(GT, TRIANGLE, GT, 3),
          new Term(GT, TRIANGLE, GAMMA_TILDE, 1),
          new Term(GT, TRIANGLE, G2, 2),
          new Term(GT, TRIANGLE, GAMMA_2, 2));

  private KpsCttNf0() {}

  static Kernel kernel(int nf) {
    return Kernel.of(
        "kps-ctt-nf0",
        "arXiv:2503.21006",
        nf,
        List.of(KpsCtt.QUARK, GLUON, KpsCtt.GLUON_2, KpsCtt.NON_SINGLET));
  }
}
