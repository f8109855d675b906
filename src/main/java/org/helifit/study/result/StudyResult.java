package org.helifit.study.result;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.jspecify.annotations.Nullable;

/**
 * All that one study found. It is stored as JSON, so its records are part of the store's format.
 *
 * @param analyses what each of {@link Analyses} found, by its id
 * @param failures the replicas and closure fits that were given up
 */
public record StudyResult(
    Setup setup, Map<String, Object> analyses, List<String> warnings, List<Failure> failures) {
  @SuppressWarnings("unchecked") // Each entry was made or read as its analysis's type.
  public <R> @Nullable R find(Analysis<R> analysis) {
    return (R) analyses.get(analysis.id());
  }

  public <R> R get(Analysis<R> analysis) {
    return Objects.requireNonNull(find(analysis), analysis.id());
  }

  public String name() {
    return setup.name();
  }

  public Bands bands() {
    return get(Analyses.BANDS);
  }

  public List<SetFit> sets() {
    return get(Analyses.SETS);
  }

  public long replicas() {
    return analyses instanceof ShelvedAnalyses shelved
        ? shelved.digest.replicas()
        : bands().all().count();
  }

  public Goodness goodness() {
    return analyses instanceof ShelvedAnalyses shelved
        ? shelved.digest.goodness()
        : Goodness.of(sets());
  }

  public Estimate headline(Headline headline) {
    return Objects.requireNonNull(get(Analyses.HEADLINES).get(headline));
  }

  public double positiveFraction() {
    return analyses instanceof ShelvedAnalyses shelved
        ? shelved.digest.positiveFraction()
        : bands().positiveFraction();
  }

  /**
   * This result in little memory: it asks for the whole whenever more than a headline is needed.
   */
  public StudyResult shelved(Supplier<StudyResult> whole) {
    ShelvedAnalyses.Digest digest =
        new ShelvedAnalyses.Digest(replicas(), goodness(), positiveFraction());
    return new StudyResult(
        setup,
        new ShelvedAnalyses(analyses, digest, () -> whole.get().analyses),
        warnings,
        failures);
  }

  /** This result with all of it in memory. */
  public StudyResult whole() {
    return analyses instanceof ShelvedAnalyses shelved
        ? new StudyResult(setup, shelved.whole.get(), warnings, failures)
        : this;
  }

  /** The four numbers that tables and rankings show of it. */
  public List<Headline> leading() {
    return Headline.leading(reachesAllX());
  }

  /** Whether its model says which sign g1p takes as x goes to 0. */
  public boolean hasSign() {
    return analyses.containsKey(Analyses.AMBIGUITY.id());
  }

  /** Whether its model has partons up to x = 1, and so the analysis {@link Analyses#ALL_X}. */
  public boolean reachesAllX() {
    return analyses.containsKey(Analyses.ALL_X.id());
  }

  /** Whether its model has two parts that meet, and so the analysis {@link Analyses#OVERLAP}. */
  public boolean hasOverlap() {
    return analyses.containsKey(Analyses.OVERLAP.id());
  }
}
