package org.helifit.smallx.equations;

/** alpha_s of a dipole. */
public sealed interface Coupling {
  double at(double s10);

  /** The distance in s10 and eta over which a solution changes by its own size. */
  double scale();

  /** At one loop, Eq. (16), with the Landau pole at s10 = -s0. */
  record Running(double s0) implements Coupling {
    public static Running of(double lambda, double lambdaQcd) {
      return new Running(2 * Variables.LOG_UNIT * StrictMath.log(lambda / lambdaQcd));
    }

    @Override
    public double at(double s10) {
      return Variables.LOG_UNIT * 12 * Math.PI / (11 * Kernel.NC - 2 * Kernel.NF) / (s10 + s0);
    }

    @Override
    public double scale() {
      return s0;
    }
  }

  /** The same for all dipoles. */
  record Fixed(double alphaS) implements Coupling {
    @Override
    public double at(double s10) {
      return alphaS;
    }

    @Override
    public double scale() {
      return 1 / Math.sqrt(alphaS);
    }
  }
}
