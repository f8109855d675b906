package org.helifit.report.section;

import java.util.ArrayList;
import java.util.List;
import org.helifit.model.Parameter;
import org.helifit.model.ParameterSpace;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Digits;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Panel;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Section;
import org.helifit.report.page.Text;
import org.helifit.smallx.equations.Amplitude;
import org.helifit.smallx.equations.Coefficient;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryChecks;

/** The evolution itself: arXiv:2308.07461, sections 2.3 and 3.2.3 and appendices B and C. */
final class BasisSection {
  private static final List<Pen> PENS = List.of(Pen.BLUE, Pen.ORANGE, Pen.GREEN);

  private BasisSection() {}

  static List<Section> of(StudyResult fit) {
    TheoryChecks theory = fit.find(Analyses.THEORY);
    if (theory == null) {
      return List.of();
    }
    Section checks = Section.of("numerics", "Checks of the numerics");
    BesselCheck.addTo(checks);
    checks.figure(
        "convergence",
        "Convergence with the step",
        Text.of(
            "The mean replica on lattices of step Δ and in the fit's own scheme, with each"
                + " lattice's difference from that underneath; the teeth come from rounding the limits of the integrals to whole steps."),
        convergence(theory, true),
        convergence(theory, false));
    return List.of(basis(fit, theory), checks);
  }

  private static Axis axis(TheoryChecks theory) {
    return Axis.log(Symbols.X).between(Curves.last(theory.x()), theory.x()[0]);
  }

  private static Section basis(StudyResult fit, TheoryChecks theory) {
    ParameterSpace space = fit.setup().parameters();
    List<Panel> plain = new ArrayList<>();
    List<Panel> primed = new ArrayList<>();
    space
        .groups(Coefficient.BLOCK)
        .forEach(
            (group, parameters) -> {
              double[][] curves = curves(theory, space, parameters);
              if (Vectors.dot(curves[0], curves[0]) > 0) {
                Text title = Symbols.amplitude(group);
                plain.add(panel(theory, List.of("*a*", "*b*", "*c*"), curves).titled(title));
                if (Amplitude.GT.groups().contains(group)
                    || Amplitude.G2.groups().contains(group)) {
                  primed.add(
                      panel(
                              theory,
                              List.of("*a*′", "*b*′", "*c*"),
                              Vectors.combination(new double[] {1, 1}, curves),
                              Vectors.difference(curves[0], curves[1]),
                              curves[2])
                          .titled(title));
                }
              }
            });
    List<Panel> quadratic = quadraticPanels(theory, space);
    Section section =
        Section.of("basis", "Basis functions")
            .figure(
                "basis",
                "The basis functions of Δ*u*^{+}",
                Text.of(
                    "*x* Δ*u*^{+} at {} when one coefficient of one amplitude's initial condition *aη* +"
                        + " *bs*_{10} + *c* is 1 and all others are 0; every replica is a sum of these{}.",
                    Symbols.scale(fit),
                    quadratic.isEmpty() ? "" : " and the quadratic ones"),
                3,
                plain)
            .figure(
                "basis-primed",
                "The primed basis functions",
                Text.of(
                    "The same for the gluon amplitudes, with their initial conditions written as"
                        + " *a*′(*η* + *s*_{10}) + *b*′(*η* − *s*_{10}) + *c*."),
                2,
                primed);
    return quadratic.isEmpty()
        ? section
        : section.figure(
            "basis-quadratic",
            "The quadratic basis functions",
            Text.of(
                "The same for the further terms *dη*^{2} + *eηs*_{10} + *fs*_{10}^{2} of the initial conditions."),
            3,
            quadratic);
  }

  /**
   * A panel for each amplitude whose quadratic terms reach Delta u+; none if the model is linear.
   */
  private static List<Panel> quadraticPanels(TheoryChecks theory, ParameterSpace space) {
    List<Panel> panels = new ArrayList<>();
    space
        .groups(Coefficient.QUADRATIC_BLOCK)
        .forEach(
            (group, parameters) -> {
              double[][] curves = curves(theory, space, parameters);
              if (Vectors.dot(curves[0], curves[0]) > 0) {
                panels.add(
                    panel(theory, List.of("*d*", "*e*", "*f*"), curves)
                        .titled(Symbols.amplitude(group)));
              }
            });
    return panels;
  }

  /** Delta u+ as [parameter][point], with each of these parameters in turn set to 1. */
  private static double[][] curves(
      TheoryChecks theory, ParameterSpace space, List<Parameter> parameters) {
    return parameters.stream()
        .map(parameter -> Vectors.times(theory.uPlusBasis(), space.unit(parameter).coefficients()))
        .toArray(double[][]::new);
  }

  private static Panel panel(TheoryChecks theory, List<String> names, double[]... curves) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < curves.length; i++) {
      Text name = Text.of(names.get(i) + " = 1");
      layers.add(Layer.line(name, PENS.get(i), theory.x(), Curves.timesX(theory.x(), curves[i])));
    }
    return Panel.of(axis(theory), Axis.linear(Symbols.timesX(Quantity.U_PLUS)), layers);
  }

  private static Panel convergence(TheoryChecks theory, boolean even) {
    double[] x = theory.x();
    double[] fitted = Curves.timesX(x, even ? theory.fitted().uPlus() : theory.fitted().uMinus());
    List<Layer> curves = new ArrayList<>();
    List<Layer> differences = new ArrayList<>();
    for (TheoryChecks.Curves lattice : theory.lattices()) {
      Text name = Text.of("Δ = {}", Digits.brief(TheoryChecks.STEPS.get(curves.size())));
      Pen pen = PENS.get(curves.size() % PENS.size());
      double[] y = Curves.timesX(x, even ? lattice.uPlus() : lattice.uMinus());
      curves.add(Layer.line(name, pen, x, y));
      differences.add(Layer.line(name, pen, x, Vectors.difference(y, fitted)));
    }
    curves.add(Layer.line(Text.of("as fitted"), Pen.BLACK.dashed(), x, fitted));
    return Panel.of(
            axis(theory),
            Axis.linear(Symbols.timesX(even ? Quantity.U_PLUS : Quantity.U_MINUS)),
            curves)
        .withStrip(Axis.linear("difference"), differences);
  }
}
