package org.helifit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.helifit.numerics.GaussLegendre;

/** Integrals over x of anything linear in the parameters. */
public final class Integrals {
  private static final GaussLegendre RULE = GaussLegendre.of(4);

  /** In ln x; narrower above x = 0.1, where distributions fall like powers of 1 - x. */
  private static final double PANEL = 0.6;

  private Integrals() {}

  /** Of a function that is smooth between these ends. */
  public static LinearForm of(DoubleFunction<LinearForm> function, double from, double to) {
    if (from < 0.1 && to > 0.1) {
      return of(function, from, 0.1).plus(1, of(function, 0.1, to));
    }
    int panels =
        Math.max(1, (int) Math.ceil(StrictMath.log(to / from) / (to > 0.1 ? PANEL / 2 : PANEL)));
    double width = StrictMath.log(to / from) / panels;
    List<LinearForm> terms = new ArrayList<>();
    for (int panel = 0; panel < panels; panel++) {
      for (int node = 0; node < RULE.nodes().length; node++) {
        double x = from * StrictMath.exp(width * (panel + RULE.nodes()[node]));
        terms.add(function.apply(x).times(width * RULE.weights()[node] * x));
      }
    }
    return terms.stream().reduce((sum, term) -> sum.plus(1, term)).orElseThrow();
  }
}
