package org.helifit.study.analysis;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.helifit.model.Quantity;
import org.helifit.statistics.Accumulator;
import org.helifit.statistics.Ambiguity;
import org.helifit.statistics.AmbiguityAccumulator;
import org.helifit.statistics.AnalysisGrid;
import org.helifit.statistics.BandAccumulator;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Curvature;
import org.helifit.statistics.CurvatureAccumulator;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.helifit.statistics.Moments;
import org.helifit.statistics.Predictions;
import org.helifit.study.ClosureFits;
import org.helifit.study.Constraints;
import org.helifit.study.FittedStudy;
import org.helifit.study.Pseudodata;
import org.helifit.study.Series;
import org.helifit.study.input.ReferenceSet;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Closure;
import org.helifit.study.result.DglapComparison;
import org.helifit.study.result.Diagnostics;
import org.helifit.study.result.Failure;
import org.helifit.study.result.Forecast;
import org.helifit.study.result.OverlapFit;
import org.helifit.study.result.PriorInfluence;
import org.helifit.study.result.SetFit;
import org.helifit.study.result.Setup;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.TheoryChecks;
import org.jspecify.annotations.Nullable;

/** Every analysis. A result holds those that applied when it was made, and may lack any new one. */
public final class Analyses {
  public static final Analysis<Bands> BANDS =
      new Analysis.Streamed<>(
          "bands",
          new TypeReference<>() {},
          Series.REPLICAS,
          study -> new BandAccumulator(study.grid()));

  public static final Analysis<Ambiguity> AMBIGUITY =
      new Analysis.Streamed<>(
          "ambiguity",
          new TypeReference<>() {},
          Series.REPLICAS,
          study -> study.grid().hasSign() ? new AmbiguityAccumulator(study.grid()) : null);

  public static final Analysis<Curvature> CURVATURE =
      new Analysis.Streamed<>(
          "curvature",
          new TypeReference<>() {},
          Series.REPLICAS,
          study -> study.grid().hasSign() ? new CurvatureAccumulator(study.grid()) : null);

  public static final Analysis<Moments> MOMENTS =
      new Analysis.Derived<>(
          "moments",
          new TypeReference<>() {},
          (study, result) -> Moments.of(study.grid(), result.bands().all()));

  public static final Analysis<Predictions> PREDICTIONS =
      new Analysis.Streamed<>(
          "predictions",
          new TypeReference<>() {},
          Series.REPLICAS,
          study -> SetFits.predictions(study.problem()));

  public static final Analysis<Closure> CLOSURE =
      new Analysis.Streamed<>(
          "closure",
          new TypeReference<>() {},
          Series.CLOSURE,
          study ->
              new CoverageAccumulator(List.copyOf(ClosureFits.ranked(study.problem()).keySet())));

  public static final Analysis<List<SetFit>> SETS =
      new Analysis.Derived<>("sets", new TypeReference<>() {}, SetFits::of);

  public static final Analysis<Map<Headline, Estimate>> HEADLINES =
      new Analysis.Derived<>("headlines", new TypeReference<>() {}, Analyses::headlines);

  /** Three curves as [point of the bands][parameter], for drawing replicas. */
  public static final Analysis<Map<Quantity, double[][]>> BASIS_CURVES =
      new Analysis.Derived<>(
          "basisCurves",
          new TypeReference<>() {},
          (study, result) ->
              Quantity.each(
                  List.of(Quantity.G1_PROTON, Quantity.U_PLUS, Quantity.GLUON),
                  study.grid()::curve));

  /** On a lattice, {@link AnalysisGrid#g1Before}. */
  public static final Analysis<double[][]> G1_BEFORE =
      new Analysis.Derived<>(
          "g1Before",
          new TypeReference<>() {},
          (study, result) ->
              study.grid().model().resolution() == 0 ? null : study.grid().g1Before());

  public static final Analysis<Diagnostics> DIAGNOSTICS =
      new Analysis.Derived<>(
          "diagnostics", new TypeReference<>() {}, (study, result) -> Diagnostics.of(study));

