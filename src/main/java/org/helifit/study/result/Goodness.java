package org.helifit.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.Processes;

/** The chi2 of some data sets together; the ratios are NaN without points. */
public record Goodness(int points, double chi2PerPoint, double fullChi2PerPoint) {

  /**
   * A part of the data whose chi2 is quoted separately.
   *
   * @param within the label of the group that it is a part of; empty if it is part of none
   */
  public record Group(String label, String within, Predicate<SetFit> member) {
    /** The measured data of each process, each followed by its subgroups; then the pseudodata. */
    public static final List<Group> ALL =
        Stream.concat(
                Processes.ALL.stream().flatMap(process -> of(process).stream()),
                Stream.of(new Group("pseudodata", "", SetFit::pseudodata)))
            .toList();

    private static <K extends Probe> List<Group> of(Process<K> process) {
      Predicate<SetFit> measured = set -> !set.pseudodata() && set.process() == process;
      List<Group> groups = new ArrayList<>(List.of(new Group(process.label(), "", measured)));
      new TreeMap<>(process.subgroups())
          .forEach(
              (label, holds) ->
                  groups.add(
                      new Group(
                          label,
                          process.label(),
                          measured.and(set -> holds.test(process.own(set.firstProbe()))))));
      return groups;
    }

    public static Group labelled(String label) {
      return ALL.stream().filter(group -> group.label.equals(label)).findFirst().orElseThrow();
    }

    public Goodness of(List<SetFit> sets) {
      return Goodness.of(sets.stream().filter(member).toList());
    }
  }

  public static Goodness of(List<SetFit> sets) {
    int points = sets.stream().mapToInt(set -> set.points().size()).sum();
    return new Goodness(
        points,
        sets.stream().mapToDouble(SetFit::chi2).sum() / points,
        sets.stream().mapToDouble(SetFit::fullChi2).sum() / points);
  }
}
