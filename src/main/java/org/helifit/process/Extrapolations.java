package org.helifit.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helifit.collinear.Coverage;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;

/** Collects the points of a group that read an unpolarized set outside the range that it covers. */
final class Extrapolations {
  /** The points outside each set, by the description of the set's limits. */
  private final Map<String, List<Probe>> outside = new LinkedHashMap<>();

  /**
   * Notes that a point reads a set from some fraction up to 1.
   *
   * @param name what the fraction is called: x or z
   * @throws InputException if the set cannot be extrapolated that far
   */
  void read(Probe probe, PartonSet set, String name, double fraction, double q2) {
    Coverage coverage = set.coverage();
    if (coverage.contains(fraction, q2) && coverage.contains(1, q2)) {
      return;
    }
    String limits = set.name() + " covers " + coverage.describe(name);
    if (coverage.xMax() < Coverage.NEARLY_ONE) {
      throw new InputException(
          limits + ", but the prediction needs it up to " + name + " = 1; choose another set");
    }
    if (!set.extrapolates()) {
      throw new InputException(
          limits + ", not " + probe.describe() + "; cut this point or choose another set");
    }
    outside.computeIfAbsent(limits, key -> new ArrayList<>()).add(probe);
  }

  /** One warning for each set that is extrapolated, in a group of so many points. */
  List<String> warnings(int points) {
    return outside.entrySet().stream()
        .map(
            set ->
                "%s; it is extrapolated for %s of %s points, the first at %s"
                    .formatted(
                        set.getKey(),
                        set.getValue().size(),
                        points,
                        set.getValue().get(0).describe()))
        .toList();
  }
}
