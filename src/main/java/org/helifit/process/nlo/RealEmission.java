package org.helifit.process.nlo;

/**
 * Three outgoing partons in one sector of Frixione, Kunszt and Signer (hep-ph/9512328). In sector j
 * only parton 5 may be soft, and it may be collinear only to leg j, which is 1, 2 or 3.
 */
final class RealEmission {
  private final TwoToThree matrixElement = new TwoToThree();

  // The energy and the unit vector of the legs 1 to 5.
  private final double[] energy = {0, 0.5, 0.5, 0, 0, 0};
  private final double[] nx = new double[6];
  private final double[] ny = new double[6];
  private final double[] nz = {0, 1, -1, 0, 0, 0};

  private double cosPhi;
  private double sinPhi;

  /** Points parton 3 into the xz plane, and sets the azimuth of parton 5 about leg j from there. */
  void orient(double cosTheta, double sinTheta, double phi) {
    nx[3] = sinTheta;
    nz[3] = cosTheta;
    cosPhi = StrictMath.cos(phi);
    sinPhi = StrictMath.sin(phi);
  }

  /** Gives parton 5 the energy xi / 2, and 1 - cos(theta) = m against the sector's leg. */
  void place(int sector, double xi, double m) {
    double sin = Math.sqrt(m * (2 - m));
    nx[5] = (1 - m) * nx[sector] + sin * cosPhi * nz[sector];
    ny[5] = sin * sinPhi;
    nz[5] = (1 - m) * nz[sector] - sin * cosPhi * nx[sector];
    energy[5] = xi / 2;
    energy[3] = (1 - xi) / (2 - xi * chord2(3, 5) / 2);
    double x = -energy[3] * nx[3] - energy[5] * nx[5];
    double y = -energy[5] * ny[5];
    double z = -energy[3] * nz[3] - energy[5] * nz[5];
    energy[4] = Math.sqrt(x * x + y * y + z * z);
    nx[4] = x / energy[4];
    ny[4] = y / energy[4];
    nz[4] = z / energy[4];
  }

  /** The momentum of an outgoing leg, as last placed. */
  Momentum momentum(int leg) {
    return Momentum.massless(energy[leg] * nx[leg], energy[leg] * ny[leg], energy[leg] * nz[leg]);
  }

  /** Adds a multiple of T(xi, m): the sector's share of R, times xi^2 m so that it stays finite. */
  void addT(TaggedWeights sum, double factor, int sector, double xi, double m) {
    place(sector, xi, m);
    for (int i = 1; i < 5; i++) {
      for (int j = i + 1; j <= 5; j++) {
        matrixElement.set(i, j, energy[i] * energy[j] * chord2(i, j));
      }
    }
    matrixElement.evaluate();
    double all = 0;
    for (int i = 3; i <= 5; i++) {
      for (int k = 1; k <= 5; k++) {
        all += k == i ? 0 : v(i, k);
      }
    }
    // R holds all 6 orders of the outgoing legs. A beam's sector stands for 3, and sector 3 for 6.
    double n = sector == 3 ? 1 : 0.5;
    double phaseSpace = energy[3] * energy[3] / (4 * (1 - xi));
    sum.add(factor * n * xi * xi * m * phaseSpace * v(5, sector) / all, matrixElement.real);
  }

  /** This grows where parton i is soft or collinear to leg k. */
  private double v(int i, int k) {
    return matrixElement.r(i, k) * energy[k] / energy[i];
  }

  /** 2 (1 - cos(theta)) between two legs, in a form that keeps its precision at small angles. */
  private double chord2(int i, int j) {
    double x = nx[i] - nx[j];
    double y = ny[i] - ny[j];
    double z = nz[i] - nz[j];
    return x * x + y * y + z * z;
  }
}
