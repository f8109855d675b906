package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.numerics.Vectors;

/**
 * A data set as the fit sees it.
 *
 * @param correlation as in {@link DataSet}
 */
public record FitData(
    String id,
    List<Prediction> predictions,
    double[] values,
    List<Errors> errors,
    double[][] correlation) {
  public static FitData of(DataSet set, List<Prediction> predictions) {
    return new FitData(
        set.id(),
        predictions,
        Vectors.of(set.points(), DataPoint::value),
        set.points().stream().map(DataPoint::errors).toList(),
        set.correlation());
  }

  /** With a row of coefficients for each point. */
  public static FitData linear(
      String id, double[][] design, double[] values, List<Errors> errors, double[][] correlation) {
    return new FitData(
        id,
        Arrays.stream(design).<Prediction>map(LinearForm::new).toList(),
        values,
        errors,
        correlation);
  }

  public boolean isLinear() {
    return predictions.stream().allMatch(LinearForm.class::isInstance);
  }

  /** The rows of a linear set. */
  public double[][] design() {
    return predictions.stream()
        .map(form -> ((LinearForm) form).coefficients())
        .toArray(double[][]::new);
  }

  public double[] predicted(double[] parameters) {
    return Vectors.of(predictions, prediction -> prediction.at(parameters));
  }

  public FitData withValues(double[] others) {
    return new FitData(id, predictions, others, errors, correlation);
  }

  /** The sets in groups that share no error with each other, in the order of their first sets. */
  public static List<List<FitData>> independentGroups(List<FitData> sets) {
    List<List<FitData>> groups = new ArrayList<>();
    List<FitData> rest = new ArrayList<>(sets);
    while (!rest.isEmpty()) {
      List<FitData> group = new ArrayList<>(List.of(rest.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        Set<String> names = group.get(i).sharedNames();
        rest.removeIf(
            set ->
                !names.isEmpty()
                    && !Collections.disjoint(names, set.sharedNames())
                    && group.add(set));
      }
      groups.add(group);
    }
    return groups;
  }

  private Set<String> sharedNames() {
    return errors.stream()
        .flatMap(point -> point.shared().stream())
        .map(SharedError::name)
        .collect(Collectors.toSet());
  }
}
