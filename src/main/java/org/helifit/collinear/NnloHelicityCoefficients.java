package org.helifit.collinear;

/**
 * The coefficient functions of 2 g1 at order (alpha_s / 4 pi)^2, in the scheme of {@link
 * NnloPolarized}: Zijlstra and van Neerven, Nucl. Phys. B417 (1994) 61, with its errata. The
 * pure-singlet and gluon functions are for one flavour.
 *
 * <p>An instance gives the ordinary functions of x, each of which is a {@link Shape}. They are
 * helifit's fits to the exact functions, with the exact first moments imposed, and are good to 2e-4
 * for x from 1e-7 to 0.9.
 */
final class NnloHelicityCoefficients extends NnloFormulas {
  NnloHelicityCoefficients(Fraction at) {
    super(at);
  }

  /** What one flavour adds to 2 g1: c_ns * Delta q+ + c_ps * Delta Sigma + c_g * Delta g. */
  static NnloCoefficients.Terms g1(int nf) {
    return new NnloCoefficients.Terms(
        NnloCoefficients.soft(nf).plus(Shape.G1_QUARK, 1).plus(Shape.G1_QUARK_NF, nf),
        new ShapeSum().plus(Shape.G1_SINGLET, 1),
        new ShapeSum().plus(Shape.G1_GLUON, 1));
  }

  /** Delta c_ns without its terms in nf. */
  double quark() {
    double sum = -152.756 + 116.531 * x - 207.401 * pow(x, 2) - 49.9915 * l0;
    sum += (-31.3858 + 220.985 * x) * pow(l0, 2) - (3.85315 + 5.18653 * x) * pow(l0, 3);
    sum += (-219.646 + 367.33 * x1) * l1 + 115.861 * pow(l1, 2) - 14.4457 * pow(l1, 3);
    sum += 277.493 * pow(l0, 2) * l1;
    return sum;
  }

  /** What multiplies nf in Delta c_ns. */
  double quarkNf() {
    double sum = -5.60701 - 28.1717 * x + (8.90957 - 13.685 * x) * l0 + 2.22304 * pow(l0, 2);
    sum += (18.7351 - 26.511 * x1) * l1 - 1.75542 * pow(l1, 2) - 15.8484 * l0 * l1;
    sum += -1.53528 * pow(l0, 2) * l1;
    return sum;
  }

  /** Delta c_ps. */
  double singlet() {
    double sum = 47.6254 + 8.44037 * x - 34.97 * pow(x, 2) + (61.0096 + 20.4278 * x) * l0;
    sum += (33.1235 + 20.1508 * x) * pow(l0, 2) + (4.43892 + 6.02876 * x) * pow(l0, 3);
    sum += -16.7034 * l1 + 2.60652 * pow(l1, 2);
    return x1 * sum;
  }

  /** Delta c_g. */
  double gluon() {
    double sum = 221.825 - 85.1552 * x + (370.651 + 493.656 * x + 150.495 * pow(x, 2)) * l0;
    sum += (162.413 - 214.736 * x) * pow(l0, 2) + (16.2243 + 17.0136 * x) * pow(l0, 3);
    sum += -19.9689 * pow(l1, 2) + (6.60013 - 14.0143 * x1) * pow(l1, 3) + 497.916 * l0 * l1;
    sum += -201.339 * pow(l0, 2) * l1;
    return sum;
  }
}
