package org.helifit.measurement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.process.Probe;
import org.helifit.process.reading.Reading;
import org.helifit.process.reading.Readings;

/** Signs that a table is not what it seems. They do not stop a fit. */
public final class DataWarnings {
  /** A measured asymmetry may scatter beyond 1, but hardly by so many of its errors. */
  private static final double TOO_MANY_SIGMAS = 2;

  private DataWarnings() {}

  public static List<String> of(List<DataSet> sets) {
    List<String> warnings = new ArrayList<>();
    for (Reading reading : Readings.all()) {
      Map<String, List<Probe>> own = new LinkedHashMap<>();
      sets.forEach(
          set ->
              own.put(
                  set.id(),
                  DataSet.probes(List.of(set)).stream()
                      .filter(probe -> probe.process().reading() == reading)
                      .toList()));
      own.values().removeIf(List::isEmpty);
      warnings.addAll(reading.warnings(own));
    }
    sets.forEach(set -> warnings.addAll(beyondOne(set)));
    warnings.addAll(Duplicates.of(sets));
    return warnings;
  }

  /**
   * Asymmetries in percent or per mille show in one clear outlier, or in most of a set's points.
   */
  private static List<String> beyondOne(DataSet set) {
    List<DataPoint> points =
        set.points().stream().filter(point -> point.probe().observable().isAsymmetry()).toList();
    List<DataPoint> beyond = points.stream().filter(point -> Math.abs(point.value()) > 1).toList();
    boolean clear =
        beyond.stream()
            .anyMatch(
                point ->
                    Math.abs(point.value()) - 1 > TOO_MANY_SIGMAS * point.errors().uncorrelated());
    return clear || 2 * beyond.size() >= Math.max(1, points.size())
        ? List.of(
            "%s: %s of %s values exceed 1 in size, which an asymmetry cannot (first: %s at %s); they may be in percent or per mille"
                .formatted(
                    set.id(),
                    beyond.size(),
                    points.size(),
                    beyond.get(0).value(),
                    beyond.get(0).origin()))
        : List.of();
  }

  /**
   * A warning if the cuts leave nothing of a user's sets. The built-in ones are meant to be cut.
   */
  public static List<String> unused(List<DataSet> sets, Cuts cuts) {
    List<String> ids =
        sets.stream()
            .filter(set -> !cuts.excludes(set))
            .filter(
                set ->
                    set.points().stream()
                        .noneMatch(point -> cuts.accepts(point.probe()) || point.isBuiltIn()))
            .map(DataSet::id)
            .toList();
    return ids.isEmpty()
        ? List.of()
        : List.of(
            "%s: no point passes the cuts, so %s not fitted"
                .formatted(String.join(", ", ids), ids.size() == 1 ? "it is" : "they are"));
  }
}
