package org.helifit.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.helifit.model.Integrals;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;

/** A model's curves at falling x, as [point][parameter] and not times x. */
final class Tabulation {
  private Tabulation() {}

  static Map<Quantity, double[][]> curves(
      Model model, double[] x, double q2, List<Quantity> quantities) {
    Map<Quantity, double[][]> curves =
        sums(quantities, Arrays.stream(x).mapToObj(at -> joined(model.partons(at, q2))).toList());
    // In MSbar, g1 has coefficient functions beyond its partons.
    if (model.collinear().isPresent()) {
      quantities.stream()
          .filter(Quantity::isG1)
          .forEach(g1 -> curves.put(g1, model.curve(g1, x, q2)));
    }
    return curves;
  }

  /** Each of {@link AnalysisGrid#MOMENTS}, integrated from each point up to the first. */
  static Map<Quantity, double[][]> integrals(Model model, double[] x, double q2) {
    return integrals(model, at -> model.partons(at, q2), x);
  }

  /** The same from a function that gives the model's partons. */
  static Map<Quantity, double[][]> integrals(
      Model model, DoubleFunction<List<LinearForm>> partons, double[] x) {
    List<LinearForm> sums =
        new ArrayList<>(
            List.of(
                new LinearForm(new double[Parton.values().length * model.parameters().size()])));
    for (int i = 1; i < x.length; i++) {
      sums.add(
          sums.get(i - 1).plus(1, Integrals.of(at -> joined(partons.apply(at)), x[i], x[i - 1])));
    }
    return sums(AnalysisGrid.MOMENTS, sums);
  }

  /** All partons, end to end in one form. */
  private static LinearForm joined(List<LinearForm> partons) {
    return new LinearForm(Vectors.joined(partons.stream().map(LinearForm::coefficients)));
  }

  private static Map<Quantity, double[][]> sums(
      List<Quantity> quantities, List<LinearForm> points) {
    double[][][] partons = new double[points.size()][Parton.values().length][];
    for (int i = 0; i < partons.length; i++) {
      double[] all = points.get(i).coefficients();
      int size = all.length / partons[i].length;
      Arrays.setAll(
          partons[i], parton -> Arrays.copyOfRange(all, parton * size, (parton + 1) * size));
    }
    return Quantity.each(
        quantities,
        quantity ->
            Arrays.stream(partons)
                .map(rows -> Vectors.combination(quantity.weights(), rows))
                .toArray(double[][]::new));
  }
}
