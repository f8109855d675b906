package org.helifit.measurement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.helifit.process.Hadron;
import org.helifit.process.LeptonProbe;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.SidisProbe;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Signs that a table is not what it seems. They do not stop a fit. */
public final class DataWarnings {
  /** Two points share a Q2 often enough by chance. */
  private static final int POINTS_FOR_A_PATTERN = 3;

  /** Tables round their kinematics and their errors differently. */
  private static final double SAME_PLACE = 0.02;

  private static final double SAME_SIGNIFICANCE = 0.25;

  /** How the origin of a built-in point begins. */
  private static final String BUILTIN = "builtin";

  private DataWarnings() {}

  public static List<String> of(List<DataSet> sets) {
    List<String> warnings = new ArrayList<>(impossible(sets));
    Map<Double, List<String>> atOneScale = new LinkedHashMap<>();
    for (DataSet set : sets) {
      List<Probe> probes = DataSet.probes(List.of(set));
      if (probes.size() >= POINTS_FOR_A_PATTERN
          && probes.stream()
              .allMatch(
                  probe -> probe instanceof LeptonProbe && probe.q2() == probes.get(0).q2())) {
        atOneScale.computeIfAbsent(probes.get(0).q2(), q2 -> new ArrayList<>()).add(set.id());
      }
    }
    atOneScale.forEach(
        (q2, ids) ->
            warnings.add(
                "%s: all points have Q2 = %s; they may be quoted at a common scale, not where they were measured"
                    .formatted(String.join(", ", ids), q2)));
    warnings.addAll(duplicates(sets));
    return warnings;
  }

  private static List<String> impossible(List<DataSet> sets) {
    List<DataSet> faulty =
        sets.stream()
            .filter(set -> set.points().stream().anyMatch(point -> exceedsBeam(point.probe())))
            .toList();
    List<Probe> probes = DataSet.probes(faulty);
    List<Probe> beyond = probes.stream().filter(DataWarnings::exceedsBeam).toList();
    return faulty.isEmpty()
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "%s: %d of %d points have y > 1 at their beam energy, which is impossible (first: x = %s, Q2 = %s)",
                faulty.stream().map(DataSet::id).collect(Collectors.joining(", ")),
                beyond.size(),
                probes.size(),
                beyond.get(0).x(),
                beyond.get(0).q2()));
  }

  /**
   * A warning if the cuts leave nothing of a user's sets. The built-in ones are meant to be cut.
   */
  public static List<String> unused(List<DataSet> sets, Cuts cuts) {
    List<String> ids =
        sets.stream()
            .filter(
                set ->
                    !cuts.exclude().contains(set.id())
                        && !cuts.exclude().contains(set.experiment()))
            .filter(
                set ->
                    set.points().stream()
                        .noneMatch(
                            point ->
                                cuts.accepts(point.probe()) || point.origin().startsWith(BUILTIN)))
            .map(DataSet::id)
            .toList();
    return ids.isEmpty()
        ? List.of()
        : List.of(
            "%s: no point passes the cuts, so %s not fitted"
                .formatted(String.join(", ", ids), ids.size() == 1 ? "it is" : "they are"));
  }

  private record Seen(DataPoint point, String set) {}

  /**
   * The set that has the same measurement as another observable: at the same place, and as many
   * standard deviations from zero, since the two differ by a factor.
   */
  private static @Nullable String converted(
      DataPoint point, String set, Map<Observable, TreeMap<Double, List<Seen>>> seen) {
    Probe probe = point.probe();
    if (probe.observable() == Observable.G1_GAMMA_Z) {
      return null;
    }
    seen.computeIfAbsent(probe.observable(), key -> new TreeMap<>())
        .computeIfAbsent(probe.x(), x -> new ArrayList<>())
        .add(new Seen(point, set));
    List<Seen> near = new ArrayList<>();
    seen.forEach(
        (observable, byX) -> {
          if (observable != probe.observable()) {
            byX.subMap(probe.x() * (1 - SAME_PLACE), probe.x() * (1 + SAME_PLACE))
                .values()
                .forEach(near::addAll);
          }
        });
    for (Seen other : near) {
      Probe there = other.point().probe();
      if (there.target() == probe.target()
          && hadron(there) == hadron(probe)
          && Math.abs(there.q2() / probe.q2() - 1) < SAME_PLACE
          && Math.abs(significance(other.point()) - significance(point))
              <= SAME_SIGNIFICANCE * (1 + Math.abs(significance(point)))) {
        return other.set();
      }
    }
    return null;
  }

  private static @Nullable Hadron hadron(Probe probe) {
    return probe instanceof SidisProbe sidis ? sidis.tagging().hadron() : null;
  }

  private static boolean exceedsBeam(Probe probe) {
    return probe instanceof LeptonProbe lepton && lepton.y() > 1;
  }

  private static double significance(DataPoint point) {
    Errors errors = point.errors();
    return point.value()
        / (errors.statistical() > 0 ? errors.statistical() : errors.uncorrelated());
  }

  /** What makes two rows one measurement, whichever errors and z range their tables give. */
  private record Identity(
      Observable observable,
      Target target,
      @Nullable Hadron hadron,
      float x,
      float q2,
      float value) {
    static Identity of(DataPoint point) {
      Probe probe = point.probe();
      return new Identity(
          probe.observable(),
          probe.target(),
          DataWarnings.hadron(probe),
          (float) probe.x(),
          (float) probe.q2(),
          (float) point.value());
    }
  }

  private static List<String> duplicates(List<DataSet> sets) {
    Map<Identity, String> firstSeen = new HashMap<>();
    Map<Observable, TreeMap<Double, List<Seen>>> seen = new EnumMap<>(Observable.class);
    List<String> warnings = new ArrayList<>();
    for (DataSet set : sets) {
      Map<String, Integer> repeats = new LinkedHashMap<>();
      for (DataPoint point : set.points()) {
        String other = firstSeen.putIfAbsent(Identity.of(point), set.id());
        other = other != null ? other : converted(point, set.id(), seen);
        if (other != null) {
          repeats.merge(other, 1, Integer::sum);
        }
      }
      repeats.forEach(
          (other, count) ->
              warnings.add(
                  "%s: %s %s of %s; a point loaded twice counts twice"
                      .formatted(
                          set.id(),
                          count,
                          count == 1 ? "point duplicates one" : "points duplicate those",
                          other)));
    }
    return warnings;
  }
}
