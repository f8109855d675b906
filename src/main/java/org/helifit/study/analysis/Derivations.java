package org.helifit.study.analysis;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.helifit.model.Quantity;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.AmbiguityAccumulator;
import org.helifit.statistics.BandAccumulator;
import org.helifit.statistics.Bands;
import org.helifit.statistics.CurvatureAccumulator;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.statistics.IntervalAccumulator;
import org.helifit.statistics.LeadingMoments;
import org.helifit.statistics.Moments;
import org.helifit.study.Constraints;
import org.helifit.study.FittedStudy;
import org.helifit.study.Pseudodata;
import org.helifit.study.input.ReferenceSet;
import org.helifit.study.input.Series;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.Analysis;
import org.helifit.study.result.DglapComparison;
import org.helifit.study.result.Diagnostics;
import org.helifit.study.result.Failure;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryChecks;
import org.jspecify.annotations.Nullable;

/** How each of the {@link Analyses} is drawn from a study's replicas. */
public final class Derivations {

  /**
   * An analysis that takes a series batch by batch. It has no accumulator where it does not apply.
   */
  private record Streamed<R>(
      Analysis<R> analysis,
      Series series,
      Function<FittedStudy, @Nullable Accumulator<R>> accumulator) {}

  /** One that follows from the streamed ones and those before it; null where it does not apply. */
  private record Derived<R>(
      Analysis<R> analysis, BiFunction<FittedStudy, StudyResult, @Nullable R> derivation) {}

  private static final List<Streamed<?>> STREAMED =
      List.of(
          new Streamed<>(
              Analyses.BANDS, Series.REPLICAS, study -> new BandAccumulator(study.grid())),
          new Streamed<>(
              Analyses.AMBIGUITY,
              Series.REPLICAS,
              study -> study.grid().hasSign() ? new AmbiguityAccumulator(study.grid()) : null),
          new Streamed<>(
              Analyses.CURVATURE,
              Series.REPLICAS,
              study -> study.grid().hasSign() ? new CurvatureAccumulator(study.grid()) : null),
          new Streamed<>(
              Analyses.PREDICTIONS, Series.REPLICAS, study -> SetFits.predictions(study.problem())),
          new Streamed<>(Analyses.THEORY_ERRORS, Series.REPLICAS, NuisanceAccumulator::of),
          new Streamed<>(Analyses.NODES, Series.REPLICAS, NodeAccumulator::of),
          new Streamed<>(
              Analyses.INTERVALS,
              Series.REPLICAS,
              study ->
                  Optional.ofNullable(study.grid().allX())
                      .map(IntervalAccumulator::new)
                      .orElse(null)),
          new Streamed<>(
              Analyses.CLOSURE, Series.CLOSURE, study -> CoverageAccumulator.of(study.problem())));

  private static final List<Derived<?>> DERIVED =
      List.of(
          new Derived<>(
              Analyses.MOMENTS, (study, result) -> Moments.of(study.grid(), result.bands().all())),
          new Derived<>(Analyses.SETS, SetFits::of),
          new Derived<>(Analyses.HEADLINES, Derivations::headlines),
          new Derived<>(
              Analyses.BASIS_CURVES,
              (study, result) ->
                  Quantity.each(
                      List.of(Quantity.G1_PROTON, Quantity.U_PLUS, Quantity.GLUON),
                      study.grid()::curve)),
          new Derived<>(
              Analyses.G1_BEFORE,
              (study, result) ->
                  study.grid().model().resolution() == 0 ? null : study.grid().g1Before()),
          new Derived<>(
              Analyses.DIAGNOSTICS,
              (study, result) ->
                  Diagnostics.of(
                      study.grid().model(), study.fits(), IntegrationErrors.largest(study))),
          new Derived<>(Analyses.PRIOR, ErrorBudgets::of),
          new Derived<>(
              Analyses.TRUTH,
              (study, result) ->
                  study.inputs().borrowed().generator() == null ? study.problem().truth() : null),
          new Derived<>(
              Analyses.TRUE_G1,
              (study, result) ->
                  Optional.ofNullable(study.problem().pseudodata())
                      .map(Pseudodata::g1)
                      .orElse(null)),
          new Derived<>(
              Analyses.UNPOLARIZED, (study, result) -> Constraints.unpolarized(study.inputs())),
          new Derived<>(Analyses.ALL_X, AllXCurves::of),
          new Derived<>(Analyses.ORBITAL, AllXCurves::orbital),
          new Derived<>(Analyses.SEA_ASYMMETRY, AllXCurves::seaAsymmetry),
          new Derived<>(Analyses.OVERLAP, AllXCurves::overlap),
          new Derived<>(Analyses.REFERENCE, Derivations::reference),
          new Derived<>(Analyses.FORECAST, Forecasts::of),
          new Derived<>(Analyses.THEORY, Derivations::latticeChecks));

  private Derivations() {}

  /** Fresh accumulators for the streamed analyses that apply to a series, by their ids. */
  public static Map<String, Accumulator<?>> accumulators(FittedStudy study, Series series) {
    Map<String, Accumulator<?>> accumulators = new LinkedHashMap<>();
    for (Streamed<?> streamed : STREAMED) {
      if (streamed.series() == series) {
        accumulators.compute(
            streamed.analysis().id(), (id, none) -> streamed.accumulator().apply(study));
      }
    }
    return accumulators;
  }

  /** What displays of progress follow, from the findings of those accumulators by id. */
  public static List<Object> live(FittedStudy study, Function<String, @Nullable Object> found) {
    return found.apply(Analyses.BANDS.id()) instanceof Bands bands
        ? List.of(
            bands,
            Moments.of(study.grid(), bands.all()),
            LeadingMoments.of(study.grid(), study.inputs().card().analysis(), bands.all()))
        : List.of();
  }

  /** Completes a result, given what the streamed analyses found by their ids. */
  public static StudyResult result(
      FittedStudy study, Map<String, Object> streamed, List<Failure> failures) {
    Map<String, Object> found = new TreeMap<>(streamed);
    StudyResult soFar = new StudyResult(study.inputs().setup(), found, List.of(), failures);
    for (Derived<?> derived : DERIVED) {
      Object finding = derived.derivation().apply(study, soFar);
      if (finding != null) {
        found.put(derived.analysis().id(), finding);
      }
    }
    return new StudyResult(soFar.setup(), found, Warnings.of(study, soFar), failures);
  }

  private static Map<Headline, Estimate> headlines(FittedStudy study, StudyResult result) {
    Map<Headline, Estimate> estimates = new EnumMap<>(Headline.class);
    study
        .grid()
        .headlines()
        .forEach((headline, form) -> estimates.put(headline, result.bands().all().estimate(form)));
    return estimates;
  }

  private static @Nullable DglapComparison reference(FittedStudy study, StudyResult result) {
    ReferenceSet reference = study.inputs().reference();
    return reference == null ? null : reference.comparison();
  }

  private static @Nullable TheoryChecks latticeChecks(FittedStudy study, StudyResult result) {
    return study.lattices().isEmpty()
        ? null
        : TheoryChecks.of(study.grid(), study.lattices(), result.bands().all().mean());
  }
}
