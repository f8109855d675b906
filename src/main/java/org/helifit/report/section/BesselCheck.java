package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Text;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.UncutNonSinglet;

/** The non-singlet recursion against its solution in Bessel functions; the same for any fit. */
final class BesselCheck {
  private static final double COUPLING = 0.3;
  private static final double X0 = 0.1;

  private static final double STEP = 0.03;
  private static final double SIZE = 0.3;
  private static final double LAST_ETA = 7.5;

  /** An hPDF needs the recursion once for each s10, so it is summed on a coarser lattice. */
  private static final double COARSE_STEP = 0.16;

  /** In coarse steps: Q2 is about 10 GeV^2 at Lambda = 1 GeV, and x reaches about 1e-5. */
  private static final int SCALE_STEPS = 10;

  private static final int RAPIDITY_STEPS = 50;

  private static final Text ETA = Text.of("*η*");
  private static final Text AMPLITUDE = Text.of("*G*^{NS}");
  private static final Text EXACT = Text.of("Bessel solution");
  private static final List<String> STARTS = List.of("*η*", "*s*_{10}", "1");
  private static final List<Pen> PENS = List.of(Pen.SKY, Pen.ORANGE, Pen.GREEN);

  private BesselCheck() {}

  static void addTo(Section section) {
    List<Layer> plain = new ArrayList<>();
    List<Layer> sizes = new ArrayList<>();
    List<Layer> partons = new ArrayList<>();
    List<Layer> cusps = new ArrayList<>();
    for (int i = 0; i < STARTS.size(); i++) {
      UncutNonSinglet model = new UncutNonSinglet(COUPLING, X0, Coefficient.LINEAR.get(i));
      Text name = Text.of("recursion from " + STARTS.get(i));
      List<Layer> amplitude = amplitude(model, SIZE, name, PENS.get(i));
      plain.addAll(amplitude);
      sizes.addAll(absolute(amplitude));
      partons.addAll(absolute(parton(model, name, PENS.get(i))));
      double size = SIZE * (2 * i + 1);
      Text label = Text.of("*s*_{10} = {}", Digits.brief(size));
      cusps.addAll(
          absolute(
              amplitude(
                  new UncutNonSinglet(COUPLING, X0, Coefficient.B), size, label, Pen.nth(i))));
    }
    Axis size = Axis.log("|{}|", AMPLITUDE);
    section.figure(
        "non-singlet",
        "The non-singlet amplitude against its exact solution",
        Text.of(
            "At *α*_{s} = {}, *x*_{0} = {} and without the cut *s*_{10} > 0 the equation has a"
                + " solution in Bessel functions, shown at *s*_{10} = {} for each initial condition"
                + " beside the recursion of step {}.",
            Digits.brief(COUPLING), Digits.brief(X0), Digits.brief(SIZE), Digits.brief(STEP)),
        Panel.of(Axis.linear(ETA), Axis.linear(AMPLITUDE), plain),
        Panel.of(Axis.linear(ETA), size.between(0.03, Double.NaN), sizes));
    section.figure(
        "non-singlet-sign",
        "Its change of sign, and its hPDF",
        Text.of(
            "Cusps mark where the amplitude that starts as *s*_{10} changes sign (left); Δ*u*^{−} is"
                + " the sum of either solution over a lattice of step {}, near *Q*^{2} = 10 GeV^{2}"
                + " (right).",
            Digits.brief(COARSE_STEP)),
        Panel.of(Axis.linear(ETA).between(1.5, LAST_ETA), size.between(0.01, Double.NaN), cusps),
        Panel.of(Axis.log(Symbols.X), Axis.log("|{}|", Symbols.of(Quantity.U_MINUS)), partons));
  }

  private static List<Layer> pair(Text name, Pen pen, double[] x, double[] found, double[] exact) {
    return List.of(
        Layer.line(name, pen, x, found), Layer.line(EXACT, Pen.BLACK.dotted(), x, exact));
  }

  private static List<Layer> amplitude(UncutNonSinglet model, double size, Text name, Pen pen) {
    int first = (int) Math.round(size / STEP);
    int last = (int) Math.round(LAST_ETA / STEP);
    double[] lattice = model.lattice(STEP, first, last);
    double[] eta = Vectors.of((last - first) / 2 + 1, i -> (first + 2 * i) * STEP);
    double[] found = Vectors.of(eta.length, i -> lattice[first + 2 * i]);
    return pair(
        name, pen, eta, found, Vectors.of(eta.length, i -> model.exact(first * STEP, eta[i])));
  }

  /** The lattice form of the integral for Delta q-: arXiv:2308.07461, section 2.3. */
  private static List<Layer> parton(UncutNonSinglet model, Text name, Pen pen) {
    int last = RAPIDITY_STEPS + SCALE_STEPS;
    double[] x = new double[RAPIDITY_STEPS];
    double[] found = new double[x.length];
    double[] exact = new double[x.length];
    for (int i = 0; i < last - 1; i++) {
      double[] lattice = model.lattice(COARSE_STEP, i, last - 1);
      for (int j = i + 1; j < last && j - i <= RAPIDITY_STEPS; j++) {
        // The node counts from the first rapidity Y with j - i <= Y and j < Y + S.
        int from = Math.max(j - i, j + 1 - SCALE_STEPS) - 1;
        found[from] += lattice[j];
        exact[from] += model.exact(i * COARSE_STEP, j * COARSE_STEP);
      }
    }
    double weight = COARSE_STEP * COARSE_STEP / (Math.PI * Math.PI);
    for (int n = 0; n < x.length; n++) {
      x[n] = StrictMath.exp(-(n + 1) * COARSE_STEP / Variables.LOG_UNIT);
      found[n] = weight * found[n] + (n > 0 ? found[n - 1] : 0);
      exact[n] = weight * exact[n] + (n > 0 ? exact[n - 1] : 0);
    }
    return pair(name, pen, x, found, exact);
  }

  private static List<Layer> absolute(List<Layer> layers) {
    return layers.stream()
        .map(
            one ->
                Layer.line(
                    one.name(),
                    one.pen(),
                    one.x(),
                    Arrays.stream(one.y()).map(Math::abs).toArray()))
        .toList();
  }
}
