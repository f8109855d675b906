package org.helifit.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.helifit.error.InputException;
import org.helifit.measurement.Errors;
import org.helifit.measurement.FitData;
import org.helifit.model.Model;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.MeanAndCovariance;
import org.helifit.study.card.RunCard;

/**
 * A reference set's mean and covariance in a window of x, to be fitted as data.
 *
 * @param window the matched quantities at each point of the window in turn
 */
public record Matching(RunCard.DglapBlock card, double q2, MeanAndCovariance window) {
  /** Smooth replicas leave little to learn from more points than these in a narrow window. */
  static final int POINTS = 3;

  /** Independent errors of this part of the set's own keep the covariance from being singular. */
  private static final double FLOOR = 0.1;

  public Matching {
    for (int i = 0; i < window.mean().length; i++) {
      if (!(window.parameter(i).std() > 0)) {
        throw new InputException(
            "dglap.match: %s is the same in all replicas of %s, so it has no error to be matched with"
                .formatted(card.match().get(i % card.match().size()).label(), card.set()));
      }
    }
  }

  static double[] points(RunCard.DglapBlock card) {
    return Vectors.logSpaced(card.window().upper(), card.window().lower(), POINTS);
  }

  /** None if nothing is matched. */
  public List<FitData> data(Model model) {
    int size = window.mean().length;
    if (size == 0) {
      return List.of();
    }
    double[][] design = new double[size][];
    double[][] correlation = new double[size][size];
    List<Errors> errors = new ArrayList<>();
    int matched = card.match().size();
    for (int i = 0; i < size; i++) {
      design[i] =
          model.at(card.match().get(i % matched), points(card)[i / matched], q2).coefficients();
      double error = window.parameter(i).std();
      errors.add(new Errors(error, FLOOR * error, 0, Map.of()));
      for (int j = 0; j < size; j++) {
        correlation[i][j] = window.covariance()[i][j] / (error * window.parameter(j).std());
      }
    }
    return List.of(FitData.linear("dglap-matching", design, window.mean(), errors, correlation));
  }
}
