package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.helifit.numerics.Vectors;
import org.helifit.process.Probe;
import org.helifit.process.Target;
import org.helifit.process.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Finds measurements that are loaded twice: the same numbers, the same ones rounded or given as
 * another observable, or the same events in other bins. Two forms of a measurement differ by a
 * factor, so they lie equally many of their errors from zero, which independent ones do only by
 * chance.
 */
final class Duplicates {
  /** How far rounding may move ln x and ln Q2. */
  private static final double SAME_PLACE = 0.12;

  /** How far in ln x a point may lie from the mean of the wider bin that it is part of. */
  private static final double SAME_BIN = 0.5;

  /** Bins are mostly bins in x, so Q2 only decides between points of nearly the same x. */
  private static final double WEIGHT_OF_Q2 = 0.1;

  /** How far the significances of one measurement may differ, and by what fraction beside that. */
  private static final double SAME_SIGNIFICANCE = 0.25;

  private static final double SAME_FRACTION = 0.05;

  /** Independent points agree that well one time in six, so most of several must. */
  private static final double MOST = 0.7;

  private static final int LEAST_ROUNDED = 3;
  private static final int LEAST_REBINNED = 4;

  /**
   * The search takes a time that grows with the product of two sets' points, and leaves out larger
   * pairs.
   */
  private static final long MOST_PAIRS = 250_000;

  private static final String REMEDY =
      "; the same events count twice if both are fitted, so leave one out with data.exclude";

  /** The points of a set that could be one measurement with those of another, in the order of x. */
  private record Part(
      DataSet set, List<Object> channel, List<DataPoint> points, double[] logX, double[] logQ2) {
    Probe first() {
      return points.get(0).probe();
    }

    Reading reading() {
      return first().process().reading();
    }

    boolean isComparable(Part other) {
      return channel.equals(other.channel)
          && (long) points.size() * other.points.size() <= MOST_PAIRS;
    }

    boolean hasTargetOf(Part other) {
      return first().target() == other.first().target();
    }

    boolean isBuiltIn() {
      return points.get(0).isBuiltIn();
    }
  }

  private Duplicates() {}

