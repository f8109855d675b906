package org.helifit.measurement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helifit.process.Hadron;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.helifit.process.Tagging;
import org.helifit.process.Target;
import org.jspecify.annotations.Nullable;

/** Signs that a table is not what it seems. They do not stop a fit. */
public final class DataWarnings {
  /** Two points share a Q2 often enough by chance. */
  private static final int POINTS_FOR_A_PATTERN = 3;

  private DataWarnings() {}

  public static List<String> of(List<DataSet> sets) {
    List<String> warnings = new ArrayList<>();
    for (DataSet set : sets) {
      List<DataPoint> impossible =
          set.points().stream().filter(point -> point.probe().y() > 1).toList();
      if (!impossible.isEmpty()) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s: %d of %d points have y > 1 at their beam energy, which is impossible"
                    + " (first: x = %s, Q2 = %s)",
                set.id(),
                impossible.size(),
                set.points().size(),
                impossible.get(0).probe().x(),
                impossible.get(0).probe().q2()));
      }
      if (set.points().size() >= POINTS_FOR_A_PATTERN
          && set.points().stream().map(point -> point.probe().q2()).distinct().count() == 1) {
        warnings.add(
            set.id()
                + ": all points have Q2 = "
                + set.points().get(0).probe().q2()
                + "; they may be quoted at a common scale, not where they were measured");
      }
    }
    warnings.addAll(duplicates(sets));
    return warnings;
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
      Tagging tagging = probe.tagging();
      return new Identity(
          probe.observable(),
          probe.target(),
          tagging == null ? null : tagging.hadron(),
          (float) probe.x(),
          (float) probe.q2(),
          (float) point.value());
    }
  }

  private static List<String> duplicates(List<DataSet> sets) {
    Map<Identity, String> firstSeen = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (DataSet set : sets) {
      Map<String, Integer> repeats = new LinkedHashMap<>();
      for (DataPoint point : set.points()) {
        String other = firstSeen.putIfAbsent(Identity.of(point), set.id());
        if (other != null) {
          repeats.merge(other, 1, Integer::sum);
        }
      }
      repeats.forEach(
          (other, count) ->
              warnings.add(
                  set.id()
                      + ": "
                      + count
                      + (count == 1 ? " point duplicates one" : " points duplicate those")
                      + " of "
                      + other
                      + "; a point loaded twice counts twice"));
    }
    return warnings;
  }
}
