package org.helifit.smallx.equations;

import static org.helifit.smallx.equations.Amplitude.G2;
import static org.helifit.smallx.equations.Amplitude.GT;
import static org.helifit.smallx.equations.Amplitude.Q;
import static org.helifit.smallx.equations.Amplitude.QT;
import static org.helifit.smallx.equations.Kernel.NC;
import static org.helifit.smallx.equations.Region.RECTANGLE;
import static org.helifit.smallx.equations.Region.TRIANGLE;

import java.util.List;

/** The equations of {@link KpsCtt}, corrected by the quark-gluon transitions Qt. */
public final class KpsCtt2024 {
  /** Qt evolves over the region of Eq. (A1e), and joins the first integrand of Eq. (A1c). */
  private static final List<Term> TRANSITIONS =
      List.of(
          new Term(QT, RECTANGLE, Q, -1),
          new Term(QT, RECTANGLE, G2, -2),
          new Term(GT, TRIANGLE, QT, -1 / (2.0 * NC)));

  private KpsCtt2024() {}

  public static Kernel kernel(int nf) {
    return Kernel.of(
        "kps-ctt-2024", "arXiv:2406.11647", nf, List.of(KpsCtt.kernel(nf).terms(), TRANSITIONS));
  }
}
