package org.helifit.smallx.equations;

import static org.helifit.smallx.equations.Amplitude.G2;
import static org.helifit.smallx.equations.Amplitude.GAMMA_2;
import static org.helifit.smallx.equations.Amplitude.GAMMA_BAR;
import static org.helifit.smallx.equations.Amplitude.GAMMA_TILDE;
import static org.helifit.smallx.equations.Amplitude.GT;
import static org.helifit.smallx.equations.Amplitude.NS;
import static org.helifit.smallx.equations.Amplitude.Q;
import static org.helifit.smallx.equations.Kernel.NC;
import static org.helifit.smallx.equations.Region.BOTH;
import static org.helifit.smallx.equations.Region.RECTANGLE;
import static org.helifit.smallx.equations.Region.TRIANGLE;

import java.util.List;

/** The equations of arXiv:2308.07461 at large Nc and Nf, as its appendix A prints them. */
public final class KpsCtt {
  /** Eq. (A1a), and (A1b) for the neighbour. */
  static final List<Term> QUARK =
      List.of(
          new Term(Q, TRIANGLE, Q, 1),
          new Term(Q, TRIANGLE, GT, 2),
          new Term(Q, TRIANGLE, GAMMA_TILDE, 2),
          new Term(Q, TRIANGLE, GAMMA_BAR, -1),
          new Term(Q, TRIANGLE, G2, 2),
          new Term(Q, TRIANGLE, GAMMA_2, 2),
          new Term(Q, BOTH, Q, 0.5),
          new Term(Q, BOTH, G2, 0.5 * 2));

  /** Eq. (A1e), and (A1f) for the neighbour. */
  static final List<Term> GLUON_2 =
      List.of(new Term(G2, RECTANGLE, GT, 2), new Term(G2, RECTANGLE, G2, 2 * 2));

  /** Eq. (A5). */
  static final List<Term> NON_SINGLET = List.of(new Term(NS, BOTH, NS, 0.5));

  private KpsCtt() {}

  /** Eq. (A1c), and (A1d) for the neighbour. */
  static List<Term> gluon(int nf) {
    return List.of(
        new Term(GT, TRIANGLE, GT, 3),
        new Term(GT, TRIANGLE, GAMMA_TILDE, 1),
        new Term(GT, TRIANGLE, G2, 2),
        new Term(GT, TRIANGLE, GAMMA_2, 2 - nf / (2.0 * NC)),
        new Term(GT, TRIANGLE, GAMMA_BAR, -1 / (4.0 * NC)),
        new Term(GT, RECTANGLE, Q, -1 / (4.0 * NC)),
        new Term(GT, RECTANGLE, G2, -2 * nf / (4.0 * NC)));
  }

  public static Kernel kernel(int nf) {
    return Kernel.of(
        "kps-ctt", "arXiv:2308.07461", nf, List.of(QUARK, gluon(nf), GLUON_2, NON_SINGLET));
  }
}