  public static final Analysis<PriorInfluence> PRIOR =
      new Analysis.Derived<>(
          "priorInfluence", new TypeReference<>() {}, (study, result) -> ErrorBudgets.of(study));

  /** The parameters that generated the pseudodata. */
  public static final Analysis<double[]> TRUTH =
      new Analysis.Derived<>(
          "truth",
          new TypeReference<>() {},
          (study, result) -> study.inputs().generator() == null ? study.problem().truth() : null);

  /** Their g1p at the points of the bands, also where they are those of another model. */
  public static final Analysis<double[]> TRUE_G1 =
      new Analysis.Derived<>(
          "trueG1",
          new TypeReference<>() {},
          (study, result) ->
              Optional.ofNullable(study.problem().pseudodata()).map(Pseudodata::g1).orElse(null));

  /** For each constraint of positivity, its points and the unpolarized PDF there, not times x. */
  public static final Analysis<Map<String, double[][]>> UNPOLARIZED =
      new Analysis.Derived<>(
          "unpolarized",
          new TypeReference<>() {},
          (study, result) -> Constraints.unpolarized(study.inputs()));

  public static final Analysis<AllX> ALL_X =
      new Analysis.Derived<>("allX", new TypeReference<>() {}, AllXCurves::of);

  public static final Analysis<OverlapFit> OVERLAP =
      new Analysis.Derived<>("overlap", new TypeReference<>() {}, AllXCurves::overlap);

  public static final Analysis<DglapComparison> REFERENCE =
      new Analysis.Derived<>("dglap", new TypeReference<>() {}, Analyses::reference);

  public static final Analysis<Forecast> FORECAST =
      new Analysis.Derived<>("forecast", new TypeReference<>() {}, Forecasts::of);

  public static final Analysis<TheoryChecks> THEORY =
      new Analysis.Derived<>("theory", new TypeReference<>() {}, TheoryChecks::of);

  public static final List<Analysis<?>> ALL =
      List.of(
          BANDS,
          AMBIGUITY,
          CURVATURE,
          MOMENTS,
          PREDICTIONS,
          CLOSURE,
          SETS,
          HEADLINES,
          BASIS_CURVES,
          G1_BEFORE,
          DIAGNOSTICS,
          PRIOR,
          TRUTH,
          TRUE_G1,
          UNPOLARIZED,
          ALL_X,
          OVERLAP,
          REFERENCE,
          FORECAST,
          THEORY);

  private Analyses() {}

  /** By id, fresh accumulators for the streamed analyses that apply to a series. */
  public static Map<String, Accumulator<?>> accumulators(FittedStudy study, Series series) {
    Map<String, Accumulator<?>> accumulators = new LinkedHashMap<>();
    for (Analysis<?> analysis : ALL) {
      if (analysis instanceof Analysis.Streamed<?> streamed && streamed.series() == series) {
        accumulators.compute(analysis.id(), (id, none) -> streamed.accumulator().apply(study));
      }
    }
    return accumulators;
  }

  /** What displays of progress follow, from the findings of those accumulators by id. */
  public static List<Object> live(FittedStudy study, Function<String, @Nullable Object> found) {
    return found.apply(BANDS.id()) instanceof Bands bands
        ? List.of(bands, Moments.of(study.grid(), bands.all()))
        : List.of();
  }

  /** Completes what the streamed analyses found, which is given by id. */
  public static StudyResult result(
      FittedStudy study, Map<String, Object> streamed, List<Failure> failures) {
    Map<String, Object> found = new LinkedHashMap<>();
    StudyResult soFar = new StudyResult(Setup.of(study.inputs()), found, List.of(), failures);
    for (Analysis<?> analysis : ALL) {
      Object finding =
          analysis instanceof Analysis.Derived<?> derived
              ? derived.derivation().apply(study, soFar)
              : streamed.get(analysis.id());
      if (finding != null) {
        found.put(analysis.id(), finding);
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
}
