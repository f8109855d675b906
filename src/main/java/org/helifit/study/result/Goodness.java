package org.helifit.study.result;

import java.util.List;
import java.util.function.Predicate;
import org.helifit.process.Hadron;
import org.helifit.process.ScatteringProcess;
import org.helifit.process.Tagging;
import org.jspecify.annotations.Nullable;

/** The chi2 of some data sets together; the ratios are NaN without points. */
public record Goodness(int points, double chi2PerPoint, double fullChi2PerPoint) {

  /** The parts of the data whose chi2 is quoted separately. */
  public enum Group {
    DIS("DIS", set -> !set.pseudodata() && process(set) == ScatteringProcess.DIS),
    SIDIS("SIDIS", set -> !set.pseudodata() && process(set) == ScatteringProcess.SIDIS),
    KAONS("kaons", set -> !set.pseudodata() && isKaon(tagging(set))),
    JETS("jets", set -> process(set) == ScatteringProcess.JETS),
    PSEUDODATA("pseudodata", SetFit::pseudodata);

    private final String label;
    private final Predicate<SetFit> member;

    Group(String label, Predicate<SetFit> member) {
      this.label = label;
      this.member = member;
    }

    public String label() {
      return label;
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

  private static ScatteringProcess process(SetFit set) {
    return set.points().get(0).probe().process();
  }

  private static @Nullable Tagging tagging(SetFit set) {
    return set.points().get(0).probe().tagging();
  }

  private static boolean isKaon(@Nullable Tagging tagging) {
    return tagging != null && tagging.hadron().species() == Hadron.Species.KAON;
  }
}
