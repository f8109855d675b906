package org.helifit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helifit.numerics.Vectors;

/**
 * Predictions that are evaluated together, to the same bits as one by one. The rows of a single
 * quadratic form are too short to vectorize well, so here the innermost loop runs over the forms.
 */
public final class PredictionStack {
  private final List<Prediction> predictions;

  /** Which predictions have their quadratic part in the stack, and the parts themselves. */
  private final int[] stacked;

  private final List<QuadraticForm> forms = new ArrayList<>();

  /** For each column j of the triangles, their entries from the diagonal down: [j][i - j][form]. */
  private final double[][][] entries;

  /** The linear parts of the stacked predictions; an empty row where there is none. */
  private final double[][] linear;

  /** Forms in other parameters than the first one's stay out of the stack. */
  public PredictionStack(List<Prediction> predictions) {
    this.predictions = predictions;
    IntStream.Builder taken = IntStream.builder();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < predictions.size(); i++) {
      Prediction whole = predictions.get(i);
      Prediction part = whole instanceof ShiftedQuadratic sum ? sum.quadratic() : whole;
      if (part instanceof QuadraticForm form && fits(form)) {
        taken.add(i);
        forms.add(form);
        rows.add(
            whole instanceof ShiftedQuadratic sum ? sum.linear().coefficients() : new double[0]);
      }
    }
    stacked = taken.build().toArray();
    linear = rows.toArray(double[][]::new);
    entries = entries(forms);
  }

  private boolean fits(QuadraticForm form) {
    return forms.isEmpty()
        || form.start() == forms.get(0).start()
            && form.triangle().length == forms.get(0).triangle().length;
  }

  private static double[][][] entries(List<QuadraticForm> forms) {
    int size = forms.isEmpty() ? 0 : forms.get(0).triangle().length;
    double[][][] entries = new double[size][][];
    Arrays.setAll(entries, j -> new double[size - j][forms.size()]);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < forms.size(); k++) {
        double[] row = forms.get(k).triangle()[i];
        for (int j = 0; j <= i; j++) {
          entries[j][i - j][k] = row[j];
        }
      }
    }
    return entries;
  }

  /** The value of each prediction. */
  public double[] at(double[] parameters) {
    double[] sums = new double[forms.size()];
    for (int j = 0; j < entries.length; j++) {
      int from = forms.get(0).start() + j;
      double[] weights = Arrays.copyOfRange(parameters, from, from + entries[j].length);
      Vectors.addScaled(sums, weights[0], Vectors.combination(weights, entries[j]));
    }
    double[] shifts = Vectors.times(linear, parameters);
    double[] values = new double[predictions.size()];
    int k = 0;
    for (int i = 0; i < values.length; i++) {
      if (k < stacked.length && stacked[k] == i) {
        values[i] = forms.get(k).factor() * sums[k] + shifts[k];
        k++;
      } else {
        values[i] = predictions.get(i).at(parameters);
      }
    }
    return values;
  }
}
