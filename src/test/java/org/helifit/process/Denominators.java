package org.helifit.process;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helifit.collinear.BuiltinSets;
import org.helifit.collinear.Charm;
import org.helifit.collinear.PartonSet;
import org.helifit.model.Prediction;
import org.helifit.study.card.CampaignCard;

/** The unpolarized side of probes, through the jobs of their processes. */
public final class Denominators {
  /** With jets at LO, so that each point has one job. */
  static final ProcessSettings SETTINGS =
      CampaignCard.defaults(List.of("jets.order=lo")).base().card().allX().processes();

  private Denominators() {}

  static List<PointGroup<?>> groups(List<Probe> probes, CollinearInputs sets) {
    return PointGroup.of(
        probes,
        species ->
            new ProcessInputs(
                member(sets.pdf()),
                species
                    .filter(sets.fragmentation()::containsKey)
                    .map(one -> Map.of(one, member(sets.fragmentation().get(one))))
                    .orElse(Map.of()),
                sets.charm(),
                SETTINGS));
  }

  private static Member member(PartonSet set) {
    return new Member(set.name(), List.of(), set.coverage(), () -> set);
  }

  public static Map<Probe, Denominator> of(List<PointGroup<?>> groups) {
    Map<Probe, Denominator> values = new HashMap<>();
    for (PointGroup<?> group : groups) {
      var rows = Arrays.stream(group.jobs().get(0).compute()).iterator();
      group.points().forEach(point -> values.put(point, Denominator.of(rows.next())));
    }
    return values;
  }

  static List<Denominator> compute(List<Probe> probes, CollinearInputs sets) {
    return probes.stream().map(of(groups(probes, sets))::get).toList();
  }

  static List<String> coverageWarnings(List<Probe> probes, CollinearInputs sets) {
    return groups(probes, sets).stream().flatMap(group -> group.check().stream()).toList();
  }

  /** The prediction of a probe whose job gave this row. */
  static Prediction predicted(Observables observables, Probe probe, double... row) {
    var sets = new CollinearInputs(BuiltinSets.proton(), Map.of(), Charm.MASSIVE);
    return groups(List.of(probe), sets)
        .get(0)
        .predict(observables, List.<double[][]>of(new double[][] {row}))
        .get(0)
        .prediction();
  }
}
