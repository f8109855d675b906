package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.process.KinematicCuts;
import org.helifit.process.Probe;
import org.helifit.process.Process;

/**
 * Which points are fitted: those within the kinematic cuts, outside the excluded sets.
 *
 * @param exclude ids of data sets, or names of experiments
 */
public record Cuts(KinematicCuts kinematic, List<String> exclude) {

  public Cuts withoutExclusions() {
    return new Cuts(kinematic, List.of());
  }

  /** The sets that keep a point, and one line on the points that were lost, if any. */
  public record Selection(List<DataSet> sets, List<String> notes) {
    public int points() {
      return sets.stream().mapToInt(set -> set.points().size()).sum();
    }
  }

  /** Also refuses what cannot be fitted, but only among the points that pass. */
  public Selection apply(List<DataSet> sets) {
    Selection selection = forPrediction(sets);
    ErrorMatrix.requirePositive(selection.sets());
    return selection;
  }

  /** As {@link #apply}, for points that need no error. */
  public Selection forPrediction(List<DataSet> sets) {
    requireKnownExclusions(sets);
    List<DataSet> kept = new ArrayList<>();
    for (DataSet set : sets) {
      DataSet passing = set.filter(point -> !excludes(set) && accepts(point.probe()));
      passing.points().forEach(point -> requirePredictable(point.probe().process(), point));
      if (!passing.points().isEmpty()) {
        kept.add(passing);
      }
    }
    return new Selection(ErrorMatrix.supplied(kept), losses(sets, kept));
  }

  boolean excludes(DataSet set) {
    return exclude.contains(set.id()) || exclude.contains(set.experiment());
  }

  /** The error for a fit that is left without data. */
  public InputException nothingLeft() {
    return new InputException(
        "no data point passes the cuts "
            + kinematic.describe()
            + (exclude.isEmpty() ? "" : " outside data.exclude")
            + "; relax them or add to data.sets");
  }

  public boolean accepts(Probe probe) {
    return reason(probe).isEmpty();
  }

  /** Why a point is cut; empty if it is not. */
  private String reason(Probe probe) {
    return kinematic.reason(probe).orElse("");
  }

  private List<String> losses(List<DataSet> sets, List<DataSet> kept) {
    Map<String, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    for (DataSet set : sets) {
      set.points()
          .forEach(
              point ->
                  counts.merge(
                      excludes(set) ? "left out by data.exclude" : reason(point.probe()),
                      1,
                      Integer::sum));
    }
    counts.remove("");
    List<String> reasons = new ArrayList<>();
    counts.forEach((reason, count) -> reasons.add(count + " " + reason));
    return reasons.isEmpty()
        ? List.of()
        : List.of(
            "%s%s of %s points kept; %s"
                .formatted(
                    sets.size() == 1 ? sets.get(0).id() + ": " : "",
                    DataSet.points(kept).size(),
                    DataSet.points(sets).size(),
                    String.join(", ", reasons)));
  }

  private void requireKnownExclusions(List<DataSet> sets) {
    TreeSet<String> known = new TreeSet<>();
    sets.forEach(set -> known.addAll(List.of(set.id(), set.experiment())));
    known.remove("");
    for (String name : exclude) {
      if (!known.contains(name)) {
        throw new InputException(
            "data.exclude: there is no data set or experiment '%s'%s"
                .formatted(name, Suggestions.nearest(name, known)));
      }
    }
  }

  private static <K extends Probe> void requirePredictable(Process<K> process, DataPoint point) {
    try {
      process.requirePredictable(process.own(point.probe()));
    } catch (InputException e) {
      throw new InputException(point.origin() + ": " + e.getMessage(), e);
    }
  }
}
