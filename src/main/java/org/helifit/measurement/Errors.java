package org.helifit.measurement;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The errors of one point.
 *
 * @param statistical absolute
 * @param systematic absolute; the uncorrelated sources in quadrature
 * @param scale the fraction of the prediction by which the whole set may be off
 * @param correlated the signed absolute shift of each source that is shared within the set
 * @param shared the sources that are shared with other sets
 */
public record Errors(
    double statistical,
    double systematic,
    double scale,
    Map<String, Double> correlated,
    List<SharedError> shared) {
  public Errors {
    correlated = Collections.unmodifiableMap(new TreeMap<>(correlated));
    shared = List.copyOf(shared);
  }

  public Errors(
      double statistical, double systematic, double scale, Map<String, Double> correlated) {
    this(statistical, systematic, scale, correlated, List.of());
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
            .toList());
  }

  public double uncorrelated() {
    return Math.sqrt(statistical * statistical + systematic * systematic);
  }

  public Errors with(double otherStatistical, List<SharedError> otherShared) {
    return new Errors(otherStatistical, systematic, scale, correlated, otherShared);
  }
}