  static List<String> of(List<DataSet> sets) {
    List<Part> parts = sets.stream().flatMap(set -> parts(set).stream()).toList();
    Map<List<Object>, String> firstSeen = new HashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    Set<String> explained = new HashSet<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      String id = part.set().id();
      Map<String, Integer> repeats = exactRepeats(part, firstSeen);
      for (Part other : parts.subList(0, i)) {
        if (part.isBuiltIn() && other.isBuiltIn() || !part.isComparable(other)) {
          continue;
        }
        int count = part.hasTargetOf(other) ? roundedRepeats(part, other) : 0;
        if (count > 0) {
          repeats.merge(other.set().id(), count, Math::max);
        }
        Optional<String> why =
            repeats.containsKey(other.set().id())
                ? Optional.empty()
                : sameEvents(part, other, sets);
        why.ifPresent(text -> warnings.add(id + ": " + text + REMEDY));
        if (why.isPresent() || repeats.containsKey(other.set().id())) {
          explained.addAll(List.of(id, other.set().id()));
        }
      }
      repeats.forEach(
          (other, count) ->
              warnings.add(
                  "%s: %s %s of %s; a point loaded twice counts twice"
                      .formatted(
                          id,
                          count,
                          count == 1 ? "point duplicates one" : "points duplicate those",
                          other)));
    }
    parts.stream()
        .filter(part -> !part.isBuiltIn() && !explained.contains(part.set().id()))
        .forEach(part -> perhapsBuiltIn(part, parts).ifPresent(warnings::add));
    return List.copyOf(warnings);
  }

  /**
   * The built-in sets cite arXiv, which tells nothing of a set of the same experiment that cites a
   * record elsewhere.
   */
  private static Optional<String> perhapsBuiltIn(Part part, List<Part> parts) {
    String ids =
        parts.stream()
            .filter(
                other ->
                    other.isBuiltIn()
                        && part.isComparable(other)
                        && part.hasTargetOf(other)
                        && other.set().experiment().equalsIgnoreCase(part.set().experiment()))
            .filter(
                other ->
                    Papers.areCitedDifferently(part.set(), other.set()) && overlap(part, other))
            .map(other -> other.set().id())
            .collect(Collectors.joining(", "));
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s: has the experiment, target and range of %s, and may come from the same paper%s"
                .formatted(part.set().id(), ids, REMEDY));
  }

  private static List<Part> parts(DataSet set) {
    Map<List<Object>, List<DataPoint>> groups = new LinkedHashMap<>();
    for (DataPoint point : set.points()) {
      Probe probe = point.probe();
      List<Object> channel =
          List.of(probe.process().label(), probe.process().reading().channel(probe));
      groups
          .computeIfAbsent(
              List.of(channel, probe.target(), probe.observable()), key -> new ArrayList<>())
          .add(point);
    }
    List<Part> parts = new ArrayList<>();
    groups.forEach(
        (key, points) -> {
          points.sort(Comparator.comparingDouble(point -> point.probe().x()));
          parts.add(
              new Part(
                  set,
                  key.subList(0, 1),
                  points,
                  Vectors.of(points, point -> StrictMath.log(point.probe().x())),
                  Vectors.of(points, point -> StrictMath.log(point.probe().q2()))));
        });
    return parts;
  }

  /** How many points each earlier set, or this one, has with the very same numbers. */
  private static Map<String, Integer> exactRepeats(Part part, Map<List<Object>, String> firstSeen) {
    Map<String, Integer> repeats = new LinkedHashMap<>();
    for (DataPoint point : part.points()) {
      Probe probe = point.probe();
      String other =
          firstSeen.putIfAbsent(
              List.of(
                  part.channel(),
                  probe.target(),
                  probe.observable(),
                  (float) probe.x(),
                  (float) probe.q2(),
                  (float) point.value()),
              part.set().id());
      if (other != null) {
        repeats.merge(other, 1, Integer::sum);
      }
    }
    return repeats;
  }

  /**
   * How many points agree with the other's at the same place; 0 unless most do where both have
   * points.
   */
  private static int roundedRepeats(Part part, Part other) {
    if (part.points().size() > other.points().size()) {
      return roundedRepeats(other, part);
    }
    int met = 0;
    int agreeing = 0;
    for (DataPoint point : part.points()) {
      DataPoint twin = nearest(point, other);
      if (twin != null) {
        met++;
        agreeing += areTwins(point, twin) ? 1 : 0;
      }
    }
    return agreeing >= MOST * met && agreeing >= Math.min(part.points().size(), LEAST_ROUNDED)
        ? agreeing
        : 0;
  }

  private static boolean areTwins(DataPoint one, DataPoint other) {
    if (Math.max(
            distance(one.probe().x(), other.probe().x()),
            distance(one.probe().q2(), other.probe().q2()))
        > SAME_PLACE) {
      return false;
    }
    double ofOne = one.value() / error(one);
    if (one.probe().observable() != other.probe().observable()) {
      return Math.abs(ofOne - other.value() / error(other))
          <= SAME_SIGNIFICANCE * (1 + Math.abs(ofOne));
    }
    // Tables split the errors of one measurement differently, so its values are compared
    // themselves.
    return Math.abs(one.value() - other.value())
            <= SAME_SIGNIFICANCE * Math.min(error(one), error(other))
        && distance(error(one), error(other)) < SAME_BIN;
  }

  /** Why two parts without common points seem to hold the same events. */
  private static Optional<String> sameEvents(Part part, Part other, List<DataSet> sets) {
    if (part.points().get(0).file().equals(other.points().get(0).file())) {
      return Optional.empty();
    }
    String id = other.set().id();
    boolean alike = part.hasTargetOf(other);
    if (alike && Papers.agree(part.set(), other.set()) && overlap(part, other)) {
      return Optional.of(
          "comes from the same paper as " + id + ", and covers the same range in other bins");
    }
    if (alike
        && !Papers.differ(part.set(), other.set())
        && (isRebinned(part, other) || isRebinned(other, part))) {
      return Optional.of("scatters just as " + id + " does, like one measurement in other bins");
    }
    return (isExtracted(part, other, sets) || isExtracted(other, part, sets))
            && overlap(part, other)
        ? Optional.of(
            "it and "
                + id
                + " seem to be a nucleus and the neutron that one experiment extracted from it")
        : Optional.empty();
  }

  /** Whether a neutron's points come from a paper of the experiment that measured a nucleus. */
  private static boolean isExtracted(Part neutron, Part nucleus, List<DataSet> sets) {
    String experiment = nucleus.set().experiment();
    return neutron.first().target() == Target.NEUTRON
        && nucleus.first().target().nucleons() > 1
        && sets.stream()
            .filter(
                set ->
                    set == nucleus.set()
                        || set != neutron.set()
                            && !experiment.isEmpty()
                            && set.experiment().equalsIgnoreCase(experiment))
            .anyMatch(set -> Papers.agree(set, neutron.set()));
  }

  private static boolean overlap(Part part, Part other) {
    return overlap(part, other, Probe::x)
        && (part.first().observable() != other.first().observable()
            || overlap(part, other, Probe::q2))
        && part.points().stream().anyMatch(point -> nearest(point, other) != null);
  }

  private static boolean overlap(Part part, Part other, ToDoubleFunction<Probe> coordinate) {
    DoubleSummaryStatistics one =
        part.points().stream().map(DataPoint::probe).mapToDouble(coordinate).summaryStatistics();
    DoubleSummaryStatistics two =
        other.points().stream().map(DataPoint::probe).mapToDouble(coordinate).summaryStatistics();
    return one.getMin() <= two.getMax() && two.getMin() <= one.getMax();
  }

  /**
   * Whether the weighted means of the fine points are as significant as the coarse ones that hold
   * them.
   */
  private static boolean isRebinned(Part fine, Part coarse) {
    Map<DataPoint, double[]> sums = new IdentityHashMap<>();
    for (DataPoint point : fine.points()) {
      DataPoint bin = nearest(point, coarse);
      if (bin != null && bin.value() != 0) {
        double weight = 1 / (error(point) * error(point));
        Vectors.addScaled(
            sums.computeIfAbsent(bin, key -> new double[2]),
            weight,
            new double[] {point.value(), 1});
      }
    }
    long agreeing =
        sums.entrySet().stream()
            .filter(
                bin -> {
                  double significance = bin.getKey().value() / error(bin.getKey());
                  return Math.abs(bin.getValue()[0] / Math.sqrt(bin.getValue()[1]) - significance)
                      <= SAME_SIGNIFICANCE + SAME_FRACTION * Math.abs(significance);
                })
            .count();
    return agreeing >= LEAST_REBINNED && agreeing >= MOST * sums.size();
  }

  /**
   * The point of a part that is nearest in x, and then in Q2, among those that could hold the same
   * events.
   */
  private static @Nullable DataPoint nearest(DataPoint point, Part part) {
    double logX = StrictMath.log(point.probe().x());
    double logQ2 = StrictMath.log(point.probe().q2());
    int found = Arrays.binarySearch(part.logX(), logX);
    int start = found < 0 ? -found - 1 : found;
    DataPoint nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int step : new int[] {1, -1}) {
      for (int i = step > 0 ? start : start - 1;
          i >= 0
              && i < part.logX().length
              && Math.abs(part.logX()[i] - logX) < Math.min(least, SAME_BIN);
          i += step) {
        double distance =
            Math.abs(part.logX()[i] - logX) + WEIGHT_OF_Q2 * Math.abs(part.logQ2()[i] - logQ2);
        if (distance < least
            && !part.reading().areApart(point.probe(), part.points().get(i).probe())) {
          least = distance;
          nearest = part.points().get(i);
        }
      }
    }
    return nearest;
  }

  private static double distance(double one, double other) {
    return Math.abs(StrictMath.log(one / other));
  }

  private static double error(DataPoint point) {
    Errors errors = point.errors();
    return errors.statistical() > 0 ? errors.statistical() : errors.uncorrelated();
  }
}
