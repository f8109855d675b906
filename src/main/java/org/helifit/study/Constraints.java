package org.helifit.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.inference.LinearConstraint;
import org.helifit.model.Model;
import org.helifit.numerics.Range;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.study.card.Constraint;
import org.helifit.study.input.PartonValues;
import org.helifit.study.input.StudyInputs;

/** The card's constraints as linear inequalities, imposed at 20 points a decade and at least 25. */
public final class Constraints {
  private static final int LEAST_POINTS = 25;

  private Constraints() {}

  static List<LinearConstraint> rows(
      List<Constraint> constraints, Model model, Supplier<PartonSet> pdf) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (Constraint constraint : constraints) {
      PartonSet.Slice unpolarized = constraint.positivity() ? pdf.get().at(constraint.q2()) : null;
      for (double x : points(constraint.x())) {
        double factor = constraint.timesX() ? x : 1;
        double most =
            unpolarized == null
                ? Double.POSITIVE_INFINITY
                : factor * PartonValues.at(unpolarized, x).of(constraint.quantity());
        if (!(Math.max(constraint.lower(), -most) < Math.min(constraint.upper(), most))) {
          throw new InputException(
              String.format(
                  Locale.ROOT,
                  "the constraint '%s' is infeasible at x = %.4g, where the unpolarized PDF is %.3g and leaves no room; narrow its x%s",
                  constraint.name(),
                  x,
                  most + 0.0,
                  most > 0 ? ", or loosen its bounds" : ""));
        }
        rows.add(
            new LinearConstraint(
                constraint.name(),
                model.at(constraint.quantity(), x, constraint.q2()).times(factor).coefficients(),
                Math.max(constraint.lower(), -most),
                Math.min(constraint.upper(), most)));
      }
    }
    return rows;
  }

  /** By the name of each constraint of positivity, its points and the first variant's PDF there. */
  public static Map<String, double[][]> unpolarized(StudyInputs inputs) {
    Map<String, double[][]> curves = new LinkedHashMap<>();
    for (Constraint constraint : inputs.card().fit().constraints()) {
      if (constraint.positivity()) {
        PartonSet.Slice slice = inputs.variants().pdf(0).set().get().at(constraint.q2());
        double[] x = points(constraint.x());
        curves.put(
            constraint.name(),
            new double[][] {
              x,
              Arrays.stream(x)
                  .map(at -> PartonValues.at(slice, at).of(constraint.quantity()))
                  .toArray()
            });
      }
    }
    return curves;
  }

  private static double[] points(Range x) {
    if (x.lower() == x.upper()) {
      return new double[] {x.lower()};
    }
    int count = Math.max(LEAST_POINTS, AnalysisGrid.points(x.upper(), x.lower()).length);
    return Vectors.logSpaced(x.upper(), x.lower(), count);
  }
}
