package org.helifit.allx;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.helifit.collinear.Flavours;
import org.helifit.collinear.HelicityInputs;

/** The six distributions at Q0 that the DGLAP model fits. */
public enum Input {
  UV(Flavours.UP, 1, 1),
  DV(Flavours.DOWN, 1, 1),
  UBAR(Flavours.UP, 2, 0),
  DBAR(Flavours.DOWN, 2, 0),
  /** The strange quark, which is taken to equal its antiquark. */
  S(Flavours.STRANGE, 2, 0),
  G(Flavours.GLUON, 1, 0);

  /** The block of their parameters. */
  public static final String BLOCK = "dglap";

  private final int parton;
  private final double plus;
  private final double minus;

  Input(int parton, double plus, double minus) {
    this.parton = parton;
    this.plus = plus;
    this.minus = minus;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  HelicityInputs.Family family(DoubleFunction<double[]> shapes) {
    return new HelicityInputs.Family(parton, plus, minus, shapes);
  }
}
