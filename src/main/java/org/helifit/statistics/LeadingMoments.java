package org.helifit.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.helifit.model.LinearForm;
import org.helifit.numerics.Range;

/**
 * The moments among a fit's {@link Headline#leading} numbers, each with the range that it is of.
 */
public record LeadingMoments(List<Moment> moments) {
  /**
   * One moment. The components are fields of status.json, so their names must stay.
   *
   * @param label its {@link Headline#label}
   * @param name its {@link Headline#title}
   * @param from the lower end of its range in x, as {@code to} is the upper
   */
  public record Moment(
      String label, String name, double from, double to, double q2, double mean, double std) {}

  public static LeadingMoments of(
      List<Headline> leading, AnalysisSettings analysis, Function<Headline, Estimate> values) {
    List<Moment> moments = new ArrayList<>();
    for (Headline headline : leading) {
      Range range = headline.range(analysis);
      if (range != null) {
        Estimate value = values.apply(headline);
        moments.add(
            new Moment(
                headline.label(),
                headline.title(),
                range.lower(),
                range.upper(),
                analysis.q2(),
                value.mean(),
                value.std()));
      }
    }
    return new LeadingMoments(List.copyOf(moments));
  }

  /** Of the replicas so far. */
  public static LeadingMoments of(
      AnalysisGrid grid, AnalysisSettings analysis, MeanAndCovariance replicas) {
    Map<Headline, LinearForm> forms = grid.headlines();
    return of(
        Headline.leading(grid.allX() != null),
        analysis,
        headline -> replicas.estimate(Objects.requireNonNull(forms.get(headline))));
  }
}
