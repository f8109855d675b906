package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The errors of one point.
 *
 * @param statistical absolute
 * @param systematic absolute; the uncorrelated sources in quadrature
 * @param scale the fraction of the prediction by which the whole set may be off
 * @param correlated the signed absolute shift of each source that is shared within the set
 * @param shared the sources that are shared with other sets
 * @param correlation how the statistical error is correlated with those of other points, if it is
 */
public record Errors(
    double statistical,
    double systematic,
    double scale,
    Map<String, Double> correlated,
    List<SharedError> shared,
    @Nullable CorrelationRow correlation) {
  public Errors {
    correlated = Collections.unmodifiableMap(new TreeMap<>(correlated));
    shared = List.copyOf(shared);
  }

  public Errors(
      double statistical, double systematic, double scale, Map<String, Double> correlated) {
    this(statistical, systematic, scale, correlated, List.of());
  }

  public Errors(
      double statistical,
      double systematic,
      double scale,
      Map<String, Double> correlated,
      List<SharedError> shared) {
    this(statistical, systematic, scale, correlated, shared, null);
  }

  /** Every error times a factor. */
  public Errors times(double factor) {
    Map<String, Double> shifts = new TreeMap<>(correlated);
    shifts.replaceAll((source, shift) -> factor * shift);
    return new Errors(
        factor * statistical,
        factor * systematic,
        factor * scale,
        shifts,
        shared.stream()
            .map(error -> new SharedError(error.name(), factor * error.size(), error.relative()))
            .toList(),
        correlation);
  }

  public double uncorrelated() {
    return Math.sqrt(statistical * statistical + systematic * systematic);
  }

  public Errors with(double otherStatistical, List<SharedError> otherShared) {
    return new Errors(otherStatistical, systematic, scale, correlated, otherShared, correlation);
  }

  public Errors with(@Nullable CorrelationRow row) {
    return new Errors(statistical, systematic, scale, correlated, shared, row);
  }

  /** Whether the point is in a correlation matrix with those of other sets. */
  public boolean spansSets() {
    return correlation != null && correlation.spansSets();
  }

  /** The additive ones among the shared errors, by their names. */
  public Map<String, Double> sharedShifts() {
    Map<String, Double> shifts = new LinkedHashMap<>();
    shared.stream()
        .filter(error -> !error.relative())
        .forEach(error -> shifts.merge(error.name(), error.size(), Double::sum));
    return shifts;
  }

  /** The names of what ties this point to other sets: its shared errors and its matrix. */
  List<String> links(boolean withScaleErrors) {
    List<String> names = new ArrayList<>();
    shared.stream()
        .filter(error -> withScaleErrors || !error.relative())
        .forEach(error -> names.add("error " + error.name()));
    if (correlation != null && correlation.spansSets()) {
      names.add("matrix " + correlation.group());
    }
    return names;
  }
}
