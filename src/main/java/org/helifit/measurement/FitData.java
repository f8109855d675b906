package org.helifit.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.helifit.model.LinearForm;
import org.helifit.model.Prediction;
import org.helifit.numerics.Vectors;

/** A data set as the fit sees it. */
public record FitData(
    String id, List<Prediction> predictions, double[] values, List<Errors> errors) {
  public static FitData of(DataSet set, List<Prediction> predictions) {
    return new FitData(
        set.id(), predictions, Vectors.of(set.points(), DataPoint::value), set.errors());
  }

  /**
   * A set with a row of coefficients for each point.
   *
   * @param correlation the correlation matrix of the statistical errors, or no rows if there is
   *     none
   */
  public static FitData linear(
      String id, double[][] design, double[] values, List<Errors> errors, double[][] correlation) {
    return new FitData(
        id,
        Arrays.stream(design).<Prediction>map(LinearForm::new).toList(),
        values,
        CorrelationRow.attach(correlation, errors));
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

  public FitData withPredictions(List<Prediction> others) {
    return new FitData(id, others, values, errors);
  }

  public FitData withValues(double[] others) {
    return new FitData(id, predictions, others, errors);
  }

  /** The sets in groups that share no error with each other, in the order of their first sets. */
  public static List<List<FitData>> independentGroups(List<FitData> sets) {
    return ErrorMatrix.linked(sets, FitData::links);
  }

  private Set<String> links() {
    return errors.stream().flatMap(point -> point.links(true).stream()).collect(Collectors.toSet());
  }
}
