package org.helifit.process.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.helifit.process.LeptonProbe;
import org.helifit.process.Probe;

/** Signs that a table of lepton scattering does not give the kinematics of its measurement. */
final class LeptonWarnings {
  /** Two points share a Q2 often enough by chance. */
  private static final int POINTS_FOR_A_PATTERN = 3;

  private LeptonWarnings() {}

  static List<String> of(Map<String, List<Probe>> sets) {
    List<String> warnings = new ArrayList<>(beyondTheBeam(sets));
    Map<Double, List<String>> atOneScale = new LinkedHashMap<>();
    sets.forEach(
        (id, probes) -> {
          if (probes.size() >= POINTS_FOR_A_PATTERN
              && probes.stream().allMatch(probe -> probe.q2() == probes.get(0).q2())) {
            atOneScale.computeIfAbsent(probes.get(0).q2(), q2 -> new ArrayList<>()).add(id);
          }
        });
    atOneScale.forEach(
        (q2, ids) ->
            warnings.add(
                "%s: all points have Q2 = %s; they may be quoted at a common scale, not where they were measured"
                    .formatted(String.join(", ", ids), q2)));
    return warnings;
  }

  private static List<String> beyondTheBeam(Map<String, List<Probe>> sets) {
    Predicate<Probe> impossible = probe -> ((LeptonProbe) probe).y() > 1;
    Map<String, List<Probe>> faulty = new LinkedHashMap<>(sets);
    faulty.values().removeIf(probes -> probes.stream().noneMatch(impossible));
    List<Probe> probes = faulty.values().stream().flatMap(List::stream).toList();
    List<Probe> beyond = probes.stream().filter(impossible).toList();
    return faulty.isEmpty()
        ? List.of()
        : List.of(
            "%s: %s of %s points have y > 1 at their beam energy, which is impossible (first: x = %s, Q2 = %s)"
                .formatted(
                    String.join(", ", faulty.keySet()),
                    beyond.size(),
                    probes.size(),
                    beyond.get(0).x(),
                    beyond.get(0).q2()));
  }
}
