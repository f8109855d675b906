package org.helifit.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.process.Jet;
import org.helifit.process.Observable;
import org.helifit.process.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Which points are fitted: x < x0 and minQ2 < Q2 < maxQ2, outside the excluded sets.
 *
 * @param x0 1 for a model of all x
 * @param minW2 in GeV^2
 * @param minPt of jets, in GeV; null where the model has no jets
 * @param exclude ids of data sets, or names of experiments
 */
public record Cuts(
    double x0,
    double minQ2,
    double maxQ2,
    double minW2,
    @Nullable Double minPt,
    List<String> exclude) {

  public Cuts withoutExclusions() {
    return new Cuts(x0, minQ2, maxQ2, minW2, minPt, List.of());
  }

  /** The sets that keep a point, and for each set that lost any, a line on why. */
  public record Selection(List<DataSet> sets, List<String> notes) {
    public int points() {
      return sets.stream().mapToInt(set -> set.points().size()).sum();
    }
  }

  /** Also refuses what cannot be fitted, but only among the points that pass. */
  public Selection apply(List<DataSet> sets) {
    Selection selection = forPrediction(sets);
    selection.sets().forEach(set -> set.points().forEach(Cuts::requireError));
    return selection;
  }

  /** As {@link #apply}, for points that need no error. */
  public Selection forPrediction(List<DataSet> sets) {
    requireKnownExclusions(sets);
    List<DataSet> kept = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (DataSet set : sets) {
      if (exclude.contains(set.id()) || exclude.contains(set.experiment())) {
        notes.add(set.id() + ": left out by data.exclude");
        continue;
      }
      DataSet passing = set.filter(point -> accepts(point.probe()));
      passing.points().forEach(Cuts::requirePredictable);
      if (passing.points().size() < set.points().size()) {
        notes.add(losses(set, passing.points().size()));
      }
      if (!passing.points().isEmpty()) {
        kept.add(passing);
      }
    }
    return new Selection(kept, notes);
  }

  /** The error for a fit that is left without data. */
  public InputException nothingLeft() {
    return new InputException(
        "no data point passes the cuts x < "
            + x0
            + " (evolution.x0) and Q2 > "
            + minQ2
            + " (data.q2-min)"
            + (maxQ2 < Double.POSITIVE_INFINITY ? ", Q2 < " + maxQ2 + " (data.q2-max)" : "")
            + (minW2 > 0 ? ", W2 > " + minW2 + " (data.w2-min)" : "")
            + (minPt == null ? "" : ", pT > " + minPt + " (data.pt-min)")
            + (exclude.isEmpty() ? "" : " outside data.exclude")
            + "; relax them or add to data.sets");
  }

  public boolean accepts(Probe probe) {
    return reason(probe).isEmpty();
  }

  /** Why a point is cut; empty if it is not. */
  private String reason(Probe probe) {
    Jet jet = probe.jet();
    if (jet != null) {
      return minPt == null
          ? "cut, since jets need model = dglap or joint"
          : jet.pT() > minPt ? "" : "cut at pT <= " + minPt;
    }
    if (!(probe.x() < x0)) {
      return "cut at x >= " + x0;
    }
    if (!(probe.q2() > minQ2 && probe.q2() < maxQ2)) {
      return "cut at Q2 <= " + minQ2 + (maxQ2 < Double.POSITIVE_INFINITY ? " or >= " + maxQ2 : "");
    }
    return probe.w2() > minW2 || minW2 == 0 ? "" : "cut at W2 <= " + minW2;
  }

  private String losses(DataSet set, int passing) {
    List<String> reasons = new ArrayList<>();
    Map<String, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    set.points().forEach(point -> counts.merge(reason(point.probe()), 1, Integer::sum));
    counts.remove("");
    counts.forEach((reason, count) -> reasons.add(count + " " + reason));
    return String.format(
        Locale.ROOT,
        "%s: %d of %d points kept; %s",
        set.id(),
        passing,
        set.points().size(),
        String.join(", ", reasons));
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

  private static void requireError(DataPoint point) {
    double error = point.errors().uncorrelated();
    if (!(error > 0 && Double.isFinite(error))) {
      throw new InputException(
          point.origin()
              + ": the uncorrelated error is zero or missing; every fitted point needs one");
    }
  }

  /** Refuses a point whose observable cannot be computed from what it states. */
  private static void requirePredictable(DataPoint point) {
    Probe probe = point.probe();
    if (probe.observable() == Observable.A_PARALLEL && probe.beamEnergy() == null) {
      throw new InputException(
          point.origin()
              + ": A_par needs a beam energy; add a column beam_energy (Elab in JAM's"
              + " tables), or beam-energy to the entry of data.sets");
    }
    if (probe.observable() == Observable.G1_GAMMA_Z && probe.tagging() != null) {
      throw new InputException(point.origin() + ": g1gZ is inclusive; it cannot have a hadron");
    }
  }
}
