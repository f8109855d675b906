package org.helifit.study.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.helifit.error.InputException;
import org.helifit.measurement.DataSet;
import org.helifit.process.Process;
import org.helifit.process.Processes;
import org.helifit.study.card.StudyPlan;

/** The members of a study that leaves out parts of its data in turn. */
final class LeaveOutGroups {
  private LeaveOutGroups() {}

  static List<StudyInputs> members(StudyInputs whole) {
    // Keyed by the sets, since an experiment with one set need not be fitted twice.
    Map<List<String>, String> groups = new LinkedHashMap<>();
    if (whole.plan().leaveOut().contains(StudyPlan.LeaveOut.PROCESSES)) {
      for (Process<?> process : Processes.among(DataSet.probes(whole.sets()))) {
        groups.put(idsOf(process, whole.sets()), process.label());
      }
    }
    if (whole.plan().leaveOut().contains(StudyPlan.LeaveOut.EXPERIMENTS)) {
      whole.sets().stream()
          .filter(set -> !set.experiment().isEmpty())
          .collect(
              Collectors.groupingBy(DataSet::experiment, LinkedHashMap::new, Collectors.toList()))
          .forEach((experiment, sets) -> addExperiment(groups, experiment, sets));
    }
    if (whole.plan().leaveOut().contains(StudyPlan.LeaveOut.DATA_SETS)) {
      whole.sets().forEach(set -> groups.putIfAbsent(List.of(set.id()), set.id()));
    }
    List<StudyInputs> members = new ArrayList<>();
    groups.forEach(
        (ids, label) -> {
          List<DataSet> rest =
              whole.sets().stream().filter(set -> !ids.contains(set.id())).toList();
          if (!rest.isEmpty()) {
            members.add(whole.with(whole.plan().without(label, ids), rest));
          }
        });
    return members;
  }

  /** Sets are left out whole, so each must be of one process. */
  private static List<String> idsOf(Process<?> process, List<DataSet> sets) {
    List<String> ids = new ArrayList<>();
    for (DataSet set : sets) {
      List<Process<?>> own = Processes.among(DataSet.probes(List.of(set)));
      if (own.size() > 1) {
        throw new InputException(
            "leave-out = [processes]: the set '%s' holds several processes; give each a name of its own in the column dataset"
                .formatted(set.id()));
      }
      if (own.contains(process)) {
        ids.add(set.id());
      }
    }
    return ids;
  }

  /** An experiment's DIS and SIDIS are separate measurements, and are also left out separately. */
  private static void addExperiment(
      Map<List<String>, String> groups, String experiment, List<DataSet> sets) {
    groups.putIfAbsent(sets.stream().map(DataSet::id).toList(), experiment);
    sets.stream()
        .collect(
            Collectors.groupingBy(
                set -> set.points().get(0).probe().process().label(),
                TreeMap::new,
                Collectors.mapping(DataSet::id, Collectors.toList())))
        .forEach((process, ids) -> groups.putIfAbsent(ids, experiment + " " + process));
  }
}
